#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/text/language.h"
#include "table/star_table.h"

namespace stereoatlas {

// Which of a star's names a page prints.
enum class Naming { familiar, iau, bayer, catalog };
inline constexpr auto kNamings = std::to_array<Named<Naming>>({{Naming::familiar, "familiar"},
                                                               {Naming::iau, "iau"},
                                                               {Naming::bayer, "bayer"},
                                                               {Naming::catalog, "catalog"}});
constexpr const auto& table_of(Naming /*any*/) { return kNamings; }

// A star that has no name of the kind takes the nearest that it has.
std::string printed_name(const StarTable& stars, Row row, Naming naming, const Language& language);
// The text of a column or an expression. Only names and the kinds of object are translated.
std::string printed_text(std::string_view column, std::string_view text, const Language& language);

}  // namespace stereoatlas
