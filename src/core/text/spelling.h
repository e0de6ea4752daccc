#pragma once

#include <string>
#include <string_view>

namespace stereoatlas {

// In lower case, with the British spellings of the program's words made American: "colour_index" gives
// "color_index".
std::string in_american_spelling(std::string_view word);

// With every kind of space made a plain one, and without the characters that take no room.
std::string with_visible_spacing(std::string_view text);

}  // namespace stereoatlas
