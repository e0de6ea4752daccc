#include "filter/star_bounds.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "sky/deep_sky/deep_sky.h"
#include "table/motion.h"

namespace stereoatlas {
namespace {

// About 1000 km/s, which is past the Galaxy's escape speed.
constexpr double kFastestParsecsPerYear = 0.001;

// The parts that must all hold. A mistake is left for the selection itself to report.
std::vector<Syntax> conditions_of(const StarQuery& query) {
  std::vector<Syntax> parts;
  if (query.selection.where)
    Mistakes().attempt([&] { parts.push_back(parse_expression(*query.selection.where)); });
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

// A batch cannot know the stars of other batches, which is what names refer to.
bool needs_more_than_its_row(const Syntax& part, const StarQuery& query) {
  return !stars_in(part).empty() || std::ranges::any_of(columns_in(part), [&](const std::string& column) {
    return same_letters(column, "name") ||
           (query.has_horizon && (same_letters(column, "alt") || same_letters(column, "az")));
  });
}

bool is_distance_to(const Syntax& part, std::size_t operands) {
  return part.kind == Syntax::Kind::call && part.word == "distance_to" && part.operands.size() == operands;
}

// In the ICRS at the query's epoch; nothing for a star that is unknown or has no distance.
std::optional<SpacePoint> place_at_epoch(const Place& place, const StarQuery& query,
                                         const StarSource& known) {
  if (place.star.empty()) return icrs_from_frame(place.frame.value_or(query.frame)) * place.point;
  for (const StarTable* table : {&known.stars, &known.builtin}) {
    const std::optional<Row> row = table->find(place.star);
    if (!row) continue;
    const StarTable star = table->take(std::span(&*row, 1));
    const SpacePoint point = (query.epoch ? at_epoch(star, *query.epoch) : star).positions()[0];
    return is_placed(point) ? std::optional(point) : std::nullopt;
  }
  // With no stars known, the name may yet be that of a star in the file.
  const std::optional<Row> object = known.builtin.size() > 0 ? find_object(place.star) : std::nullopt;
  const SpacePoint point = object ? deep_sky_objects().positions()[*object] : kNowhere;
  return is_placed(point) ? std::optional(point) : std::nullopt;
}

// Turns distance_to("Vega") into distance_to(x, y, z). False if a star has no known place.
bool put_in_coordinates(Syntax& part, const StarQuery& query, const StarSource& known) {
  if (!is_distance_to(part, 1) || part.operands[0].kind != Syntax::Kind::text)
    return std::ranges::all_of(part.operands,
                               [&](Syntax& one) { return put_in_coordinates(one, query, known); });
  const std::optional<SpacePoint> place = place_at_epoch({.star = part.operands[0].word}, query, known);
  if (!place) return false;
  const SpacePoint point = frame_from_icrs(query.frame) * *place;
  part.operands = {{.number = point.x}, {.number = point.y}, {.number = point.z}};
  return true;
}

double farthest_by_condition(const Syntax& part, SpacePoint viewpoint) {
  const bool at_most = part.is("<") || part.is("<=");
  if (!at_most && !part.is(">") && !part.is(">=")) return kInfinity;
  const Syntax& less = part.operands[at_most ? 0 : 1];
  const Syntax& more = part.operands[at_most ? 1 : 0];
  if (more.kind != Syntax::Kind::number) return kInfinity;
  if (less.kind == Syntax::Kind::column && less.word == "dist")
    return more.number + length(viewpoint - kOrigin);
  if (!is_distance_to(less, 3)) return kInfinity;
  double square = 0;
  for (const Syntax& written : less.operands) {
    const Syntax& size = written.is("negative") ? written.operands[0] : written;
    if (size.kind != Syntax::Kind::number) return kInfinity;
    square += size.number * size.number;
  }
  return more.number + std::sqrt(square);
}

std::string syntax_key(const Syntax& part) {
  std::string key = fmt::format("({} {}:{} {} {}", static_cast<int>(part.kind), part.word.size(), part.word,
                                part.number, name_of(part.dimension));
  for (const Syntax& operand : part.operands) key += syntax_key(operand);
  return key + ")";
}

std::string point_key(SpacePoint point) { return fmt::format("{} {} {}", point.x, point.y, point.z); }

std::string key_without_sphere(const StarBounds& bounds) {
  std::string key =
      fmt::format("{} {} {} {} {} {} {}", bounds.epoch.value_or(kInfinity), point_key(bounds.viewpoint),
                  name_of(bounds.frame), bounds.unplaced == Unplaced::keep, bounds.faintest,
                  bounds.brightest.value_or(0), bounds.nearest.value_or(0));
  for (const Syntax& part : bounds.conditions) key += syntax_key(part);
  return key;
}

}  // namespace

std::vector<std::string> stars_named_in(const StarQuery& query) {
  std::vector<std::string> names;
  for (const std::optional<Place>& place : {query.selection.around, query.observer}) {
    if (place && !place->star.empty()) names.push_back(place->star);
  }
  for (const Syntax& part : conditions_of(query))
    std::ranges::copy(stars_in(part), std::back_inserter(names));
  return names;
}

std::optional<StarBounds> bounds_of(const StarQuery& query, const StarSource& known) {
  const SelectionOptions& selection = query.selection;
  const std::optional<SpacePoint> viewpoint = place_at_epoch(query.observer.value_or(Place{}), query, known);
  const std::optional<SpacePoint> center = place_at_epoch(selection.around.value_or(Place{}), query, known);
  std::vector<Syntax> parts = conditions_of(query);
  if (!viewpoint || !center ||
      !std::ranges::all_of(parts, [&](Syntax& part) { return put_in_coordinates(part, query, known); }))
    return std::nullopt;
  const bool is_whole =
      std::erase_if(parts, [&](const Syntax& part) { return needs_more_than_its_row(part, query); }) == 0;
  return StarBounds{.epoch = query.epoch,
                    .viewpoint = *viewpoint,
                    .frame = query.frame,
                    .unplaced = query.unplaced,
                    .center = *center,
                    .radius = selection.within.value_or(Parsecs(kInfinity)),
                    .conditions = std::move(parts),
                    .brightest = is_whole ? selection.brightest : std::nullopt,
                    .nearest = is_whole && !selection.brightest ? selection.nearest : std::nullopt};
}

StarBounds bounds_for_one_reading(const StarQuery& query) {
  const std::optional<SpacePoint> viewpoint = place_at_epoch(query.observer.value_or(Place{}), query, {});
  StarBounds bounds{.epoch = query.epoch, .viewpoint = viewpoint.value_or(kOrigin), .frame = query.frame};
  if (const auto center = place_at_epoch(query.selection.around.value_or(Place{}), query, {})) {
    bounds.center = *center;
    bounds.radius = query.selection.within.value_or(bounds.radius);
  }
  if (viewpoint) bounds.conditions = conditions_of(query);
  std::erase_if(bounds.conditions, [&](const Syntax& part) { return needs_more_than_its_row(part, query); });
  return bounds;
}

StarBounds bounds_before_merging(const StarBounds& bounds) {
  const double years = std::abs(bounds.epoch.value_or(2000) - 2000);
  return {.epoch = bounds.epoch,
          .radius = farthest_from_sun(bounds) * 2 + Parsecs(years * kFastestParsecsPerYear)};
}

Parsecs farthest_from_sun(const StarBounds& bounds) {
  double farthest = length(bounds.center - kOrigin) + bounds.radius.value;
  for (const Syntax& part : bounds.conditions)
    farthest = std::min(farthest, farthest_by_condition(part, bounds.viewpoint));
  return Parsecs(farthest);
}

bool covers(const StarBounds& outer, const StarBounds& inner) {
  // The nearest or brightest few of a larger sphere may all lie outside the smaller.
  const bool holds_sphere = outer.brightest || outer.nearest
                                ? outer.center == inner.center && outer.radius == inner.radius
                                : distance(outer.center, inner.center) + inner.radius <= outer.radius;
  return holds_sphere && key_without_sphere(outer) == key_without_sphere(inner);
}

std::string key_of(const StarBounds& bounds) {
  return fmt::format("{} {} {}", point_key(bounds.center), bounds.radius.value, key_without_sphere(bounds));
}

}  // namespace stereoatlas
