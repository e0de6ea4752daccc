#pragma once

#include <string>
#include <string_view>

// Text as editors and spreadsheets save it, to UTF-8.
namespace stereoatlas {

// `bytes` is UTF-8 or Windows-1252, which need not be told apart in advance: see mend_utf8().
enum class Encoding { bytes, utf16_little, utf16_big };

struct EncodingMark {
  Encoding encoding = Encoding::bytes;
  std::size_t size = 0;  // of the byte-order mark, which the reader skips
};

// From a file's first bytes: by the byte-order mark, or by the zeros of UTF-16 that has none.
EncodingMark detect_encoding(std::string_view start);

// Appends the whole characters of UTF-16 text and returns how many bytes they took, so that a stream can
// carry the rest over to its next block. An unpaired surrogate becomes U+FFFD.
std::size_t append_utf16(std::string& utf8, std::string_view bytes, Encoding order);

// Keeps valid UTF-8, and reads each other byte as Windows-1252.
std::string mend_utf8(std::string_view text);

// Makes the no-break spaces of either encoding plain, and keeps every other byte.
std::string with_plain_spaces(std::string_view text);

// A whole file, without its byte-order mark.
std::string to_utf8(std::string_view bytes);

}  // namespace stereoatlas
