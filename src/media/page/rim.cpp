#include "media/page/rim.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <ranges>

#include "drawing/shapes.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kSquaresRim = 3.4_mm;
constexpr Millimeters kSignpostRim = 4.6_mm;
constexpr double kSquareSide = 32;

int squares_along(double length, const SetPlate& set) {
  return std::clamp(static_cast<int>(std::lround(length / kSquareSide / set.enlargement)), 2, 26);
}

bool has_signposts(const PlateEntry& entry) { return entry.furniture.neighbors && !entry.signposts.empty(); }

// Every frame of a row gets the same letters, so that they fuse.
void add_grid_letters(Drawing& drawing, const SetPlate& set, const Typography& type) {
  const double times = set.enlargement;
  const Pen pen{type.note.fonts, {Face::sans_bold, points(5.6) * times}, type.palette.constellation};
  const Stroke tick{type.palette.constellation, std::max(0.15_mm, type.palette.finest_line())};
  const Rect& outer = *set.rimmed;
  std::vector<Rect> frames{set.chart_frame};
  for (std::size_t i = 1; !set.key_chart && i < set.report.frames.size(); ++i)
    frames.push_back(Rect::around(set.report.frames[i].center, set.report.frames[i].size));
  const int columns = squares_along(set.chart_frame.width(), set);
  for (const Rect& frame : frames) {
    const double step = frame.width() / columns;
    for (int i = 0; i <= columns; ++i) {
      const double x = frame.left + step * i;
      const std::string letter(1, static_cast<char>('A' + i));
      for (const auto& [edge, out] : {std::pair(outer.top, times), std::pair(outer.bottom, -times)}) {
        drawing.add(Line{{x, edge + 0.6 * out}, {x, edge + 2.8 * out}, tick});
        if (i < columns)
          drawing.add(pen.line(letter, {x + step / 2, edge + 1.8 * out - 0.7 * times}, Align::center));
      }
    }
  }
  const int rows = squares_along(set.chart_frame.height(), set);
  const double step = set.chart_frame.height() / rows;
  for (int i = 0; i <= rows; ++i) {
    const double y = set.chart_frame.top - step * i;
    for (const auto& [edge, out] : {std::pair(outer.right, times), std::pair(outer.left, -times)}) {
      drawing.add(Line{{edge + 0.6 * out, y}, {edge + 2.8 * out, y}, tick});
      if (i < rows)
        drawing.add(
            pen.line(std::to_string(i + 1), {edge + 1.8 * out, y - step / 2 - 0.7 * times}, Align::center));
    }
  }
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

void add_signposts(Sheet& sheet, const PlateEntry& entry, const SetPlate& set, const Typography& type) {
  const double times = set.enlargement;
  const Rect box = set.rimmed->grown((rim_for(entry) - kSignpostRim / 2) * times);
  const Pen pen{type.note.fonts, {Face::sans, points(6.2) * times}, type.palette.accent};
  // Top, bottom, left, right: the way out, and the way that the words run.
  constexpr std::array<std::pair<Vec2, Vec2>, 4> kEdges{
      {{{0, 1}, {1, 0}}, {{0, -1}, {1, 0}}, {{-1, 0}, {0, 1}}, {{1, 0}, {0, -1}}}};
  const auto half_toward = [&](Vec2 way) { return (way.x != 0 ? box.width() : box.height()) / 2; };
  std::array<std::vector<PlacedSign>, 4> sides;
  for (const Signpost& sign : entry.signposts) {
    Vec2 way = set.chart().framing->way_to(sign.toward);
    if (!(length(way) > 1e-9)) way = {0, 1};
    const Size frame = set.chart_frame.size();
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
      const PaperPoint arrow = middle - run * (sign.half() - 2 * times);
      const Vec2 up{-run.y, run.x};
      const PaperPoint base = arrow - out * (0.7 * times);
      sheet.drawing.add(filled(
          {{arrow + out * (0.8 * times), base + run * (0.9 * times), base - run * (0.9 * times)}, true},
          pen.color));
      sign.words.origin = arrow + (run * 1.9 - up * 0.75) * times;
      sign.words.rotation = Angle(std::atan2(run.y, run.x));
      const Vec2 reach = run * sign.half() + up * 2;
      sheet.links.push_back({Rect::nothing().united(middle - reach).united(middle + reach), sign.page});
      sheet.drawing.add(std::move(sign.words));
    }
  }
}

}  // namespace

Millimeters rim_for(const PlateEntry& entry) {
  return (entry.furniture.grid_squares.value_or(false) ? kSquaresRim : 0_mm) +
         (has_signposts(entry) ? kSignpostRim : 0_mm);
}

void add_rim(Sheet& sheet, const PlateEntry& entry, const SetPlate& set, const Typography& type) {
  if (!set.rimmed) return;
  if (entry.furniture.grid_squares.value_or(false)) add_grid_letters(sheet.drawing, set, type);
  if (has_signposts(entry)) add_signposts(sheet, entry, set, type);
}

std::string grid_square(const PlateEntry& entry, const SetPlate& set, const Spot& spot) {
  if (!set.rimmed || !entry.furniture.grid_squares.value_or(false)) return {};
  const FrameEye eye = set.chart().stereo ? entry.layout.frames.front() : FrameEye::left;
  const PaperPoint at = eye == FrameEye::left    ? spot.left
                        : eye == FrameEye::right ? spot.right
                                                 : spot.center();
  const auto square = [&](double from_middle, double side) {
    const int count = squares_along(side, set);
    return std::clamp(static_cast<int>(std::floor((from_middle / side + 0.5) * count)), 0, count - 1);
  };
  return fmt::format("{:c}{}", 'A' + square(at.x, set.chart_frame.width()),
                     1 + square(-at.y, set.chart_frame.height()));
}

}  // namespace stereoatlas
