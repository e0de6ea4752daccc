#include "render/warp/warping.h"

#include <iterator>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "drawing/typeset.h"
#include "projection/warps/bending.h"
#include "render/project/depth_fit.h"
#include "render/warp/warp_drawing.h"
#include "render/warp/warp_view.h"

namespace stereoatlas {
namespace {

const Location& location_of(const WarpOptions& warp) {
  return std::visit([](const auto& own) -> const Location& { return own.location; }, warp);
}

bool is_mirror(const WarpOptions* warp) { return std::holds_alternative<AnamorphicWarp>(*warp); }

bool is_affine(const WarpOptions* warp) {
  return std::holds_alternative<AffineWarp>(*warp) || std::holds_alternative<TriangleWarp>(*warp);
}

PaperWarp warp_in(const WarpOptions& options, const Rect& frame, std::span<const Outline> outlines) {
  if (const auto* own = std::get_if<AffineWarp>(&options)) return affine_warp(*own);
  if (const auto* own = std::get_if<TriangleWarp>(&options)) return triangle_warp(*own, frame);
  if (const auto* own = std::get_if<QuadWarp>(&options)) return quad_warp(*own, frame);
  return complex_warp(std::get<ComplexWarp>(options), frame, outlines);
}

// Whether nearer stars tend to have the greater parallax.
bool is_inside_out(std::span<const SeenStar> stars) {
  double mean = 0;
  for (const SeenStar& seen : stars) mean += seen.spot.nearness / static_cast<double>(stars.size());
  double covariance = 0;
  double spread = 0;
  for (const SeenStar& seen : stars) {
    covariance += (seen.spot.nearness - mean) * (seen.spot.parallax() - stars[0].spot.parallax()).value;
    spread += std::abs(seen.spot.nearness - mean);
  }
  return covariance > 0.05 * spread;
}

Drawing footprint_of(const Anamorph& mirror, const Medium& medium) {
  Drawing drawing;
  const Stroke stroke{medium.palette.quiet, 0.2_mm};
  drawing.add(stroked(circle(mirror.axis, mirror.radius), stroke));
  for (const Vec2 arm : {Vec2{1.5, 0}, Vec2{0, 1.5}})
    drawing.add(Line{mirror.axis - arm, mirror.axis + arm, stroke});
  const Pen pen{medium.fonts, {Face::sans_italic, medium.text_size()}, medium.palette.quiet};
  if (const std::string words = medium.language().say("Stand the mirror here");
      pen.width(words) < mirror.radius * 1.6)
    drawing.add(pen.line(words, mirror.axis - Vec2{0, 5.5}, Align::center));
  return drawing;
}

std::string mirror_advice(const Anamorph& mirror, const Language& language) {
  const auto mm = [](Millimeters length) { return fixed_number(length.value, 0); };
  if (mirror.eye_distance == 0_mm) {
    return language.say(
        "Stand a mirror cone, {width} mm across and {height} mm high, on the circle. Look straight down with "
        "one eye, from {above} mm above the paper.",
        {mm(mirror.radius * 2), mm(mirror.height), mm(mirror.eye_height)});
  }
  return language.say(
      "Stand a mirror cylinder, {width} mm across and at least {height} mm high, on the circle. Look from "
      "the foot of the page, {back} mm from the cross and {above} mm above the paper.",
      {mm(mirror.radius * 2), mm(mirror.height + 0.5_mm), mm(mirror.eye_distance), mm(mirror.eye_height)});
}

}  // namespace

Warping::Warping(std::span<const WarpOptions> warps, bool is_folded, const Medium& medium)
    : printed_(medium), source_(medium) {
  for (const WarpOptions& warp : warps) {
    if (std::holds_alternative<BoxWarp>(warp)) continue;
    if (all_.empty()) location_ = location_of(warp);
    all_.push_back(&warp);
    if (is_folded && !is_affine(&warp))
      throw Error(location_of(warp), "a net that is bent would not fold",
                  "On a globe, keep to 'affine' and 'box'.");
    if (!is_mirror(&warp)) continue;
    if (mirror_) throw Error(location_of(warp), "the plate has two mirrors", "Keep one 'anamorphic' warp.");
    if (medium.solids)
      throw Error(location_of(warp), "a mirror cannot show this layout's depth", "Use 'layout: flat'.");
    mirror_ = plan_anamorph(std::get<AnamorphicWarp>(warp), medium.frame.box());
    source_.frame = mirror_->picture;
    source_.bleed = {};
  }
}

std::vector<std::optional<Window>> Warping::plan(std::span<const Window> windows) {
  if (all_.empty()) return {windows.begin(), windows.end()};
  std::vector<Outline> outlines;
  for (const Window& window : windows) outlines.push_back(window.outline());
  const auto add_bend = [&](PaperWarp warp, const Window& keep) {
    for (Outline& outline : outlines)
      outline = cropped(warped_outline(warp, std::move(outline)), keep.outline(), std::identity{});
    bends_.push_back({std::move(warp), keep});
  };
  const auto refuse_if_all_is_gone = [&] {
    if (std::ranges::all_of(outlines, &Outline::empty))
      throw Error(location_, "the warp moves the whole picture out of its frame", "Move it less far.");
  };

  auto first_carrier = std::ranges::find_if(all_, is_mirror);
  while (!mirror_ && !source_.solids && first_carrier != all_.begin() && is_affine(first_carrier[-1]))
    --first_carrier;
  bends_.push_back({PaperWarp::of({}), source_.frame});
  bool overlaps = false;
  for (const WarpOptions* options : std::span(all_.begin(), first_carrier)) {
    PaperWarp warp = warp_in(*options, source_.frame.box(), outlines);
    if (!overlaps && !std::ranges::all_of(outlines, [&](const Outline& outline) {
          return is_simple(warped_outline(warp, outline));
        })) {
      overlaps = true;
      warnings_.push_back({location_of(*options), "this warp lays parts of the picture over each other",
                           "Move 'center', or lessen 'radius'."});
    }
    add_bend(std::move(warp), source_.frame);
    refuse_if_all_is_gone();
  }

  const std::array whole_frame{printed_.frame.outline()};
  for (const WarpOptions* options : std::span(first_carrier, all_.end()))
    carriers_.push_back(is_mirror(options) ? mirror_->warp
                                           : warp_in(*options, printed_.frame.box(), whole_frame));
  if (!mirror_ && !carriers_.empty()) {
    // What would leave the frame is cut away first, so that the border and the labels keep inside it.
    Affine forward;
    for (const PaperWarp& warp : carriers_) forward = *warp.affine * forward;
    Outline edge = warped_outline(PaperWarp::of(inverse(forward)), whole_frame[0]);
    if (determinant(forward) < 0) std::ranges::reverse(edge);
    add_bend(PaperWarp::of({}), Window::polygon(std::move(edge)));
    refuse_if_all_is_gone();
  }

  std::vector<std::optional<Window>> warped(outlines.size());
  for (std::size_t i = 0; i < outlines.size(); ++i) {
    if (outlines[i].empty()) continue;
    Window window = overlaps ? source_.frame : Window::of_any_shape(std::move(outlines[i]));
    if (window.area() > 1e-6) warped[i] = std::move(window);
  }
  return warped;
}

PaperPoint Warping::bent(PaperPoint point) const {
  for (const Bend& bend : bends_) point = bend.warp.map(point);
  return point;
}

Spot Warping::carried(Spot spot) const {
  for (const PaperWarp& warp : carriers_) spot = warped(spot, warp);
  return spot;
}

void Warping::bend(ProjectedScene& view, const Window& window, const Symbols& symbols) {
  if (all_.empty()) return;
  measure_parallax(before_, view, symbols);
  // Tints run on past the window, and a warp could fold that part into the picture.
  crop_tints(view, view.window);
  for (const Bend& bend : bends_) {
    if (bend.warp.affine != Affine{}) warp_view(view, bend.warp);
    crop_view(view, bend.keep);
  }
  view.window = window;
  for (const SeenStar& seen : view.stars) after_.add(carried(seen.spot), false);
  for (const SeenMarker& seen : view.markers) after_.add(carried(seen.spot), false);
  for (const Trace& trace : view.traces) {
    if (trace.curve != nullptr && trace.curve->in_paper) continue;
    for (const Spot& spot : view.spots_of(trace)) after_.add(carried(spot), false);
  }
}

void Warping::finish(Picture& picture, const std::function<Diagnostics(const ParallaxRange&)>& judge) const {
  if (!all_.empty() && picture.stars.empty())
    throw Error(location_, "the warp moves every star out of the frame", "Move or enlarge the picture less.");
  for (Drawing* drawing : {&picture.left, &picture.right}) {
    if (carriers_.empty() || (drawing == &picture.right && !picture.stereo)) break;
    for (const PaperWarp& warp : carriers_) {
      *drawing = warp_drawing(*drawing, warp);
      if (mirror_ && &warp == &carriers_.front()) drawing->place(footprint_of(*mirror_, printed_), {});
    }
    Drawing framed;
    framed.place(std::move(*drawing), {}, {rectangle(printed_.frame.box().grown(printed_.bleed + 0.3_mm))});
    *drawing = std::move(framed);
  }
  for (SeenStar& seen : picture.stars) seen.spot = carried(seen.spot);
  for (Label& label : picture.labeling.labels) label.anchor = carried(label.anchor);
  if (mirror_) picture.advice = mirror_advice(*mirror_, source_.language());
  if (!all_.empty()) picture.parallax = after_;
  picture.warnings.insert(picture.warnings.end(), warnings_.begin(), warnings_.end());
  if (picture.stereo) add_stereo_warnings(picture, judge);
}

void Warping::add_stereo_warnings(Picture& picture,
                                  const std::function<Diagnostics(const ParallaxRange&)>& judge) const {
  // What was wrong before the warp has its own remedy.
  Diagnostics found = judge(all_.empty() ? picture.parallax : before_);
  if (!all_.empty() && is_inside_out(picture.stars)) {
    found.push_back({location_, "the warp spoils the stereo: it turns the depth inside out",
                     "That is right for a print that each eye sees in a mirror. Otherwise swap the layout's "
                     "'frames', or use 'layout: flat'."});
  } else if (!all_.empty() && found.empty()) {
    for (const Diagnostic& warning : judge(after_)) {
      found.push_back({location_, "the warp spoils the stereo: " + warning.cause,
                       "Use a milder warp, less 'stereo: {depth: ...}', or 'layout: flat'."});
    }
  }
  std::ranges::move(found, std::back_inserter(picture.warnings));
}

}  // namespace stereoatlas
