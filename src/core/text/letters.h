#pragma once

#include <string>
#include <string_view>

// Unicode's rules for comparing text. Bytes that are not valid UTF-8 stay as they are. to_lower() and
// to_upper(), which follow the same rules, are declared in core/text/text.h.
namespace stereoatlas {

// With each letter and its accents as one character, where Unicode has one (NFC).
std::string composed(std::string_view text);

// For comparing, not for print. It is the same for texts that differ only in letter case, in how their
// accents are coded, in invisible characters, or in the kind of space, dash or apostrophe.
std::string fold_case(std::string_view text);

// As fold_case(), and without accents: "Ærø" gives "aero".
std::string base_letters(std::string_view text);

// The columns that the text takes in a terminal: none for an accent, two for a Chinese character.
std::size_t terminal_width(std::string_view text);

}  // namespace stereoatlas
