#include "media/page/rim.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <ranges>

#include "drawing/shapes.h"
#include "media/medium_for.h"

namespace stereoatlas {
namespace {

// In ems.
constexpr double kSquaresRim = 1.36, kSignpostRim = 1.84, kSquareSide = 12.8;

int squares_along(double length, const Typography& type) {
  return std::clamp(static_cast<int>(std::lround(length / kSquareSide / type.em.value)), 2, 26);
}

bool has_squares(const PlateEntry& entry) { return entry.furniture.grid_squares.value_or(false); }
bool has_signposts(const PlateEntry& entry) { return entry.furniture.neighbors && !entry.signposts.empty(); }

// Every frame of a row gets the same letters, so that they fuse.
void add_grid_letters(Drawing& drawing, const Rim& rim) {
  const Typography& type = rim.type;
  const Pen pen = type.pen(Face::sans_bold, 5.6, page_palette(rim.entry).constellation);
  const double em = type.em.value;
  // Along one side from `start`, with `out` pointing away from the chart.
  const auto add_side = [&](PaperPoint start, Vec2 side, Vec2 out) {
    const int count = squares_along(length(side), type);
    for (int i = 0; i <= count; ++i) {
      const PaperPoint at = start + side * i / count;
      drawing.add(Line{at + out * (0.24 * em), at + out * (1.12 * em), type.stroke(pen.color, 0.06)});
      if (i == count) break;
      drawing.add(pen.line(side.y == 0 ? std::string(1, static_cast<char>('A' + i)) : std::to_string(i + 1),
                           at + side / (2 * count) + out * (0.72 * em) - Vec2{0, 0.28 * em}, Align::center));
    }
  };
  for (const Rect& frame : rim.frames) {
    add_side({frame.left, rim.inside.top}, {frame.width(), 0}, {0, 1});
    add_side({frame.left, rim.inside.bottom}, {frame.width(), 0}, {0, -1});
  }
  const Rect& first = rim.frames.front();
  add_side({rim.inside.right, first.top}, {0, -first.height()}, {1, 0});
  add_side({rim.inside.left, first.top}, {0, -first.height()}, {-1, 0});
}

// A signpost on one side of the chart. `along` is its middle, from the side's middle.
struct PlacedSign {
  Text words;
  int page = 0;
  double along = 0;

  double half() const { return words.line->width.value / 2 + 1.4 * words.line->size.value; }
};

// Pushes signs apart until they neither overlap nor pass the ends of their side.
void spread_signs(std::vector<PlacedSign>& signs, double half_side) {
  std::ranges::stable_sort(signs, {}, &PlacedSign::along);
  double limit = -half_side;
  for (PlacedSign& sign : signs) {
    sign.along = std::max(sign.along, limit + sign.half());
    limit = sign.along + sign.half();
  }
  limit = half_side;
  for (PlacedSign& sign : std::views::reverse(signs)) {
    sign.along = std::min(sign.along, limit - sign.half());
    limit = sign.along - sign.half();
  }
}

void add_signposts(Sheet& sheet, const Rim& rim) {
  const Typography& type = rim.type;
  const double em = type.em.value;
  const Rect box = rim.inside.grown(Rim::width(rim.entry, type) - kSignpostRim / 2 * type.em);
  const Pen pen = type.pen(Face::sans, 6.2, type.colors.accent);
  // Top, bottom, left, right: the way out, and the way that the words run.
  constexpr std::array<std::pair<Vec2, Vec2>, 4> kEdges{
      {{{0, 1}, {1, 0}}, {{0, -1}, {1, 0}}, {{-1, 0}, {0, 1}}, {{1, 0}, {0, -1}}}};
  const auto half_toward = [&](Vec2 way) { return (way.x != 0 ? box.width() : box.height()) / 2; };
  std::array<std::vector<PlacedSign>, 4> sides;
  for (const Signpost& sign : rim.entry.signposts) {
    Vec2 way = rim.chart.projection->way_to(sign.toward);
    if (!(length(way) > 1e-9)) way = {0, 1};
    const Size frame = rim.frames.front().size();
    const bool is_sideways = std::abs(way.x) * frame.height > std::abs(way.y) * frame.width;
    const std::size_t side = is_sideways ? (way.x < 0 ? 2 : 3) : (way.y > 0 ? 0 : 1);
    const auto [out, run] = kEdges[side];
    sides[side].push_back({pen.line(sign.text + " · " + type.language.say("page {page}", {sign.page}), {}),
                           sign.page, dot(way, run) / dot(way, out) * half_toward(out)});
  }
  for (std::size_t side = 0; side < sides.size(); ++side) {
    const auto [out, run] = kEdges[side];
    spread_signs(sides[side], half_toward(run));
    for (PlacedSign& sign : sides[side]) {
      const PaperPoint middle = box.center() + out * half_toward(out) + run * sign.along;
      const PaperPoint arrow = middle - run * (sign.half() - 0.8 * em);
      const Vec2 up{-run.y, run.x};
      const PaperPoint base = arrow - out * (0.28 * em);
      sheet.drawing.add(
          filled({{arrow + out * (0.32 * em), base + run * (0.36 * em), base - run * (0.36 * em)}, true},
                 pen.color));
      sign.words.origin = arrow + (run * 0.76 - up * 0.3) * em;
      sign.words.rotation = Angle(std::atan2(run.y, run.x));
      const Vec2 reach = run * sign.half() + up * (0.8 * em);
      sheet.links.push_back({Rect::nothing().united(middle - reach).united(middle + reach), sign.page});
      sheet.drawing.add(std::move(sign.words));
    }
  }
}

}  // namespace

Millimeters Rim::width(const PlateEntry& entry, const Typography& type) {
  return ((has_squares(entry) ? kSquaresRim : 0) + (has_signposts(entry) ? kSignpostRim : 0)) * type.em;
}

void Rim::paint(Sheet& sheet) const {
  if (has_squares(entry)) add_grid_letters(sheet.drawing, *this);
  if (has_signposts(entry)) add_signposts(sheet, *this);
}

std::string Rim::grid_square(const Spot& spot) const {
  if (!has_squares(entry)) return {};
  const FrameEye eye = chart.stereo ? entry.layout.frames.front() : FrameEye::left;
  const PaperPoint at = eye == FrameEye::left    ? spot.left
                        : eye == FrameEye::right ? spot.right
                                                 : spot.center();
  const auto square = [&](double from_middle, double side) {
    const int count = squares_along(side, type);
    return std::clamp(static_cast<int>(std::floor((from_middle / side + 0.5) * count)), 0, count - 1);
  };
  return fmt::format("{:c}{}", 'A' + square(at.x, frames.front().width()),
                     1 + square(-at.y, frames.front().height()));
}

}  // namespace stereoatlas
