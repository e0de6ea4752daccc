#pragma once

#include <functional>

#include "core/geometry/frames.h"
#include "table/star_table.h"

namespace stereoatlas {

// The standard columns, then the file's own, in pieces to `write`. Every number has all its digits, and the
// header does not depend on the rows, so that outputs can be joined end to end and read back without loss.
void write_stars_csv(const StarTable& stars, std::span<const Row> rows, Frame frame,
                     const std::function<void(std::string_view)>& write);

}  // namespace stereoatlas
