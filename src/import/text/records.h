#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "import/cells/table_reader.h"
#include "table/column.h"

// Text cut into records and fields. A record is a line, unless quotes hold a line break.
namespace stereoatlas::reading {

struct Dialect {
  // With ' ', a run of at least `gap` blanks parts the fields. With '\0' there are no fields and no quotes.
  char delimiter = ',';
  std::size_t gap = 1;
  bool no_break_gaps = false;  // no-break spaces are blanks too, as in a table copied from a web page
};

// Whole records, unless the file ends first.
struct Chunk {
  std::unique_ptr<char[]> bytes;  // NOLINT(*-avoid-c-arrays): a vector would first fill it with zeros
  std::size_t size = 0;
  bool overlong = false;  // it is the start of a record longer than kMaxLineBytes

  std::string_view text() const { return {bytes.get(), size}; }
};
// Of about `bytes`, or more if one record is longer.
Chunk read_chunk(Input& input, Dialect dialect, std::size_t bytes = kBatchBytes);

// Takes a line and its ending, whichever kind that is, from the front of the text.
std::string_view take_line(std::string_view& text);
long count_lines(std::string_view text);

// Marks every delimiter with one bit, so that a field costs nothing until it is asked for.
class Records {
 public:
  struct Record {
    std::uint32_t begin, end, line;
  };

  // The text must outlive this. Empty lines give no record.
  Records(std::string_view text, Dialect dialect);
  Records(const Records&) = delete;
  Records& operator=(const Records&) = delete;
  ~Records() = default;

  std::vector<Record> all;
  long line_count = 0;
  bool unclosed_quote = false;  // in the last record

  std::string_view text(Record record) const {
    return {text_.data() + record.begin, record.end - record.begin};
  }
  std::size_t field_count(Record record) const;
  std::vector<std::uint32_t> field_counts() const;  // of all
  // Trimmed and unquoted; empty past the last. It lasts until the next call.
  std::string_view field(Record record, std::size_t index) const;
  std::vector<std::string> fields(Record record) const;
  // One field of these of `all`. NaN unless it is a number with no blank or quote.
  std::vector<double> bare_numbers(std::span<const Row> rows, std::size_t index) const;
  // Nothing but delimiters and blanks, or a ruled line such as "---;---".
  bool is_filler(Record record) const;

 private:
  void find_records(const std::vector<std::uint64_t>& specials);
  std::size_t pass_quotes(std::size_t open);
  std::string_view cleaned(std::size_t begin, std::size_t end) const;

  std::string_view unquoted(std::string_view cell) const;

  std::string regular_;  // the text with each gap made one delimiter
  std::string_view text_;
  char delimiter_;
  std::vector<std::uint64_t> delimiters_;
  mutable std::string unquoted_;
};

}  // namespace stereoatlas::reading
