#pragma once

#include <span>

#include "book/book_options.h"
#include "core/text/language.h"

// Stars' values as tables and the index print them.
namespace stereoatlas {

// `all` adds the Bright Star number and a catalog's aliases, for which a page has no room.
enum class NameChoice { familiar, all };

// The names that a star has besides `known_as`, each once, the most familiar first.
std::vector<std::string> other_names(const StarTable& stars, Row row, std::string_view known_as,
                                     NameChoice choice, const Language& language = {});
// The first two of the familiar ones, as one piece of text.
std::string also_known_as(const StarTable& stars, Row row, std::string_view known_as,
                          const Language& language);

// The decimals that give the greatest of some lengths three or four digits.
int decimals_for(std::span<const double> values);

// Empty if the value is missing.
std::string number_or_blank(double value, int decimals, const Language& language);

}  // namespace stereoatlas
