#include "import/recognize/column_values.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/cells/heading_rows.h"
#include "import/convert/astrometry.h"
#include "import/convert/sexagesimal.h"

namespace stereoatlas::reading {
namespace {

// "G2V", "M5.5", "DA2", "sdB5".
bool looks_like_spectral_type(std::string_view cell) {
  cell.remove_prefix(std::min(cell.find_first_not_of("esd"), cell.size()));
  const std::size_t digit = cell.find_first_of("0123456789");
  return !cell.empty() && std::string_view("OBAFGKMLTYDWCS").find(cell[0]) != std::string_view::npos &&
         (digit == 1 || (digit == 2 && (cell[0] == 'D' || cell[0] == 'W')));
}

bool value_suits(const RoleGuess& guess, std::string_view cell) {
  const double number = measured_value(cell, DecimalMark::point).value;
  // A spoiled number keeps a position's column in its role, so that the cell is named when it is read.
  const bool places = spec_of(guess.role).group == RoleGroup::coordinate || guess.role == Role::dist ||
                      guess.role == Role::parallax;
  if (places && guess.confidence == Confidence::firm && starts_as_number(cell)) return true;
  switch (guess.role) {
    case Role::epoch:
      return std::abs(year_in(cell) - 2000) <= 200;
    case Role::frame:
      return frame_named(cell).has_value();
    case Role::source_id:
      return !std::isnan(number) || cell.starts_with("Gaia");
    case Role::component:
      return cell.size() <= 2 && cell[0] >= 'A' && cell[0] <= 'Z';
    case Role::coordinates:
      return split_coordinates(without_footnotes(cell)).has_value();
    case Role::distance_modulus:
      return std::abs(number) < 40;
    case Role::redshift:
      return guess.confidence == Confidence::terse ? number > -0.01 && number < 8 : !std::isnan(number);
    case Role::spect:
      return guess.confidence == Confidence::firm || looks_like_spectral_type(cell);
    case Role::name:
      return guess.confidence == Confidence::firm || std::isnan(number);
    case Role::mag:
    case Role::other_mag:
    case Role::blue_mag:
      return guess.confidence == Confidence::firm ? !std::isnan(number) : std::abs(number) < 40;
    case Role::pm:
      return !std::isnan(number) || number_pair(cell).has_value();
    case Role::ra:
    case Role::dec:
    case Role::l:
    case Role::b:
    case Role::lon:
    case Role::lat:
    case Role::ra_hours:
    case Role::dec_degrees:
      return !std::isnan(number) || read_sexagesimal(without_footnotes(cell)).has_value();
    default:
      return spec_of(guess.role).measure == Measure::none || !std::isnan(number);
  }
}

// 999, -9999, 999.99
bool is_all_nines(double value) {
  return std::abs(value) >= 999 && exact_text(value).find_first_not_of("-9.") == std::string::npos;
}

// A value that fills most of a column of magnitudes as 0, or that is repeated nines beyond all the others.
std::optional<double> stand_in_among(Role role, const std::vector<double>& values) {
  const auto zeros = std::ranges::count(values, 0.0);
  if ((role == Role::mag || role == Role::absmag) && zeros >= 3 && zeros * 2 > std::ssize(values)) return 0;
  const double most = largest(values);
  for (const double value : {most, -most}) {
    if (is_all_nines(value) && std::ranges::count(values, value) >= 2) return value;
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> sample_cells(std::size_t field, bool numeric, const ReadingPlan& plan,
                                      const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  std::vector<std::string> cells;
  for (const Row row : evidence.rows(40)) {
    const std::string_view cell = reader.text(row, field);
    if (!cell.empty() && !(numeric && is_no_number(cell))) cells.emplace_back(cell);
  }
  return cells;
}

bool cells_suit(const RoleGuess& guess, const std::vector<std::string>& cells) {
  if (cells.empty())
    return guess.confidence != Confidence::loose &&
           (guess.confidence == Confidence::firm || guess.role != Role::spect);
  return std::ranges::count_if(cells, [&](const std::string& cell) { return value_suits(guess, cell); }) *
             2 >=
         std::ssize(cells);
}

std::vector<double> plain_values(Role role, const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  std::vector<double> values;
  if (!plan.has(role)) return values;
  const std::vector<Row> rows = evidence.rows(evidence.sample.size());
  const std::vector<double> bare = reader.bare_numbers(rows, role);
  values.reserve(rows.size());
  for (std::size_t at = 0; at < rows.size(); ++at) {
    if (!std::isnan(bare[at])) {
      values.push_back(bare[at]);
      continue;
    }
    const MeasuredValue cell = measured_value(reader.text(rows[at], role), plan.decimal_mark);
    if (!std::isnan(cell.value) && cell.unit.empty()) values.push_back(cell.value);
  }
  return values;
}

double largest(const std::vector<double>& values) {
  return values.empty() ? 0 : std::max(std::ranges::max(values), -std::ranges::min(values));
}

double median_of(std::vector<double> values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  if (values.empty()) return kMissing;
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

void find_placeholders(const Evidence& evidence, ReadingPlan& plan) {
  for (const Role role : {Role::mag, Role::absmag, Role::dist, Role::parallax, Role::pmra, Role::pmdec,
                          Role::rv, Role::redshift}) {
    if (plan.typed_in_job || !plan.has(role) || !plan.fields[plan[role].field].null.empty()) continue;
    const std::optional<double> value = stand_in_among(role, plain_values(role, plan, evidence));
    if (!value) continue;
    plan.fields[plan[role].field].null = exact_text(*value);
    plan.doubts.push_back(
        fmt::format("{} in '{}' is taken to mean unknown", exact_text(*value), plan.name_of(role)));
  }
}

}  // namespace stereoatlas::reading
