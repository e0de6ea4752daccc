#include "catalog/formats/records.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "catalog/formats/table_reader.h"
#include "core/encoding.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::size_t kWordBits = 64;
constexpr char kUnitSeparator = '\x1f';

bool is_blank(char c) { return c == ' ' || c == '\t'; }
bool is_break(char c) { return c == '\n' || c == '\r'; }

// std::popcount is a library call unless the build may assume a newer processor.
std::size_t bits_in(std::uint64_t word) {
  word -= (word >> 1) & 0x5555555555555555;
  word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
  return (((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101) >> 56;
}

std::uint64_t bits_from(std::size_t position) { return ~std::uint64_t{0} << (position % kWordBits); }

struct Marks {
  std::uint64_t delimiters = 0, specials = 0;  // specials are line breaks and quotes
};

Marks marks_in_64_bytes(const char* bytes, char delimiter) {
  Marks marks;
#ifdef __SSE2__
#pragma GCC unroll 4
  for (std::size_t at = 0; at < kWordBits; at += 16) {
    const __m128i block = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + at));
    const auto equal = [&](char c) { return _mm_cmpeq_epi8(block, _mm_set1_epi8(c)); };
    marks.delimiters |= static_cast<std::uint64_t>(_mm_movemask_epi8(equal(delimiter))) << at;
    marks.specials |= static_cast<std::uint64_t>(_mm_movemask_epi8(equal('\n') | equal('\r') | equal('"')))
                      << at;
  }
#else
  for (std::size_t at = 0; at < kWordBits; ++at) {
    marks.delimiters |= std::uint64_t{bytes[at] == delimiter} << at;
    marks.specials |= std::uint64_t{is_break(bytes[at]) || bytes[at] == '"'} << at;
  }
#endif
  return marks;
}

// A quote counts only at a field's start and outside comments: elsewhere it may be the sign for arcseconds.
bool opens_quotes(std::string_view text, std::size_t record, std::size_t quote, char delimiter) {
  if (delimiter == '\0' || text[record] == '#') return false;
  if (delimiter == ' ') return quote == record || is_blank(text[quote - 1]);
  while (quote > record && text[quote - 1] == ' ') --quote;
  return quote == record || text[quote - 1] == delimiter;
}

std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t quote = text.find('"', open + 1);
  while (quote != kNone && quote + 1 < text.size() && text[quote + 1] == '"')
    quote = text.find('"', quote + 2);
  return quote;
}

// The position after the last line break in [from, to), or else `otherwise`.
std::size_t after_last_break(std::string_view text, std::size_t from, std::size_t to, std::size_t otherwise) {
  for (const char ending : {'\n', '\r'}) {
    if (const void* found = ::memrchr(text.data() + from, ending, to - from))
      otherwise = from = static_cast<const char*>(found) - text.data() + 1;
  }
  return otherwise;
}

std::size_t whole_records(std::string_view text, char delimiter) {
  // The next byte might be the rest of a CR LF.
  if (text.ends_with('\r')) text.remove_suffix(1);
  std::size_t record = 0;
  std::size_t from = 0;
  for (std::size_t quote = 0; (quote = text.find('"', from)) != kNone; from = quote + 1) {
    record = after_last_break(text, from, quote, record);
    if (opens_quotes(text, record, quote, delimiter) && (quote = closing_quote(text, quote)) == kNone)
      return record;
  }
  return after_last_break(text, from, text.size(), record);
}

std::string with_gaps_marked(std::string_view text, std::size_t gap) {
  std::string marked;
  marked.reserve(text.size());
  for (std::size_t at = 0, record = 0; at < text.size();) {
    std::size_t next = at + 1;
    if (is_blank(text[at])) {
      next = std::min(text.find_first_not_of(" \t", at), text.size());
      const bool inside = at != record && next < text.size() && !is_break(text[next]);
      if (inside) marked += next - at >= gap || text[at] == '\t' ? kUnitSeparator : ' ';
    } else {
      if (is_break(text[at])) record = next;
      if (text[at] == '"' && opens_quotes(text, record, at, ' '))
        next = std::min(closing_quote(text, at), text.size() - 1) + 1;
      marked += text.substr(at, next - at);
    }
    at = next;
  }
  return marked;
}

std::string with_gaps_marked(std::string_view text, Dialect dialect) {
  return with_gaps_marked(dialect.no_break_gaps ? with_plain_spaces(text) : text, dialect.gap);
}

}  // namespace

Chunk read_chunk(Input& input, Dialect dialect) {
  for (std::size_t wanted = kBatchBytes;; wanted *= 4) {
    Chunk chunk{std::make_unique_for_overwrite<char[]>(wanted)};  // NOLINT(*-avoid-c-arrays)
    chunk.size = input.read(chunk.bytes.get(), wanted);
    if (chunk.size < wanted) return chunk;
    const std::size_t whole = whole_records(chunk.text(), dialect.delimiter);
    chunk.overlong = whole == 0 && wanted >= kMaxLineBytes;
    if (chunk.overlong) return chunk;
    input.unread(chunk.text().substr(whole));
    chunk.size = whole;
    if (whole > 0) return chunk;
  }
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, std::ranges::find_if(text, is_break) - text.begin());
  text.remove_prefix(line.size());
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  return line;
}

long count_lines(std::string_view text) {
  long lines = 0;
  for (; !text.empty(); take_line(text)) ++lines;
  return lines;
}

Records::Records(std::string_view text, Dialect dialect)
    : regular_(dialect.delimiter == ' ' ? with_gaps_marked(text, dialect) : std::string()),
      text_(dialect.delimiter == ' ' ? regular_ : text),
      delimiter_(dialect.delimiter == ' ' ? kUnitSeparator : dialect.delimiter),
      delimiters_(text_.size() / kWordBits + 1) {
  std::vector<std::uint64_t> specials(delimiters_.size());
  std::array<char, kWordBits> tail{};
  text_.substr(text_.size() / kWordBits * kWordBits).copy(tail.data(), tail.size());
  const char* const bytes = text_.data();
  const char delimiter = delimiter_;
  for (std::size_t word = 0, last = specials.size() - 1; word <= last; ++word) {
    const Marks marks = marks_in_64_bytes(word < last ? bytes + word * kWordBits : tail.data(), delimiter);
    delimiters_[word] = marks.delimiters;
    specials[word] = marks.specials;
  }
  find_records(specials);
}

void Records::find_records(const std::vector<std::uint64_t>& specials) {
  all.reserve(specials.size());
  std::size_t begin = 0;
  std::size_t passed = 0;
  long first_line = 0;
  const auto finish = [&](std::size_t end) {
    if (end == begin) return;
    Record& record = all.emplace_back();
    record = {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end),
              static_cast<std::uint32_t>(first_line)};
  };
  for (std::size_t word = 0; word < specials.size(); ++word) {
    for (std::uint64_t bits = specials[word]; bits != 0; bits &= bits - 1) {
      const std::size_t at = word * kWordBits + std::countr_zero(bits);
      if (at < passed) continue;
      if (text_[at] == '"') {
        if (opens_quotes(text_, begin, at, delimiter_)) passed = pass_quotes(at);
        continue;
      }
      finish(at);
      passed = begin = at + (text_[at] == '\r' && text_.substr(at + 1).starts_with('\n') ? 2 : 1);
      first_line = ++line_count;
    }
  }
  finish(text_.size());
}

// Unmarks the delimiters within the quotes, counts their lines, and returns the position after them.
std::size_t Records::pass_quotes(std::size_t open) {
  const std::size_t close = closing_quote(text_, open);
  unclosed_quote = close == kNone;
  if (unclosed_quote) return text_.size();
  for (std::size_t at = open; at < close; ++at) {
    if (text_[at] == delimiter_) delimiters_[at / kWordBits] &= ~(std::uint64_t{1} << (at % kWordBits));
    if (text_[at] == '\n' || (text_[at] == '\r' && text_[at + 1] != '\n')) ++line_count;
  }
  return close + 1;
}

std::size_t Records::field_count(Record record) const {
  std::size_t word = record.begin / kWordBits;
  std::uint64_t bits = delimiters_[word] & bits_from(record.begin);
  std::size_t count = 1;
  for (; word < record.end / kWordBits; bits = delimiters_[++word]) count += bits_in(bits);
  return count + bits_in(bits & ~bits_from(record.end));
}

// The position after `count` more delimiters, or `end` + 1 if the record has too few.
std::size_t Records::after_delimiters(std::size_t from, std::size_t count, std::size_t end) const {
  if (count == 0 || from > end) return from;
  std::size_t word = from / kWordBits;
  for (std::uint64_t bits = delimiters_[word] & bits_from(from);; bits = delimiters_[++word]) {
    for (; bits != 0; bits &= bits - 1) {
      if (--count == 0) return std::min(word * kWordBits + std::countr_zero(bits), end) + 1;
    }
    if (word == end / kWordBits) return end + 1;
  }
}

std::string_view Records::cleaned(std::size_t begin, std::size_t end) const {
  while (begin < end && is_blank(text_[begin])) ++begin;
  while (begin < end && is_blank(text_[end - 1])) --end;
  const std::string_view cell(text_.data() + begin, end - begin);
  return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"' ? unquoted(cell) : cell;
}

[[gnu::noinline]] std::string_view Records::unquoted(std::string_view cell) const {
  cell = trim(cell.substr(1, cell.size() - 2));
  if (cell.find_first_of("\"\r") == kNone) return cell;
  const auto begin = static_cast<std::size_t>(cell.data() - text_.data());
  const std::size_t end = begin + cell.size();
  unquoted_.clear();
  for (std::size_t at = begin; at < end; ++at) {
    if (text_[at] == '\r' && text_[at + 1] == '\n') continue;
    unquoted_ += text_[at] == '\r' ? '\n' : text_[at];
    if (text_[at] == '"' && text_[at + 1] == '"') ++at;
  }
  return unquoted_;
}

[[gnu::flatten]] std::string_view Records::field(Record record, std::size_t index) const {
  const std::size_t begin = after_delimiters(record.begin, index, record.end);
  return begin > record.end ? std::string_view() : cleaned(begin, after_delimiters(begin, 1, record.end) - 1);
}

std::vector<std::string> Records::fields(Record record) const {
  std::vector<std::string> all_fields;
  for (std::size_t begin = record.begin; begin <= record.end && all_fields.size() <= kMaxColumns;) {
    const std::size_t next = after_delimiters(begin, 1, record.end);
    all_fields.emplace_back(cleaned(begin, next - 1));
    begin = next;
  }
  return all_fields;
}

bool Records::is_filler(Record record) const {
  constexpr char kEndOfFileMark = '\x1a';
  return std::ranges::all_of(text(record), [&](char c) {
    return c == delimiter_ || is_blank(c) || c == '-' || c == '=' || c == '+' || c == ':' || c == '|' ||
           c == '"' || c == kEndOfFileMark;
  });
}

}  // namespace stereoatlas::reading
