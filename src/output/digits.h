#pragma once

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "core/geometry/paper.h"

// Every coordinate of a PDF or SVG passes through here. A `put` function writes at `out`, where there must be
// room for kLongestNumber characters, and returns the end.
namespace stereoatlas {

inline constexpr std::size_t kLongestNumber = 32;

// As std::llround, without the call. The value must be finite and of modest size.
inline std::int64_t nearest_whole(double value) {
  return static_cast<std::int64_t>(value + std::copysign(0.5, value));
}

// Signs and lengths are random, so branches on them would often be mispredicted.
inline char* put_whole(char* out, std::int64_t number) {
  *out = '-';
  out += number < 0;
  const auto size = static_cast<std::uint64_t>(std::abs(number));
  if (size >= 100'000'000 || std::endian::native != std::endian::little)
    return std::to_chars(out, out + 20, size).ptr;
  // Eight digits, a byte for each. The products divide all the parts at once, by 100 and then by 10.
  const std::uint64_t fours = size / 10'000 | size % 10'000 << 32;
  const std::uint64_t hundreds = fours * 10'486 >> 20 & 0x0000007F'0000007F;
  const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
  const std::uint64_t tens = twos * 103 >> 10 & 0x000F000F'000F000F;
  const std::uint64_t digits = tens | (twos - 10 * tens) << 8;
  const int leading_zeros = std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
  const std::uint64_t text = (digits | 0x30303030'30303030) >> 8 * leading_zeros;
  std::memcpy(out, &text, sizeof text);
  return out + 8 - leading_zeros;
}

// Rounded to `decimals` places (9 at most), with no exponent and no trailing zeros.
[[gnu::always_inline]] inline char* put_decimal(char* out, double value, int decimals) {
  // Most of a matrix is these two.
  if (value == 0 || value == 1) {
    *out = value == 0 ? '0' : '1';
    return out + 1;
  }
  constexpr std::int64_t kPowers[] = {1,       10,        100,        1000,        10'000,
                                      100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000};
  const std::int64_t one = kPowers[decimals];
  const std::int64_t scaled = nearest_whole(std::abs(value) * static_cast<double>(one));
  *out = '-';
  out = put_whole(out + (value < 0 && scaled != 0), scaled / one);
  if (scaled % one == 0) return out;
  // The added one holds the leading zeros, and gives its place to the point.
  char* end = put_whole(out, one + scaled % one);
  *out = '.';
  while (end[-1] == '0') --end;
  return end;
}

// "a b c d e f", which needs room for six numbers.
inline char* put_matrix(char* out, const Affine& matrix) {
  for (const double factor : {matrix.a, matrix.b, matrix.c, matrix.d}) {
    out = put_decimal(out, factor, 9);
    *out++ = ' ';
  }
  out = put_decimal(out, matrix.e, 4);
  *out++ = ' ';
  return put_decimal(out, matrix.f, 4);
}

}  // namespace stereoatlas
