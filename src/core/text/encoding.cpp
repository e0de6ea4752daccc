#include "core/text/encoding.h"

#include <algorithm>
#include <array>

#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

// Bytes 0x80 to 0x9F. The rest of Windows-1252 equals Unicode.
constexpr std::array<char16_t, 32> kWindowsBlock{
    0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};

}  // namespace

EncodingMark detect_encoding(std::string_view start) {
  if (start.starts_with("\xEF\xBB\xBF")) return {Encoding::bytes, 3};
  if (start.starts_with("\xFF\xFE")) return {Encoding::utf16_little, 2};
  if (start.starts_with("\xFE\xFF")) return {Encoding::utf16_big, 2};
  const std::size_t pairs = std::min<std::size_t>(start.size() / 2, 128);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < 2 * pairs; ++i) zeros[i % 2] += start[i] == 0 ? 1 : 0;
  if (zeros[0] == 0 && 2 * zeros[1] > pairs) return {Encoding::utf16_little, 0};
  if (zeros[1] == 0 && 2 * zeros[0] > pairs) return {Encoding::utf16_big, 0};
  return {};
}

std::size_t append_utf16(std::string& utf8, std::string_view bytes, Encoding order) {
  const std::size_t high = order == Encoding::utf16_big ? 0 : 1;
  const auto unit_at = [&](std::size_t i) -> char32_t {
    return static_cast<unsigned char>(bytes[i + high]) << 8 | static_cast<unsigned char>(bytes[i + 1 - high]);
  };
  std::size_t used = 0;
  for (; used + 2 <= bytes.size(); used += 2) {
    char32_t code = unit_at(used);
    if ((code & 0xFC00) == 0xD800) {
      if (used + 4 > bytes.size()) break;
      if (const char32_t low = unit_at(used + 2); (low & 0xFC00) == 0xDC00) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
        used += 2;
      }
    }
    append_character(utf8, code);
  }
  return used;
}

std::string mend_utf8(std::string_view text) {
  std::string utf8;
  utf8.reserve(text.size());
  while (true) {
    const std::size_t valid = valid_utf8_size(text);
    utf8 += text.substr(0, valid);
    if (valid == text.size()) return utf8;
    const auto byte = static_cast<unsigned char>(text[valid]);
    append_character(utf8, byte < 0xA0 ? kWindowsBlock[byte - 0x80] : byte);
    text.remove_prefix(valid + 1);
  }
}

std::string with_plain_spaces(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t start = offset;
    read_character(text, offset);
    const std::string_view character = text.substr(start, offset - start);
    plain += character == "\u00A0" || character == "\xA0" ? " " : character;
  }
  return plain;
}

std::string to_utf8(std::string_view bytes) {
  const EncodingMark mark = detect_encoding(bytes);
  bytes.remove_prefix(mark.size);
  if (mark.encoding == Encoding::bytes) return mend_utf8(bytes);
  std::string utf8;
  if (append_utf16(utf8, bytes, mark.encoding) < bytes.size()) append_character(utf8, kReplacementCharacter);
  return utf8;
}

}  // namespace stereoatlas
