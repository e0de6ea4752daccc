#include "drawing/unicode.h"

#include <bit>

namespace stereoatlas {

char32_t read_character(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0x80) return lead;
  const int trailing = std::countl_one(lead) - 1;
  if (trailing < 1 || trailing > 3 || offset + trailing > text.size()) return kReplacementCharacter;
  char32_t character = lead & (0x3F >> trailing);
  for (const char byte : text.substr(offset, trailing)) {
    if ((byte & 0xC0) != 0x80) return kReplacementCharacter;
    character = character << 6 | (byte & 0x3F);
  }
  constexpr char32_t kLeastOfLength[] = {0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < kLeastOfLength[trailing] || character > 0x10FFFF || surrogate) return kReplacementCharacter;
  offset += trailing;
  return character;
}

void append_character(std::string& text, char32_t character) {
  constexpr char32_t kLeadBits[] = {0, 0xC0, 0xE0, 0xF0};
  int trailing = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
  text += static_cast<char>(kLeadBits[trailing] | character >> 6 * trailing);
  while (trailing-- > 0) text += static_cast<char>(0x80 | (character >> 6 * trailing & 0x3F));
}

std::string printable(std::string_view text) {
  std::string clean;
  clean.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = read_character(text, offset);
    const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
    const bool forbidden = character == 0xFFFE || character == 0xFFFF;
    append_character(clean, control ? U' ' : forbidden ? kReplacementCharacter : character);
  }
  return clean;
}

}  // namespace stereoatlas
