#include "plate/plate_scene.h"

#include <algorithm>

#include "filter/expression.h"
#include "plate/warp/warp_space.h"
#include "scene/figure_choice.h"
#include "scene/figures.h"
#include "scene/own_links.h"
#include "scene/regions.h"
#include "scene/routes.h"
#include "table/motion.h"

namespace stereoatlas {
namespace {

bool are_same_stars(const StarTable& one, const StarTable& other) {
  return one.columns().positions == other.columns().positions;
}

StarSource source_for(const PlateOptions& options, const StarTable& stars, const StarTable& builtin) {
  StarSource source{stars, builtin, options.frame, options.language};
  const bool is_builtin = are_same_stars(stars, builtin);
  const auto change = [&](const auto& changed) {
    source.stars = changed(source.stars);
    source.builtin = is_builtin ? source.stars : changed(source.builtin);
  };
  if (options.epoch) change([&](const StarTable& table) { return at_epoch(table, *options.epoch); });
  if (std::optional<Place> place = options.view->observer()) {
    // Found in the ICRS, so that an observer on a star is exactly on it.
    place->frame = place->frame.value_or(options.frame);
    const SpacePoint viewpoint =
        StarSource{source.stars, source.builtin, Frame::equatorial, options.language}.locate(*place);
    change([&](const StarTable& table) { return seen_from(table, viewpoint); });
  }
  options.view->add_columns(source, options);
  return source;
}

Scene scene_of_rows(const PlateOptions& options, StarSource source, std::vector<Row> rows) {
  Scene scene = make_scene(std::move(source), std::move(rows), options.stars, options.links.rule);
  scene.naming = options.naming;
  return scene;
}

// The brightest first. A star whose parallax is too small to measure is far away, so a plate of a small
// volume lacks none.
std::vector<Row> bright_stars_without_distance(const PlateScene& plate) {
  constexpr Parsecs kMeasuredWell{200};
  const SelectionOptions& selection = plate.options->stars;
  const StarSource& source = plate.scene.source;
  const StarTable& stars = source.stars;
  if (selection.nearest || selection.sector || selection.within.value_or(kMeasuredWell) < kMeasuredWell)
    return {};
  double faintest = 6.5;
  if (selection.brightest)
    faintest = std::min(
        faintest,
        stars.mag()[std::ranges::max(plate.scene.rows, {}, [&](Row row) { return stars.mag()[row]; })]);
  std::vector<Row> rows;
  const std::span<const double> dist = stars.dist(), mag = stars.mag();
  for (Row row = 0; row < dist.size(); ++row) {
    if (std::isnan(dist[row]) && mag[row] <= faintest &&
        is_more_familiar(stars.name_kind(row), NameKind::gliese))
      rows.push_back(row);
  }
  std::erase_if(rows, [shapes = ObjectShapes(stars)](Row row) { return shapes.of(row).has_value(); });
  if (selection.where) rows = Expression(*selection.where, source).filter(rows);
  std::ranges::stable_sort(rows, {}, [&](Row row) { return mag[row]; });
  return rows;
}

SelectionOptions selection_of(const PlateOptions& options, bool is_builtin) {
  SelectionOptions selection = options.stars;
  const std::string_view usual = options.view->conventions().builtin_where;
  const bool is_stated = selection.where || selection.within || selection.brightest || selection.nearest;
  if (!usual.empty() && !is_stated && is_builtin) selection.where = {std::string(usual), selection.location};
  return selection;
}

// A figure that a camera plate names brings its stars along.
std::vector<Row> rows_for(const PlateOptions& options, const StarSource& source, bool is_builtin,
                          const Constellations& constellations) {
  const bool in_space = options.view->conventions().needs_distances;
  std::vector<Row> rows =
      select_stars(source, selection_of(options, is_builtin), in_space ? Unplaced::drop : Unplaced::keep);
  if (!in_space || !options.guides) return rows;
  for (const Guide& guide : *options.guides) {
    for (const Row row : rows_brought_by(with_english_names(guide, constellations, options.language),
                                         source.stars, constellations)) {
      if (is_placed(source.stars.positions()[row])) rows.push_back(row);
    }
  }
  std::ranges::sort(rows);
  rows.erase(std::ranges::unique(rows).begin(), rows.end());
  return rows;
}

}  // namespace

StarSource source_of(const PlateOptions& options, const StarTable& stars, const StarTable& builtin) {
  return source_for(options, stars, builtin);
}

Scene select_scene(const PlateOptions& options, const StarTable& stars, const StarTable& builtin,
                   const Constellations& constellations) {
  StarSource source = source_for(options, stars, builtin);
  std::vector<Row> rows = rows_for(options, source, are_same_stars(stars, builtin), constellations);
  return scene_of_rows(options, std::move(source), std::move(rows));
}

PlateScene prepare_plate(const PlateOptions& options, const StarTable& stars, const StarTable& builtin,
                         const Constellations& constellations, FrameWishes wishes) {
  StarSource source = source_for(options, stars, builtin);
  std::vector<Row> rows = rows_for(options, source, are_same_stars(stars, builtin), constellations);
  const std::size_t selected = rows.size();
  if (!wishes.has_room_for_all) options.view->drop_outliers(rows, source, options);
  PlateScene plate{&options, &constellations, scene_of_rows(options, std::move(source), std::move(rows))};
  plate.outliers = selected - plate.scene.rows.size();
  plate.viewpoint = options.view->resolve(plate);
  plate.bodies = bodies_among_stars(plate.scene);
  plate.objects.resize(plate.bodies.empty() ? 0 : plate.scene.rows.size());
  for (const Body& body : plate.bodies) plate.objects[body.star] = true;
  if (plate.conventions().needs_distances) plate.left_out = bright_stars_without_distance(plate);
  std::ranges::move(add_own_links(plate.scene, options.links.own), std::back_inserter(plate.warnings));
  add_routes(plate.scene, options.routes, options.unit);
  std::ranges::move(add_regions(plate.scene, options.regions), std::back_inserter(plate.warnings));
  plate.viewpoint->aim(plate, wishes.shape);
  for (const Guide& guide : options.guides ? *options.guides : plate.viewpoint->usual_guides(plate)) {
    if (const auto needed =
            plate.viewpoint->add_guide(plate, with_english_names(guide, constellations, options.language))) {
      plate.warnings.push_back({guide.location,
                                "this guide is left out, because it needs a plate with " + *needed,
                                "Give the plate a 'guides' list of its own."});
    }
  }
  warp_space(plate);
  return plate;
}

}  // namespace stereoatlas
