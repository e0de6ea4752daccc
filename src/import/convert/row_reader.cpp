#include "import/convert/row_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/convert/sexagesimal.h"
#include "table/csv/csv_text.h"

namespace stereoatlas::reading {
namespace {

bool may_be_negative(Role role) {
  using enum Role;
  return std::ranges::count(std::array{ra, l, lon, dist, parallax, parallax_error, distance_modulus, pm},
                            role) == 0;
}

std::string_view without_wide_spaces(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  while (text.starts_with(kNoBreakSpace)) text = trim(text.substr(kNoBreakSpace.size()));
  while (text.ends_with(kNoBreakSpace)) text = trim(text.substr(0, text.size() - kNoBreakSpace.size()));
  return text;
}

}  // namespace

std::optional<std::size_t> summary_label(const Batch& batch, Row row, std::size_t field_count) {
  constexpr std::array<std::string_view, 14> kLabels{
      "total", "totals", "grand total", "subtotal", "sum",    "average", "averages",
      "avg",   "mean",   "median",      "count",    "gesamt", "summe",   "totale"};
  if (row == 0 || row + kLastRowsChecked < batch.size()) return std::nullopt;
  for (std::size_t field = 0; field < std::min<std::size_t>(field_count, 3); ++field) {
    std::string_view cell = batch.cell(row, field);
    if (cell.empty() || (cell[0] >= '0' && cell[0] <= '9')) continue;
    cell = trim(cell.substr(0, cell.find_first_of(":(")));
    if (std::ranges::any_of(kLabels, [&](std::string_view label) { return same_letters(label, cell); }))
      return field;
  }
  return std::nullopt;
}

// "null" in a column of names is a name, unless other cells show that the file marks missing values so.
bool RowReader::is_named_null(std::size_t field) {
  if (field != plan_[Role::name].field && field != plan_[Role::proper].field) return false;
  if (!null_is_mark_) {
    std::size_t count = 0;
    for (Row row = 0; row < batch_.size() && count < 2; ++row) {
      for (std::size_t at = 0; at < plan_.fields.size(); ++at)
        count += batch_.cell(row, at) == "null" ? 1 : 0;
    }
    null_is_mark_ = count >= 2;
  }
  return !*null_is_mark_;
}

std::string_view RowReader::text(Row row, std::size_t field) {
  std::string_view cell = batch_.cell(row, field);
  if (cell.empty()) return cell;
  const auto beyond_ascii = [](char c) { return static_cast<unsigned char>(c) > 127; };
  if (const auto count = std::ranges::count_if(cell, beyond_ascii); count > 0) {
    mended_ = mend_utf8(cell);
    // Western words have few accented letters; in Cyrillic or Asian code pages nearly every byte is one.
    met_foreign_text_ |= mended_ != cell && count >= 4 && count * 2 > std::ssize(cell);
    cell = without_wide_spaces(mended_);
  }
  if (cell == plan_.fields[field].null) return {};
  if (!plan_.own_output && is_null_mark(cell)) return cell == "null" && is_named_null(field) ? "null" : "";
  return without_formula_guard(cell);
}

bool RowReader::may_be_plain(Role role) const {
  return plan_.decimal_mark != DecimalMark::comma && plan_.fields[plan_[role].field].null.empty();
}

// The quick way, which nearly every cell takes; NaN if it needs more thought.
[[gnu::always_inline]] inline double RowReader::plain_number(std::string_view cell, Role role) const {
  const RoleColumn& column = plan_[role];
  return may_be_plain(role) ? column.unit.linear(number_in(cell)) * column.scale : kMissing;
}

double RowReader::measured(std::string_view cell, Role role) const {
  const RoleColumn& column = plan_[role];
  if (column.of_pair) {
    const auto pair = number_pair(cell);
    return pair ? pair->at(*column.of_pair) * column.scale : kMissing;
  }
  const MeasuredValue measured = measured_value(cell, plan_.decimal_mark);
  const Measure wanted = spec_of(role).measure;
  // "06-45" is no range.
  if (measured.range && spec_of(role).group != RoleGroup::other) return kMissing;
  if (measured.bracketed && may_be_negative(role)) return kMissing;
  // Letters after a magnitude are its band or a remark. After a length they could be a unit.
  const bool flagged = (wanted == Measure::magnitude && measured.unit != "mmag") || measured.unit == "est";
  if (measured.unit.empty() || flagged) return column.unit.linear(measured.value) * column.scale;
  const std::optional<ColumnUnit> unit = read_unit(measured.unit);
  if (!unit || unit->measure != wanted) return kMissing;
  RoleColumn own;
  own.set_unit(role, *unit);
  return measured.value * own.scale;
}

double RowReader::present_number(Row row, Role role) {
  const std::string_view raw = batch_.cell(row, plan_[role].field);
  if (raw.empty()) return kMissing;
  if (const double value = plain_number(raw, role); !std::isnan(value)) return value;
  const std::string_view cell = text(row, role);
  if (cell.empty() || is_no_number(without_footnotes(cell)) ||
      (plan_[role].of_pair && cell.starts_with('~')) ||
      number_in(cell) == number_in(plan_.fields[plan_[role].field].null))
    return kMissing;
  const double value = measured(cell, role);
  if (std::isnan(value) && may_be_negative(role) && measured_value(cell, plan_.decimal_mark).bracketed)
    complain(row, role, "could be a negative number or a doubtful one, so write its sign");
  else if (std::isnan(value))
    complain(row, role,
             !std::isnan(measured_value(cell, plan_.decimal_mark).value) ||
                     std::isnan(measured_value(cell, DecimalMark::comma).value) ||
                     cell.find(',') == std::string_view::npos
                 ? "is not a number"
                 : "could have a decimal comma or a mark of thousands");
  return value;
}

std::vector<double> RowReader::bare_numbers(std::span<const Row> rows, Role role) const {
  return plan_.has(role) && may_be_plain(role) ? batch_.plain_numbers(rows, plan_[role].field)
                                               : std::vector(rows.size(), kMissing);
}

std::vector<double> RowReader::numbers(std::span<const Row> rows, Role role) {
  const RoleColumn& column = plan_[role];
  std::vector<double> values =
      column.unit.log_base == 0 ? bare_numbers(rows, role) : std::vector(rows.size(), kMissing);
  if (!plan_.has(role)) return values;
  const double scale = column.scale;
  for (const Row* row = rows.data(); double& value : values) {
    value = std::isnan(value) ? present_number(*row, role) : value * scale;
    ++row;
  }
  return values;
}

double RowReader::angle(Row row, Role role, bool hours) {
  if (const double value = plain_number(batch_.cell(row, plan_[role].field), role); !std::isnan(value))
    return value;
  const std::string_view cell = without_footnotes(text(row, role));
  const std::optional<Sexagesimal> angle = read_sexagesimal(cell);
  if (!angle || (angle->parts == 1 && angle->mark == Sexagesimal::Mark::none && cell.back() != 'N' &&
                 cell.back() != 'S')) {
    // No angle is in the thousands.
    if (angle && cell.find(',') != std::string_view::npos) return angle->value * plan_[role].scale;
    return present_number(row, role);
  }
  if (angle->mark != Sexagesimal::Mark::none) hours = angle->mark == Sexagesimal::Mark::hours;
  return hours ? angle->value * 15 : angle->value;
}

void RowReader::complain(Row row, std::size_t field, std::string_view problem) {
  complaints_.try_emplace(
      row, fmt::format("'{}' in the column '{}' {}", mend_utf8(batch_.cell(row, field).substr(0, 60)),
                       plan_.fields[field].name, problem));
}

}  // namespace stereoatlas::reading
