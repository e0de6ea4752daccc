#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

#ifdef __x86_64__
#include <emmintrin.h>
#endif

#include "table/column.h"

namespace stereoatlas::reading {

// What number_in() gives for the part of the text from `begin` to `end`. A decimal of up to 16 characters is
// read in one step, with the bytes before it, so that its sign and length cause no branch.
inline double number_between(std::string_view text, std::size_t begin, std::size_t end) {
#ifdef __x86_64__
  static constexpr std::array kPowers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                      1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  static constexpr std::array kSigns{1.0, -1.0};
  static constexpr std::array<std::int64_t, 4> kZerosThenOnes{0, 0, -1, -1};
  const auto load = [](const char* at) { return _mm_loadu_si128(reinterpret_cast<const __m128i*>(at)); };
  const auto last_bytes = [&](std::size_t count) {
    return load(reinterpret_cast<const char*>(kZerosThenOnes.data()) + count);
  };
  const std::size_t minus = begin < end && text[begin] == '-' ? 1 : 0;
  if (const std::size_t size = end - begin - minus; size >= 2 && size <= 16 && end > 16) {
    const __m128i last = load(text.data() + end - 16);
    const auto points =
        static_cast<unsigned>(_mm_movemask_epi8(_mm_cmpeq_epi8(last, _mm_set1_epi8('.')) & last_bytes(size)));
    // The digits before the point move up into its place. With no point, all 16 stay.
    const auto staying = static_cast<std::size_t>(points != 0 ? 15 - std::countr_zero(points) : 16);
    const __m128i joined =
        (last & last_bytes(staying)) | (load(text.data() + end - 17) & ~last_bytes(staying));
    const __m128i digits = (joined ^ _mm_set1_epi8('0')) & last_bytes(size - (points != 0 ? 1 : 0));
    if (_mm_movemask_epi8(_mm_adds_epu8(digits, _mm_set1_epi8(0x80 - 10))) == 0) {
      const __m128i twos = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)), 8);
      const __m128i fours = _mm_madd_epi16(twos, _mm_set1_epi32(1 << 16 | 100));
      const std::int64_t eights =
          _mm_cvtsi128_si64(_mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10'000)));
      const std::int64_t whole = (eights & 0xffffffff) * 100'000'000 + (eights >> 32);
      return static_cast<double>(whole) / kPowers[staying % 16] * kSigns[minus];
    }
  }
#endif
  return number_in({text.data() + begin, end - begin});
}

}  // namespace stereoatlas::reading
