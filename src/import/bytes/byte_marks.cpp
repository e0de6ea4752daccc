#include "import/bytes/byte_marks.h"

#include <array>

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "import/bytes/newer_processor.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kBytesInWord = 64;

// Each of these marks `words` times 64 bytes.
void mark_singly(const char* bytes, std::size_t words, char delimiter, std::uint64_t* delimiters,
                 std::uint64_t* specials) {
  for (std::size_t at = 0; at < words * kBytesInWord; ++at) {
    const char c = bytes[at];
    delimiters[at / kBytesInWord] |= std::uint64_t{c == delimiter} << at % kBytesInWord;
    specials[at / kBytesInWord] |= std::uint64_t{c == '\n' || c == '\r' || c == '"'} << at % kBytesInWord;
  }
}

#ifdef __x86_64__
void mark_by_sixteens(const char* bytes, std::size_t words, char delimiter, std::uint64_t* delimiters,
                      std::uint64_t* specials) {
  for (std::size_t word = 0; word < words; ++word) {
    std::uint64_t delimiter_bits = 0, special_bits = 0;
#pragma GCC unroll 4
    for (std::size_t at = 0; at < kBytesInWord; at += 16) {
      const __m128i block =
          _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + word * kBytesInWord + at));
      const auto equal = [&](char c) { return _mm_cmpeq_epi8(block, _mm_set1_epi8(c)); };
      delimiter_bits |= static_cast<std::uint64_t>(_mm_movemask_epi8(equal(delimiter))) << at;
      special_bits |= static_cast<std::uint64_t>(_mm_movemask_epi8(equal('\n') | equal('\r') | equal('"')))
                      << at;
    }
    delimiters[word] = delimiter_bits;
    specials[word] = special_bits;
  }
}

[[gnu::target("avx2")]] inline __m256i equal_bytes(__m256i block, char c) {
  return _mm256_cmpeq_epi8(block, _mm256_set1_epi8(c));
}

[[gnu::target("avx2")]] inline std::uint64_t bits_of(__m256i truths) {
  return static_cast<std::uint32_t>(_mm256_movemask_epi8(truths));
}

[[gnu::target("avx2")]] void mark_by_thirty_twos(const char* bytes, std::size_t words, char delimiter,
                                                 std::uint64_t* delimiters, std::uint64_t* specials) {
  for (std::size_t word = 0; word < words; ++word) {
    std::uint64_t delimiter_bits = 0, special_bits = 0;
#pragma GCC unroll 2
    for (std::size_t at = 0; at < kBytesInWord; at += 32) {
      const __m256i block =
          _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes + word * kBytesInWord + at));
      delimiter_bits |= bits_of(equal_bytes(block, delimiter)) << at;
      special_bits |= bits_of(equal_bytes(block, '\n') | equal_bytes(block, '\r') | equal_bytes(block, '"'))
                      << at;
    }
    delimiters[word] = delimiter_bits;
    specials[word] = special_bits;
  }
}
#endif

auto marker_of([[maybe_unused]] ScanWidth width) {
#ifdef __x86_64__
  if (width == ScanWidth::thirty_two) return &mark_by_thirty_twos;
  if (width == ScanWidth::sixteen) return &mark_by_sixteens;
#endif
  return &mark_singly;
}

}  // namespace

ScanWidth widest_scan() {
#ifdef __x86_64__
  return is_newer_processor() ? ScanWidth::thirty_two : ScanWidth::sixteen;
#else
  return ScanWidth::one;
#endif
}

ByteMarks mark_bytes(std::string_view text, char delimiter, ScanWidth width) {
  const std::size_t whole = text.size() / kBytesInWord;
  ByteMarks marks{std::vector<std::uint64_t>(whole + 2), std::vector<std::uint64_t>(whole + 2)};
  const auto mark = marker_of(width);
  mark(text.data(), whole, delimiter, marks.delimiters.data(), marks.specials.data());
  std::array<char, kBytesInWord> tail{};
  text.substr(whole * kBytesInWord).copy(tail.data(), tail.size());
  mark(tail.data(), 1, delimiter, &marks.delimiters[whole], &marks.specials[whole]);
  return marks;
}

}  // namespace stereoatlas::reading
