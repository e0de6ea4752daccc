#pragma once

#include <string>
#include <string_view>

namespace stereoatlas {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

// Reads the character at `offset` and steps past it. A byte that is not valid UTF-8 reads as U+FFFD.
char32_t read_character(std::string_view text, std::size_t& offset);
void append_character(std::string& text, char32_t character);

// One line of valid UTF-8 that XML accepts: control characters become spaces, and damage becomes U+FFFD.
std::string printable(std::string_view text);

}  // namespace stereoatlas
