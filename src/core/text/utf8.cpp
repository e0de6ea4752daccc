#include "core/text/utf8.h"

#include <utf8proc.h>

#include <array>

namespace stereoatlas {
namespace {

// The size of the character at the front, or less than 1 if it is not valid.
utf8proc_ssize_t decode_front(std::string_view text, utf8proc_int32_t& code) {
  code = static_cast<unsigned char>(text.front());
  if (code < 0x80) return 1;
  return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
}

}  // namespace

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char byte : text) bits |= static_cast<unsigned char>(byte);
  return bits < 0x80;
}

std::size_t valid_utf8_size(std::string_view text) {
  std::size_t end = 0;
  for (utf8proc_int32_t code = 0; end < text.size();) {
    const utf8proc_ssize_t size = decode_front(text.substr(end), code);
    if (size < 1) break;
    end += size;
  }
  return end;
}

char32_t read_character(std::string_view text, std::size_t& offset) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t size = decode_front(text.substr(offset), code);
  offset += size < 1 ? 1 : size;
  return size < 1 ? kReplacementCharacter : static_cast<char32_t>(code);
}

void append_character(std::string& text, char32_t character) {
  if (character < 0x80) return text.push_back(static_cast<char>(character));
  auto code = static_cast<utf8proc_int32_t>(character);
  if (!utf8proc_codepoint_valid(code)) code = kReplacementCharacter;
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()));
}

}  // namespace stereoatlas
