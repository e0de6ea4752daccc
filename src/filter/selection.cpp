#include "filter/selection.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "filter/expression.h"
#include "filter/syntax.h"

namespace stereoatlas {
namespace {

std::vector<Row> rows_with_a_place(const StarTable& stars) {
  const std::span<const double> dist = stars.dist();
  std::vector<Row> rows(dist.size());
  std::size_t count = 0;
  for (Row row = 0; row < dist.size(); ++row) {
    rows[count] = row;
    count += std::isnan(dist[row]) ? 0 : 1;
  }
  rows.resize(count);
  return rows;
}

// Keeps the `count` rows with the least key, in table order. Rows with no key go.
template <class Key>
void keep_least(std::vector<Row>& rows, int count, Key key) {
  std::vector<std::pair<double, Row>> ranked;
  ranked.reserve(rows.size());
  for (const Row row : rows) {
    if (const double value = key(row); !std::isnan(value)) ranked.emplace_back(value, row);
  }
  const auto kept = std::min(std::ssize(ranked), std::ptrdiff_t{std::max(count, 0)});
  std::ranges::nth_element(ranked, ranked.begin() + kept);
  rows.clear();
  for (const auto& [value, row] : std::span(ranked).first(kept)) rows.push_back(row);
  std::ranges::sort(rows);
}

// Throws if `where` alone leaves nothing, naming the part of it that took the last star.
void blame_where(const StarSource& source, const Located<std::string>& where, std::vector<Row>& rows) {
  const Syntax whole = parse_expression(where);
  for (const Syntax& part : whole.is("and") ? std::span(whole.operands) : std::span(&whole, 1)) {
    const std::size_t before = rows.size();
    std::vector<Row> passed = Expression(part, source).filter(rows);
    if (passed.empty()) {
      std::string remedy = "Loosen the condition.";
      for (const std::string& column : columns_in(part)) {
        const Syntax name{.kind = Syntax::Kind::column, .word = column};
        if (Expression({.kind = Syntax::Kind::call, .word = "has", .operands = {name}}, source)
                .filter(rows)
                .empty())
          remedy = fmt::format("None of them has a value for '{}'.", column);
      }
      throw Error(
          part.location,
          fmt::format("no star is selected: '{}' is true for none of {}",
                      where.value.substr(part.begin, part.end - part.begin), count_of(before, "star")),
          remedy);
    }
    rows = std::move(passed);
  }
}

[[noreturn]] void explain_empty(const StarSource& source, const SelectionOptions& options, Unplaced unplaced,
                                SpacePoint center) {
  const StarTable& stars = source.stars;
  if (stars.size() == 0) {
    throw Error(options.where ? options.where->location : options.location,
                options.where
                    ? fmt::format("no star is selected: the catalog has none for which '{}' is true",
                                  options.where->value)
                    : "no star is selected: the catalog has none in that volume");
  }
  std::vector<Row> rows =
      unplaced == Unplaced::keep && !options.within ? all_rows(stars.size()) : rows_with_a_place(stars);
  if (rows.empty()) {
    throw Error(options.location,
                fmt::format("no star is selected: none of {} has a distance", count_of(stars.size(), "star")),
                "Only a sky chart can show stars with no distance.");
  }
  if (options.where) blame_where(source, *options.where, rows);
  double least = kInfinity;
  for (const Row row : rows) least = std::min(least, distance_from_center(stars, center, row));
  throw Error(options.location,
              fmt::format("no star is selected: 'within: {} pc' leaves none of {}",
                          short_number(options.within.value_or(0_pc).value), count_of(rows.size(), "star")),
              fmt::format("The nearest is {} pc from the center.", short_number(least)));
}

}  // namespace

double distance_from_center(const StarTable& stars, SpacePoint center, Row row) {
  return center == stars.viewpoint() ? stars.dist()[row] : distance(stars.positions()[row], center).value;
}

void keep_within(std::vector<Row>& rows, const StarTable& stars, SpacePoint center, Parsecs radius) {
  const auto keep = [&](const auto& distance_of) {
    // With no branch, since no processor can foresee which rows are near.
    std::size_t kept = 0;
    for (const Row row : rows) {
      rows[kept] = row;
      kept += distance_of(row) <= radius.value ? 1 : 0;
    }
    rows.resize(kept);
  };
  if (center == stars.viewpoint()) return keep([dist = stars.dist()](Row row) { return dist[row]; });
  keep([&, positions = stars.positions()](Row row) { return distance(positions[row], center).value; });
}

std::vector<Row> rows_within(const StarTable& stars, SpacePoint center, Parsecs radius) {
  // The distances alone rule out all but a shell, and are a third of the bytes of the positions.
  const double middle = distance(center, stars.viewpoint()).value;
  const double slack = radius.value + 1e-6 * (middle + radius.value);
  const std::span<const double> dist = stars.dist();
  std::vector<Row> rows;
  for (Row row = 0; row < dist.size(); ++row) {
    if (std::abs(dist[row] - middle) <= slack) rows.push_back(row);
  }
  keep_within(rows, stars, center, radius);
  return rows;
}

std::vector<Row> select_stars(const StarSource& source, const SelectionOptions& options, Unplaced unplaced) {
  const StarTable& stars = source.stars;
  Mistakes mistakes;
  std::optional<Expression> where;
  SpacePoint center;
  if (options.where) mistakes.attempt([&] { where.emplace(*options.where, source); });
  if (options.around) mistakes.attempt([&] { center = source.locate_in_icrs(*options.around); });
  mistakes.throw_if_any();

  // The volume goes first, being quicker than `where` and giving the same result.
  std::vector<Row> rows = options.within               ? rows_within(stars, center, *options.within)
                          : unplaced == Unplaced::keep ? all_rows(stars.size())
                                                       : rows_with_a_place(stars);
  rows.erase(std::ranges::lower_bound(rows, source.first_added), rows.end());
  if (where) rows = where->filter(rows);
  if (rows.empty() && source.first_added != kNoRow) return rows;
  if (rows.empty()) explain_empty(source, options, unplaced, center);

  const auto limit = [&](std::string_view key, std::optional<int> count, std::string_view needs, auto rank) {
    const std::size_t before = rows.size();
    if (count) keep_least(rows, *count, rank);
    if (!rows.empty()) return;
    throw Error(options.location,
                fmt::format("no star is selected: '{}: {}' leaves none of {}", key, count.value_or(0),
                            count_of(before, "star")),
                fmt::format("It needs a count of 1 or more, and stars with {}.", needs));
  };
  limit("brightest", options.brightest, "a magnitude", [mag = stars.mag()](Row row) { return mag[row]; });
  limit("nearest", options.nearest, "a distance",
        [&](Row row) { return distance_from_center(stars, center, row); });
  if (const auto& cube = options.sector) {
    std::erase_if(rows, [&, turn = frame_from_icrs(source.frame)](Row row) {
      const Vec3 offset = turn * stars.positions()[row] - cube->center;
      return !(std::max({std::abs(offset.x), std::abs(offset.y), std::abs(offset.z)}) <=
               cube->half_side.value);
    });
  }
  return rows;
}

}  // namespace stereoatlas
