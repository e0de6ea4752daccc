#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace stereoatlas::reading {

// One bit for each byte of a text, in words of 64, and a spare word of zeros after the last.
struct ByteMarks {
  std::vector<std::uint64_t> delimiters;
  std::vector<std::uint64_t> specials;  // line breaks and quotes
};

// How many bytes are compared at once. Every width gives the same marks.
enum class ScanWidth : std::uint8_t { one, sixteen, thirty_two };
ScanWidth widest_scan();

// `width` must not be beyond the processor's widest.
ByteMarks mark_bytes(std::string_view text, char delimiter, ScanWidth width = widest_scan());

}  // namespace stereoatlas::reading
