#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "table/star_table.h"

namespace stereoatlas {

// The Sun, and then the stars of these folders of catalogs/, whose README describes the files.
StarTable read_star_folders(const std::vector<std::string>& folders, std::string_view credit,
                            std::vector<Completeness> completeness);

}  // namespace stereoatlas
