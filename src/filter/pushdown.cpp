#include "filter/pushdown.h"

#include <algorithm>
#include <map>

#include "filter/expression.h"
#include "filter/syntax.h"

namespace stereoatlas {
namespace {

// With more different conditions than this, trying them all costs more than reading the rows.
constexpr std::size_t kMostConditions = 16;

// The parts that must all hold. A mistake is left for the selection itself to report.
std::vector<Syntax> conditions_of(const StarWant& want) {
  std::vector<Syntax> parts;
  if (want.selection.where)
    Mistakes().attempt([&] { parts.push_back(parse_expression(*want.selection.where)); });
  for (std::size_t at = 0; at < parts.size();) {
    if (!parts[at].is("and")) {
      ++at;
      continue;
    }
    const std::vector<Syntax> inner = std::move(parts[at].operands);
    parts.insert(parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(at)), inner.begin(), inner.end());
  }
  return parts;
}

double distance_from_sun(const Place& place, const StarSource& known) {
  if (place.star.empty()) return length(place.point - kOrigin);
  for (const StarTable* table : {&known.stars, &known.builtin}) {
    if (const std::optional<Row> row = table->find(place.star)) return std::fmax(table->dist()[*row], 0);
  }
  return 0;
}

double reach_of_condition(const Syntax& part, const StarSource& known) {
  const bool at_most = part.is("<") || part.is("<=");
  if (!at_most && !part.is(">") && !part.is(">=")) return kInfinity;
  const Syntax& less = part.operands[at_most ? 0 : 1];
  const Syntax& more = part.operands[at_most ? 1 : 0];
  const auto is_column = [](const Syntax& one, std::string_view name) {
    return one.kind == Syntax::Kind::column && one.word == name;
  };
  if (more.kind != Syntax::Kind::number) return kInfinity;
  if (is_column(less, "dist")) return more.number;
  const bool from_a_star =
      less.kind == Syntax::Kind::call && less.word == "distance_to" && less.operands.size() == 1;
  return from_a_star ? more.number + distance_from_sun({.star = less.operands[0].word}, known) : kInfinity;
}

// A batch cannot know the stars of other batches, which is what names refer to.
bool needs_only_its_row(const Syntax& part) {
  return stars_in(part).empty() && std::ranges::none_of(columns_in(part), [](const std::string& column) {
           return same_letters(column, "name");
         });
}

bool is_cheap(const Syntax& part) {
  return std::ranges::all_of(
      columns_in(part), [](const std::string& column) { return column == "dist" || column == "parallax"; });
}

struct Condition {
  Syntax syntax;
  Frame frame;
};

// Keeps the rows for which any of the conditions holds.
RowFilter any_of_conditions(std::vector<Condition> conditions) {
  RowFilter filter;
  for (const Condition& condition : conditions)
    std::ranges::copy(columns_in(condition.syntax), std::back_inserter(filter.columns));
  filter.keep = [conditions = std::move(conditions)](const StarTable& batch) {
    std::vector<Row> kept;
    const std::vector<Row> rows = all_rows(batch.size());
    for (const Condition& condition : conditions) {
      std::vector<Row> both;
      std::ranges::set_union(kept, Expression(condition.syntax, {batch, batch, condition.frame}).filter(rows),
                             std::back_inserter(both));
      kept = std::move(both);
    }
    return kept;
  };
  return filter;
}

}  // namespace

Parsecs reach_of_wants(const std::vector<StarWant>& wants, const StarSource& known) {
  double farthest = 0;
  for (const StarWant& want : wants) {
    const SelectionOptions& selection = want.selection;
    double reach = selection.within ? selection.within->value +
                                          distance_from_sun(selection.around.value_or(Place{}), known)
                                    : kInfinity;
    for (const Syntax& part : conditions_of(want)) reach = std::min(reach, reach_of_condition(part, known));
    farthest = std::max(farthest, want.merged ? 2 * reach : reach);
  }
  return Parsecs(farthest);
}

std::vector<RowFilter> pushed_filters(const std::vector<StarWant>& wants, Parsecs reach) {
  std::vector<RowFilter> filters;
  if (reach.value < kInfinity) {
    filters.push_back({{}, [limit = reach.value * (1 + 1e-9)](const StarTable& batch) {
                         std::vector<Row> kept;
                         const std::span<const double> dist = batch.dist();
                         for (Row row = 0; row < dist.size(); ++row) {
                           if (dist[row] <= limit) kept.push_back(row);
                         }
                         return kept;
                       }});
  }
  std::map<std::pair<std::string, Frame>, Condition> distinct;
  for (const StarWant& want : wants) {
    std::vector<Syntax> parts = conditions_of(want);
    std::erase_if(parts, std::not_fn(needs_only_its_row));
    if (want.merged || parts.empty()) return filters;
    std::ranges::stable_partition(parts, is_cheap);
    distinct.try_emplace(
        {want.selection.where.value_or(Located<std::string>{}).value, want.frame},
        Condition{{.kind = Syntax::Kind::operation, .word = "and", .operands = std::move(parts)},
                  want.frame});
  }
  std::vector<Condition> conditions;
  for (auto& [key, condition] : distinct) conditions.push_back(std::move(condition));
  if (conditions.size() == 1) {
    // One at a time, so that each part's columns are parsed only for the rows that are left.
    for (Syntax& part : conditions[0].syntax.operands)
      filters.push_back(any_of_conditions({{std::move(part), conditions[0].frame}}));
  } else if (!conditions.empty() && conditions.size() <= kMostConditions) {
    filters.push_back(any_of_conditions(std::move(conditions)));
  }
  return filters;
}

std::vector<std::string> stars_named_in(const std::vector<StarWant>& wants) {
  std::vector<std::string> names;
  for (const StarWant& want : wants) {
    if (want.selection.around && !want.selection.around->star.empty())
      names.push_back(want.selection.around->star);
    for (const Syntax& part : conditions_of(want))
      std::ranges::copy(stars_in(part), std::back_inserter(names));
  }
  return names;
}

}  // namespace stereoatlas
