#include "filter/pushdown.h"

#include <algorithm>
#include <map>

#include "filter/expression.h"
#include "table/motion.h"
#include "table/star_builder.h"

namespace stereoatlas {
namespace {

constexpr double kWithRounding = 1 + 1e-9;
// A star's `dist` is from the file's epoch, and its position from J2000.0.
constexpr double kLeewayForDist = 1.25;

template <class Test>
std::vector<Row> rows_where(std::size_t size, const Test& test) {
  std::vector<Row> rows;
  for (Row row = 0; row < size; ++row) {
    if (test(row)) rows.push_back(row);
  }
  return rows;
}

bool is_cheap(const Syntax& part) {
  return std::ranges::all_of(
      columns_in(part), [](const std::string& column) { return column == "dist" || column == "parallax"; });
}

bool needs_positions(const StarBounds& bounds) { return bounds.is_moved() || bounds.center != kOrigin; }

bool leaves_out_nothing(const StarBounds& bounds) {
  return bounds.conditions.empty() && bounds.radius.value == kInfinity && bounds.faintest == kInfinity;
}

RowFilter filter_by_bounds(std::vector<StarBounds> all) {
  std::vector<std::string> columns = columns_for(all);
  return {std::move(columns), [all = std::move(all)](const StarTable& batch) {
            std::vector<bool> kept(batch.size());
            for_each_match(
                all, batch,
                [&](std::size_t /*index*/, const StarTable& /*seen*/, const std::vector<Row>& rows) {
                  for (const Row row : rows) kept[row] = true;
                });
            return rows_where(batch.size(), [&](Row row) { return kept[row]; });
          }};
}

// Those of `rows` that lie within the bounds. `stars` is at their epoch and viewpoint.
std::vector<Row> rows_within_bounds(const StarBounds& bounds, const StarTable& stars, std::vector<Row> rows) {
  if (const Parsecs limit = bounds.radius * kWithRounding; limit.value < kInfinity)
    keep_within(rows, stars, bounds.center, limit);
  if (bounds.faintest < kInfinity)
    std::erase_if(rows, [&, mag = stars.mag()](Row row) { return !(mag[row] <= bounds.faintest + 1e-9); });
  for (const Syntax& part : bounds.conditions)
    rows = Expression(part, {stars, {}, bounds.frame}).filter(rows);
  return rows;
}

// The bounds that share an epoch and a viewpoint, so that a batch is moved once for them all.
std::vector<std::vector<std::size_t>> grouped_by_view(const std::vector<StarBounds>& all) {
  std::map<std::array<double, 4>, std::vector<std::size_t>> by_view;
  for (std::size_t index = 0; index < all.size(); ++index) {
    const SpacePoint from = all[index].viewpoint;
    by_view[{all[index].epoch.value_or(kInfinity), from.x, from.y, from.z}].push_back(index);
  }
  std::vector<std::vector<std::size_t>> groups;
  groups.reserve(by_view.size());
  for (auto& [view, group] : by_view) groups.push_back(std::move(group));
  return groups;
}

}  // namespace

std::vector<std::string> columns_for(const std::vector<StarBounds>& all) {
  std::vector<std::string> columns;
  for (const StarBounds& bounds : all) {
    if (needs_positions(bounds)) columns.emplace_back("x");
    if (bounds.faintest < kInfinity) columns.emplace_back("mag");
    for (const Syntax& part : bounds.conditions)
      std::ranges::copy(columns_in(part), std::back_inserter(columns));
  }
  std::ranges::sort(columns);
  columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
  return columns;
}

void for_each_match(const std::vector<StarBounds>& all, const StarTable& batch, const MatchVisitor& use) {
  const StarTable whole =
      std::ranges::any_of(all, &StarBounds::is_moved) ? complete_table(batch.columns()) : batch;
  for (const std::vector<std::size_t>& group : grouped_by_view(all)) {
    const StarBounds& view = all[group.front()];
    const StarTable seen = seen_from(view.epoch ? at_epoch(whole, *view.epoch) : whole, view.viewpoint);
    // A series has many small spheres, and one sphere around them all rules out most rows.
    StarBounds around_all{.center = all[group.front()].center, .radius = 0_pc};
    for (const std::size_t index : group)
      around_all.radius =
          std::max(around_all.radius, distance(all[index].center, around_all.center) + all[index].radius);
    around_all.radius = around_all.radius * kLeewayForDist;
    const std::vector<Row> near = rows_within_bounds(around_all, seen, all_rows(seen.size()));
    for (const std::size_t index : group) use(index, seen, rows_within_bounds(all[index], seen, near));
  }
}

std::optional<RowFilter> distance_filter(const std::vector<StarBounds>& all) {
  double limit = 0;
  double years = 0;
  for (const StarBounds& bounds : all) {
    limit = std::max(limit, farthest_from_sun(bounds).value * kWithRounding);
    years = std::max(years, std::abs(bounds.epoch.value_or(2000) - 2000));
  }
  if (limit == kInfinity) return std::nullopt;
  // `within` tests `dist` too, but these go by positions alone.
  const auto goes_by_position = [](const StarBounds& one) {
    return one.is_moved() || (one.nearest && one.center != kOrigin);
  };
  if (std::ranges::none_of(all, goes_by_position)) {
    return RowFilter{{}, [limit](const StarTable& batch) {
                       return rows_where(batch.size(),
                                         [&, dist = batch.dist()](Row row) { return dist[row] <= limit; });
                     }};
  }
  return RowFilter{{"x"}, [limit, years](const StarTable& batch) {
                     const StarTable stars = complete_table(batch.columns());
                     return rows_where(stars.size(), [&](Row row) {
                       const double start =
                           std::min(stars.dist()[row], length(stars.positions()[row] - kOrigin));
                       return start <= limit + length(stars.velocity(row)) * years * kWithRounding;
                     });
                   }};
}

std::vector<RowFilter> pushed_filters(const std::vector<StarBounds>& all) {
  if (std::ranges::any_of(all, leaves_out_nothing)) return {};
  std::vector<RowFilter> filters;
  if (std::optional<RowFilter> first = distance_filter(all)) filters.push_back(*std::move(first));
  if (all.size() != 1 || all[0].is_moved()) {
    filters.push_back(filter_by_bounds(all));
    return filters;
  }
  // One condition at a time, so that each one's columns are parsed only for the rows that are left.
  StarBounds rest = all[0];
  std::ranges::stable_partition(rest.conditions, is_cheap);
  for (const Syntax& part : rest.conditions)
    filters.push_back(filter_by_bounds({{.frame = rest.frame, .conditions = {part}}}));
  rest.conditions.clear();
  if (!leaves_out_nothing(rest)) filters.push_back(filter_by_bounds({rest}));
  return filters;
}

}  // namespace stereoatlas
