#pragma once

#include <string>
#include <string_view>

// The one place where characters are read from UTF-8 and written to it.
namespace stereoatlas {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

bool is_ascii(std::string_view text);
// How many bytes at the start are valid UTF-8.
std::size_t valid_utf8_size(std::string_view text);

// Reads the character at `offset` and steps past it. A byte that is not valid UTF-8 reads as U+FFFD.
char32_t read_character(std::string_view text, std::size_t& offset);
// A surrogate, or a code past U+10FFFF, is written as U+FFFD.
void append_character(std::string& text, char32_t character);

}  // namespace stereoatlas
