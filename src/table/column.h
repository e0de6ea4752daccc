#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "table/deferred.h"

namespace stereoatlas {

using Row = std::uint32_t;
// In a list of rows to take: a row of missing values.
inline constexpr Row kNoRow = ~Row{0};

std::vector<Row> all_rows(std::size_t count);

// Many short strings in one block. Rows may refer to the same bytes, and a column of empty rows takes no
// room.
class Texts {
 public:
  Texts() = default;
  explicit Texts(std::size_t empty_rows) : size_(empty_rows) {}

  std::size_t size() const { return size_; }
  std::string_view operator[](std::size_t row) const {
    const std::uint64_t piece = piece_of(row);
    return {bytes_.data() + (piece >> kLengthBits), piece & kLongest};
  }
  void push_back(std::string_view text) { set(size_++, text); }
  void set(std::size_t row, std::string_view text) { set_piece(row, store(text)); }
  // Makes `row` read as `other` does, without a second copy.
  void repeat(std::size_t row, std::size_t other) { set_piece(row, piece_of(other)); }
  void append(const Texts& more);
  std::size_t byte_count() const { return bytes_.size(); }
  void reserve_bytes(std::size_t count) { bytes_.reserve(count); }
  void reserve(std::size_t rows, std::size_t bytes) {
    pieces_.reserve(rows);
    bytes_.reserve(bytes);
  }

 private:
  static constexpr int kLengthBits = 24;
  static constexpr std::uint64_t kLongest = (std::uint64_t{1} << kLengthBits) - 1;

  std::uint64_t store(std::string_view text);
  std::uint64_t piece_of(std::size_t row) const { return row < pieces_.size() ? pieces_[row] : 0; }
  void set_piece(std::size_t row, std::uint64_t piece) {
    if (row >= pieces_.size() && (piece & kLongest) == 0) return;
    if (row == pieces_.size()) return pieces_.push_back(piece);
    if (row > pieces_.size()) pieces_.resize(size_);
    pieces_[row] = piece;
  }

  std::size_t size_ = 0;
  std::string bytes_;
  std::vector<std::uint64_t> pieces_;  // offset, then length; the rows past its end are empty
};

// Numbers, text, or both: a numeric column of a file keeps its text, so that 64-bit identifiers stay exact.
struct Column {
  std::string name;
  Deferred<std::vector<double>> numbers;
  Deferred<Texts> texts;

  // Empty if missing. A number is written in the fewest digits that read back the same.
  std::string text(Row row) const;
  bool has(Row row) const;
};

Column number_column(std::string name, std::vector<double> values);
Column text_column(std::string name, Texts values);
// Has numbers too if every cell that is not empty is one.
Column inferred_column(std::string name, Texts values);

Column take(const Column& column, std::span<const Row> rows);

template <class T>
std::vector<T> take(std::span<const T> values, std::span<const Row> rows, T missing) {
  std::vector<T> taken;
  taken.reserve(rows.size());
  for (const Row row : rows) taken.push_back(row == kNoRow ? missing : values[row]);
  return taken;
}

// The whole text as a finite number, else NaN. Takes a leading "+" or Unicode minus, and Fortran's "1.5D3".
double number_in(std::string_view text);
// The fewest digits that read back the same; empty for NaN.
std::string exact_text(double value);
void append_exact(std::string& text, double value);
// Whether the two differ only in letter case, or in how their accents are coded.
bool same_letters(std::string_view a, std::string_view b);

}  // namespace stereoatlas
