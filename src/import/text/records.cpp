#include "import/text/records.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/bytes/byte_marks.h"
#include "import/bytes/newer_processor.h"
#include "import/text/cell_number.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::size_t kWordBits = 64;
constexpr char kUnitSeparator = '\x1f';

bool is_blank(char c) { return c == ' ' || c == '\t'; }
bool is_break(char c) { return c == '\n' || c == '\r'; }

// The marks of 64 bytes. Taken from a record's start, they fall alike in row after row.
std::uint64_t marks_from(const std::uint64_t* marks, std::size_t position) {
  const std::size_t word = position / kWordBits, shift = position % kWordBits;
  return marks[word] >> shift | marks[word + 1] << 1 << (kWordBits - 1 - shift);
}

std::size_t fields_in(const std::uint64_t* delimiters, Records::Record record) {
  std::size_t count = 1;
  std::size_t from = record.begin;
  for (; from + kWordBits <= record.end; from += kWordBits)
    count += std::popcount(marks_from(delimiters, from));
  return count +
         std::popcount(marks_from(delimiters, from) & ((std::uint64_t{1} << (record.end - from)) - 1));
}

// The position after `count` more delimiters, or `end` + 1 if the record has too few.
std::size_t after_delimiters(const std::uint64_t* delimiters, std::size_t from, std::size_t count,
                             std::size_t end) {
  if (count == 0) return from;
  for (; from <= end; from += kWordBits) {
    for (std::uint64_t bits = marks_from(delimiters, from); bits != 0; bits &= bits - 1) {
      if (--count == 0) return std::min(from + std::countr_zero(bits), end) + 1;
    }
  }
  return end + 1;
}

std::vector<std::uint32_t> places_of(std::span<const std::uint64_t> marks) {
  std::size_t count = 0;
  for (const std::uint64_t bits : marks) count += std::popcount(bits);
  std::vector<std::uint32_t> places(count + 1);
  std::uint32_t* next = places.data();
  std::uint32_t start = 0;
  for (std::uint64_t bits : marks) {
    // Most words have one mark or none, and no processor can foresee which. So the first is written untested.
    *next = start + std::countr_zero(bits);
    next += bits != 0 ? 1 : 0;
    while ((bits &= bits - 1) != 0) *next++ = start + std::countr_zero(bits);
    start += kWordBits;
  }
  places.pop_back();
  return places;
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

Chunk read_chunk(Input& input, Dialect dialect, std::size_t bytes) {
  for (std::size_t wanted = bytes;; wanted = std::min(4 * wanted, kMaxLineBytes)) {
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
      delimiter_(dialect.delimiter == ' ' ? kUnitSeparator : dialect.delimiter) {
  ByteMarks marks = mark_bytes(text_, delimiter_);
  delimiters_ = std::move(marks.delimiters);
  find_records(marks.specials);
}

void Records::find_records(const std::vector<std::uint64_t>& specials) {
  const std::vector<std::uint32_t> places = run_as_processor_allows([&] { return places_of(specials); });
  all.resize(places.size() + 1);
  Record* next = all.data();
  const std::string_view text = text_;
  std::uint32_t begin = 0, line = 0;
  std::size_t passed = 0;
  for (const std::uint32_t at : places) {
    if (at < passed) continue;
    if (text[at] == '"') {
      if (opens_quotes(text, begin, at, delimiter_)) passed = pass_quotes(at);
      continue;
    }
    if (at != begin) *next++ = {begin, at, line};
    passed = begin = at + (text[at] == '\r' && text.substr(at + 1).starts_with('\n') ? 2 : 1);
    line = static_cast<std::uint32_t>(++line_count);
  }
  if (begin != text.size()) *next++ = {begin, static_cast<std::uint32_t>(text.size()), line};
  all.resize(next - all.data());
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

std::size_t Records::field_count(Record record) const { return fields_in(delimiters_.data(), record); }

std::vector<std::uint32_t> Records::field_counts() const {
  std::vector<std::uint32_t> counts(all.size());
  run_as_processor_allows([&] {
    std::ranges::transform(all, counts.begin(), [delimiters = delimiters_.data()](Record record) {
      return static_cast<std::uint32_t>(fields_in(delimiters, record));
    });
  });
  return counts;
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
  const std::size_t begin = after_delimiters(delimiters_.data(), record.begin, index, record.end);
  return begin > record.end ? std::string_view()
                            : cleaned(begin, after_delimiters(delimiters_.data(), begin, 1, record.end) - 1);
}

std::vector<double> Records::bare_numbers(std::span<const Row> rows, std::size_t index) const {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> cells(rows.size());
  std::vector<double> numbers(rows.size());
  // In two passes, since a processor overlaps more rows where each has a short chain of steps.
  run_as_processor_allows([&] {
    std::ranges::transform(
        rows, cells.begin(), [index, delimiters = delimiters_.data(), records = all.data()](Row row) {
          const Record& record = records[row];
          const std::size_t begin = after_delimiters(delimiters, record.begin, index, record.end);
          const std::size_t end = after_delimiters(delimiters, begin, 1, record.end) - 1;
          return std::pair(static_cast<std::uint32_t>(std::min(begin, end)), static_cast<std::uint32_t>(end));
        });
    std::ranges::transform(cells, numbers.begin(), [text = text_](auto cell) {
      return number_between(text, cell.first, cell.second);
    });
  });
  return numbers;
}

std::vector<std::string> Records::fields(Record record) const {
  std::vector<std::string> all_fields;
  for (std::size_t begin = record.begin; begin <= record.end && all_fields.size() <= kMaxColumns;) {
    const std::size_t next = after_delimiters(delimiters_.data(), begin, 1, record.end);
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
