#include "catalog/convert/row_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "catalog/convert/sexagesimal.h"
#include "catalog/csv_text.h"
#include "core/encoding.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

std::string_view without_wide_spaces(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  while (text.starts_with(kNoBreakSpace)) text = trim(text.substr(kNoBreakSpace.size()));
  while (text.ends_with(kNoBreakSpace)) text = trim(text.substr(0, text.size() - kNoBreakSpace.size()));
  return text;
}

}  // namespace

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
  if (cell == plan_.fields[field].null || (!plan_.own_output && is_null_mark(cell))) return {};
  return without_formula_guard(cell);
}

// The quick way, which nearly every cell takes; NaN if it needs more thought.
double RowReader::plain_number(std::string_view cell, Role role) const {
  const RoleColumn& column = plan_[role];
  if (plan_.decimal_mark == DecimalMark::comma || !plan_.fields[column.field].null.empty()) return kMissing;
  return number_in(cell) * column.scale;
}

double RowReader::measured(std::string_view cell, Role role) const {
  const MeasuredValue measured = measured_value(cell, plan_.decimal_mark);
  if (measured.unit.empty()) return measured.value * plan_[role].scale;
  const std::optional<ColumnUnit> unit = read_unit(measured.unit);
  if (!unit || unit->measure != spec_of(role).measure) return kMissing;
  RoleColumn own;
  own.set_unit(role, *unit);
  return measured.value * own.scale;
}

double RowReader::present_number(Row row, Role role) {
  const std::string_view raw = batch_.cell(row, plan_[role].field);
  if (raw.empty()) return kMissing;
  if (const double value = plain_number(raw, role); !std::isnan(value)) return value;
  const std::string_view cell = text(row, role);
  if (cell.empty() || is_no_number(cell) ||
      number_in(cell) == number_in(plan_.fields[plan_[role].field].null))
    return kMissing;
  const double value = measured(cell, role);
  if (std::isnan(value))
    complain(
        row, role,
        std::isnan(measured_value(cell, DecimalMark::comma).value) || cell.find(',') == std::string_view::npos
            ? "is not a number"
            : "could have a decimal comma or a mark of thousands");
  return value;
}

double RowReader::angle(Row row, Role role, bool hours) {
  if (const double value = plain_number(batch_.cell(row, plan_[role].field), role); !std::isnan(value))
    return value;
  const std::string_view cell = text(row, role);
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

void RowReader::complain(Row row, Role role, std::string_view problem) {
  complaints_.try_emplace(row, fmt::format("'{}' in the column '{}' {}",
                                           mend_utf8(batch_.cell(row, plan_[role].field).substr(0, 60)),
                                           plan_.name_of(role), problem));
}

}  // namespace stereoatlas::reading
