#include "plate/picture.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lists.h"
#include "core/text/text.h"
#include "drawing/shapes.h"
#include "plate/horizon/moon_light.h"
#include "plate/paint/paint.h"
#include "plate/view/coordinates.h"
#include "plate/view/crowd.h"
#include "plate/view/dense_parts.h"
#include "plate/view/depth_fit.h"
#include "plate/view/multiple_stars.h"
#include "plate/view/seen_bodies.h"
#include "plate/warp/warping.h"
#include "scene/figures.h"
#include "scene/routes.h"

namespace stereoatlas {
namespace {

std::vector<StarIndex> shown_in_any(const std::vector<Panel>& panels) {
  std::vector<StarIndex> all;
  for (const Panel& panel : panels) {
    std::vector<StarIndex> merged;
    std::ranges::set_union(all, panel.choice.shown, std::back_inserter(merged));
    all = std::move(merged);
  }
  return all;
}

// Keeps the one at the center, the planets, those on routes or in the figure of the chart's constellation,
// and the brightest.
void thin_out(std::vector<Panel>& panels, const PlateScene& plate, std::size_t most) {
  std::vector<StarIndex> ranked = shown_in_any(panels);
  if (ranked.size() <= most) return;
  const auto magnitudes = usual_magnitudes(plate);
  std::vector<bool> needed = route_stops(plate.scene);
  for (StarIndex star = plate.first_planet; star < needed.size(); ++star) needed[star] = true;
  if (plate.subject != nullptr) {
    for (const Row row : figure_rows(*plate.subject, plate.scene.source.stars)) {
      if (const StarIndex star = plate.scene.index_of(row); star != kNoStar) needed[star] = true;
    }
  }
  std::ranges::nth_element(ranked, ranked.begin() + static_cast<long>(most), {}, [&](StarIndex star) {
    const double magnitude = magnitudes[plate.scene.rows[star]];
    return std::tuple(star != plate.featured, !needed[star], nan_last(magnitude), star);
  });
  std::vector<bool> left_out(plate.scene.rows.size());
  for (std::size_t i = most; i < ranked.size(); ++i) left_out[ranked[i]] = true;
  for (Panel& panel : panels) {
    std::erase_if(panel.choice.shown, [&](StarIndex star) { return left_out[star]; });
    panel.choice.left_out = left_out;
  }
}

std::vector<Panel> panels_of(const Framing& framing, const PlateScene& plate, const Medium& medium) {
  std::vector<Panel> panels = framing.panels();
  for (Panel& panel : panels)
    panel.choice.shown = stars_in_view(plate.scene, *panel.projection, panel.window);
  if (medium.max_stars) thin_out(panels, plate, static_cast<std::size_t>(*medium.max_stars));
  return panels;
}

[[noreturn]] void refuse_empty_view(const Framing& framing, const PlateScene& plate) {
  const Diagnostic own = framing.empty_view(plate);
  throw Error(own.location.file ? own.location : plate.options->location,
              fmt::format("{} selected, but none is in view", count_of(plate.scene.rows.size(), "star")),
              own.remedy);
}

void add_links(std::vector<Link>& links, const View& view) {
  for (const Trace& trace : view.traces) {
    if (trace.link != nullptr) links.push_back(*trace.link);
  }
}

// They count as in view, and so do their links.
void add_undrawn(Picture& picture, std::vector<StarIndex> undrawn, const Panel& panel, const Scene& scene) {
  if (undrawn.empty()) return;
  std::ranges::copy_if(scene.links, std::back_inserter(picture.links), [&](const Link& link) {
    return panel.choice.left_out[link.from] || panel.choice.left_out[link.to];
  });
  picture.undrawn.insert(picture.undrawn.end(), undrawn.begin(), undrawn.end());
}

void add_view(Picture& picture, const View& view, const std::vector<Text>& coordinates, Labeling labeling,
              const PlateScene& plate, const Symbols& symbols, const Medium& medium) {
  const Contour edge{view.window.outline(), true};
  const bool bleeds = medium.bleed > Millimeters() && edge.points == medium.frame.outline();
  const Contour clip = bleeds ? rectangle(medium.frame.box().grown(medium.bleed)) : edge;
  const StarOrder order = painting_order(view, symbols, medium);
  for (const Eye eye : {Eye::left, Eye::right}) {
    if (medium.solids || (eye == Eye::right && !picture.stereo)) break;
    Drawing& drawing = eye == Eye::left ? picture.left : picture.right;
    drawing.place(paint_view(view, eye, order, symbols, labeling.labels, plate.options->links, medium), {},
                  {clip});
    drawing.add(Layer{"Border"});
    if (medium.border)
      drawing.add(stroked(
          edge, medium.scaled({medium.palette.dark ? medium.palette.quiet : medium.palette.ink, 0.4_mm})));
    for (const Text& text : coordinates) drawing.add(text);
    drawing.add(Layer{});
  }
  if (medium.solids) add_solids(picture.solids, view, symbols, *medium.solids);
  measure_parallax(picture.parallax, view, symbols);
  picture.stars.insert(picture.stars.end(), view.stars.begin(), view.stars.end());

  picture.labeling.placed += labeling.placed;
  picture.labeling.dropped += labeling.dropped;
  std::ranges::move(labeling.labels, std::back_inserter(picture.labeling.labels));
  std::ranges::move(labeling.warnings, std::back_inserter(picture.warnings));
}

// A link that shows in several pieces counts once.
void remove_repeats(std::vector<Link>& links, std::size_t panel_count) {
  if (panel_count > 1)
    std::ranges::sort(links, {}, [](const Link& link) { return std::pair(link.from, link.to); });
  links.erase(std::ranges::unique(links).begin(), links.end());
}

// So does a star on the edge between two panels.
void remove_repeats(std::vector<SeenStar>& stars, std::size_t panel_count) {
  if (panel_count == 1) return;
  std::ranges::stable_sort(stars, {}, &SeenStar::star);
  stars.erase(std::ranges::unique(stars, {}, &SeenStar::star).begin(), stars.end());
}

}  // namespace

Picture draw_picture(const PlateScene& plate, const Medium& printed) {
  Warping warping(*plate.options, printed);
  Medium medium = warping.medium();
  const std::shared_ptr<Framing> framing = plate.viewpoint->frame(plate, medium);
  if (!framing->has_rim()) medium.border = false;
  const StereoOptions& stereo = plate.options->stereo;
  Picture picture{
      .stereo = medium.stereo.has_value(), .framing = framing, .drawn_size = medium.frame.box().size()};
  std::vector<Panel> panels = panels_of(*framing, plate, medium);
  for (Panel& panel : panels) add_undrawn(picture, thin_crowd(panel, plate), panel, plate.scene);
  const std::vector<StarIndex> shown = shown_in_any(panels);
  if (shown.empty()) refuse_empty_view(*framing, plate);

  std::vector<Window> windows;
  for (const Panel& panel : panels) windows.push_back(panel.window);
  const std::vector<std::optional<Window>> warped_windows = warping.plan(windows);
  windows.clear();
  double area = 0;
  for (const auto& window : warped_windows) area += window ? windows.emplace_back(*window).area() : 0;
  Symbols symbols =
      make_symbols(plate, shown, medium, panels.size() > 1 ? area : framing->area_taken(plate, panels[0]));
  if (!picture.undrawn.empty()) lighten_crowd(symbols, shown, medium);
  if (picture.stereo) picture.budget = budget_for(stereo, medium.stereo->budget);
  framing->fit_depth(plate, shown);
  std::vector<Link> lines;

  for (std::size_t i = 0; i < panels.size(); ++i) {
    const Panel& panel = panels[i];
    if (!warped_windows[i]) continue;
    size_objects(symbols, plate, panel, medium);
    Scenery scenery;
    View view = framing->look(plate, i, panel.choice, symbols, medium, scenery);
    BodyMarks bodies;
    add_bodies(view, bodies, symbols, plate, medium);
    warping.bend(view, *warped_windows[i], symbols);
    add_links(picture.links, view);
    if (picture.undrawn.empty()) lighten_dense_parts(symbols, view, plate, medium);
    join_multiple_stars(view, symbols, plate);
    if (!symbols.primaries.empty()) add_links(lines, view);
    const auto place_of = [&](SpacePoint point) -> std::optional<PaperPoint> {
      if (!panel.projection->sees(point)) return std::nullopt;
      const PaperPoint unwarped = panel.projection->project(point).point;
      return panel.window.inset(unwarped) > 0 ? std::optional(warping.bent(unwarped)) : std::nullopt;
    };
    turn_moon(symbols, plate, place_of);
    Labeling counts;
    if (const auto names = framing->turned_names(plate, view, symbols, medium, counts)) {
      add_view(picture, view, *names, std::move(counts), plate, symbols, medium);
      continue;
    }
    std::deque<Note> inner_coordinates;
    const std::vector<Text> coordinates =
        !framing->has_rim() ? std::vector<Text>{}
                            : set_coordinates(view, place_of, windows, medium, inner_coordinates);
    add_view(picture, view, coordinates,
             medium.solids ? Labeling{} : label_view(plate, view, symbols, medium, view.window.area() / area),
             plate, symbols, medium);
  }
  remove_repeats(picture.stars, panels.size());
  remove_repeats(picture.links, panels.size() + (picture.undrawn.empty() ? 0 : 1));
  remove_repeats(lines, panels.size());
  picture.lines = symbols.primaries.empty() ? picture.links.size() : lines.size();
  framing->finish(picture, symbols, medium);

  StereoOptions located = stereo;
  if (!located.location.file) located.location = plate.options->location;
  warping.finish(picture, [&](const ParallaxRange& parallax) {
    return comfort_warnings(parallax, *medium.stereo, located, framing->comfortable_stereo(medium));
  });
  complete_key(symbols, medium);
  picture.object_key = std::move(symbols.objects);
  picture.size_key = std::move(symbols.sizes);
  picture.color_key = std::move(symbols.colors);
  picture.mark_key = std::move(symbols.marks);
  return picture;
}

}  // namespace stereoatlas
