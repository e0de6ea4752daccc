#include "drawing/printable.h"

#include "core/text/utf8.h"

namespace stereoatlas {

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
