#include "import/astronomy/fits_columns.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/text/text.h"
#include "import/cells/null_value.h"

namespace stereoatlas::reading {
namespace {

// "A8", "I4", "F8.3", "E12.5" or "D25.17".
FitsColumn ascii_column(const FitsHeader& header, const std::string& form, std::size_t first) {
  if (form.size() < 2 || first == 0) header.fail("a column has no format or place");
  FitsColumn column{.first = first - 1, .type = {BinaryType::Kind::text}, .ascii = true};
  const char* const end = form.data() + form.size();
  const char* const point = std::from_chars(form.data() + 1, end, column.bytes).ptr;
  std::uint8_t decimals = 0;
  if (*point == '.') std::from_chars(point + 1, end, decimals);
  if (form[0] != 'A') column.decimals = form[0] == 'I' ? 0 : decimals;
  return column;
}

std::optional<BinaryType> type_by_code(char code) {
  using Kind = BinaryType::Kind;
  struct Code {
    char letter;
    Kind kind;
    std::size_t bytes;
  };
  constexpr std::array<Code, 10> kCodes{{{'L', Kind::boolean, 1},
                                         {'B', Kind::unsigned_integer, 1},
                                         {'I', Kind::integer, 2},
                                         {'J', Kind::integer, 4},
                                         {'K', Kind::integer, 8},
                                         {'E', Kind::real, 4},
                                         {'D', Kind::real, 8},
                                         {'A', Kind::text, 1},
                                         {'C', Kind::opaque, 8},
                                         {'M', Kind::opaque, 16}}};
  const auto* found = std::ranges::find(kCodes, code, &Code::letter);
  return found != kCodes.end() ? std::optional(BinaryType{found->kind, found->bytes}) : std::nullopt;
}

// "D", "12A", "3X" or "1PA(20)".
FitsColumn binary_column(const FitsHeader& header, const std::string& form, std::size_t first) {
  std::uint32_t repeat = 1;
  const std::string_view code = std::from_chars(form.data(), form.data() + form.size(), repeat).ptr;
  if (code.starts_with('X')) return {first, (repeat + std::size_t{7}) / 8};
  if (code.size() > 1 && (code[0] == 'P' || code[0] == 'Q')) {
    const std::optional<BinaryType> type = type_by_code(code[1]);
    const std::size_t bytes = repeat * std::size_t{code[0] == 'P' ? 8U : 16U};
    // Longer arrays would be read as missing, so their heap is not worth holding.
    const bool useful = type && repeat == 1 && (code[1] == 'A' || code.ends_with("(1)"));
    return useful ? FitsColumn{first, bytes, *type, true} : FitsColumn{first, bytes};
  }
  const std::optional<BinaryType> type = code.empty() ? std::nullopt : type_by_code(code[0]);
  if (!type) header.fail(fmt::format("a column has the unknown format '{}'", form));
  return {first, type->item_bytes * repeat, *type};
}

// As Fortran reads it: "1234" under F6.2 is 12.34, and "1.5+03" is 1500.
std::string_view ascii_cell(std::string_view cell, const FitsColumn& column, std::string& scratch) {
  cell = trim(cell.substr(0, cell.find('\0')));
  if (cell == column.type.null) return {};
  if (!column.decimals || cell.empty()) return cell;
  const bool scaled = column.type.scale != 1 || column.type.zero != 0;
  const bool implied = *column.decimals > 0 && cell.find('.') == std::string_view::npos;
  const std::size_t sign = cell.find_first_of("+-", 1);
  const bool bare_exponent = sign != std::string_view::npos && cell[sign - 1] <= '9';
  if (!scaled && !implied && !bare_exponent) return cell;
  scratch = cell;
  if (bare_exponent) scratch.insert(sign, "E");
  const double value = number_in(scratch) / (implied ? std::pow(10.0, *column.decimals) : 1);
  if (std::isnan(value)) return cell;
  return scratch = exact_text(value * column.type.scale + column.type.zero);
}

std::optional<std::string_view> heap_items(std::string_view row, std::string_view heap,
                                           const FitsColumn& column) {
  const std::size_t half = column.bytes / 2;
  const std::uint64_t count = big_endian(row.substr(column.first, half));
  const std::uint64_t first = big_endian(row.substr(column.first + half, half));
  if (count == 0) return "";
  if (count > kMaxLineBytes || first > heap.size() || count * column.type.item_bytes > heap.size() - first)
    return std::nullopt;
  return heap.substr(first, count * column.type.item_bytes);
}

}  // namespace

std::vector<FitsColumn> fits_columns(const FitsHeader& header) {
  const bool ascii = header.text("XTENSION") == "TABLE";
  const std::size_t row_bytes = header.count("NAXIS1");
  std::vector<FitsColumn> columns;
  std::size_t offset = 0;
  for (std::size_t index = 1; index <= header.count("TFIELDS"); ++index) {
    const auto key = [&](std::string_view start) { return fmt::format("{}{}", start, index); };
    const std::string form = to_upper(header.text(key("TFORM")));
    FitsColumn column =
        ascii ? ascii_column(header, form, header.count(key("TBCOL"))) : binary_column(header, form, offset);
    if (column.first > row_bytes || column.bytes > row_bytes - column.first)
      header.fail("its columns do not fit its rows");
    column.type.scale = header.number(key("TSCAL"), 1);
    column.type.zero = header.number(key("TZERO"), 0);
    column.type.null = ascii ? header.text(key("TNULL")) : plain_null(header.text(key("TNULL")));
    offset += column.bytes;
    columns.push_back(std::move(column));
  }
  return columns;
}

std::string_view fits_cell(std::string_view row, std::string_view heap, const FitsColumn& column,
                           std::string& scratch) {
  if (column.in_heap) return binary_text(heap_items(row, heap, column).value_or(""), column.type, scratch);
  const std::string_view bytes = row.substr(column.first, column.bytes);
  return column.ascii ? ascii_cell(bytes, column, scratch) : binary_text(bytes, column.type, scratch);
}

bool lies_in_heap(std::string_view row, std::string_view heap, const FitsColumn& column) {
  return heap_items(row, heap, column).has_value();
}

}  // namespace stereoatlas::reading
