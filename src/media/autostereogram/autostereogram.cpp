#include "media/autostereogram/autostereogram.h"

#include <fmt/core.h>

#include <random>

#include "media/plate_entry.h"
#include "plate/draw_picture.h"
#include "yaml/node.h"

namespace stereoatlas {
namespace {

// Dots shift by parts of their width, or a ball would be a stack of flat discs.
constexpr int kCellsInDot = 6;
constexpr double kMostDots = 10e6;
// All in millimeters of parallax: the step from the backdrop to the farthest solid, and a ball's bulge for
// each millimeter of its radius, which looks round at reading distance.
constexpr double kBackdropStep = 1.2;
constexpr double kBulge = 0.11;
constexpr int kUnpaired = -1;

// One row of the relief as seen from between the eyes: how far each cell stands before the backdrop.
class ReliefRow {
 public:
  ReliefRow(int cells, double cell_width, Millimeters backdrop)
      : lifts_(cells), cell_width_(cell_width), backdrop_(backdrop) {}

  const std::vector<double>& cut(std::span<const Solid> solids, double y) {
    std::ranges::fill(lifts_, 0);
    for (const Solid& solid : solids) add(solid, y);
    return lifts_;
  }

 private:
  void add(const Solid& solid, double y) {
    const PaperPoint from = solid.from.center();
    const PaperPoint to = solid.to.center();
    const double radius = solid.diameter.value / 2;
    if (y < std::min(from.y, to.y) - radius || y > std::max(from.y, to.y) + radius) return;
    const Vec2 along = to - from;
    const auto x_at = [&](double height, double if_level) {
      return from.x + along.x * (along.y == 0 ? if_level : std::clamp((height - from.y) / along.y, 0.0, 1.0));
    };
    const auto [left, right] = std::minmax({x_at(y - radius, 0), x_at(y + radius, 1)});
    for (int cell = cell_at(left - radius), last = cell_at(right + radius); cell <= last; ++cell) {
      const PaperPoint point{(cell + 0.5 - half_width()) * cell_width_, y};
      const double share =
          from == to ? 0 : std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0);
      const Vec2 off_axis = point - lerp(from, to, share);
      const double inside = radius * radius - dot(off_axis, off_axis);
      if (inside < 0) continue;
      const Millimeters lift = backdrop_ - lerp(solid.from, solid.to, share).parallax();
      lifts_[cell] = std::max(lifts_[cell], lift.value + kBulge * std::sqrt(inside));
    }
  }

  double half_width() const { return static_cast<double>(lifts_.size()) / 2; }
  int cell_at(double x) const {
    return static_cast<int>(std::clamp(x / cell_width_ + half_width(), 0.0, 2 * half_width() - 1));
  }

  std::vector<double> lifts_;
  double cell_width_;
  Millimeters backdrop_;
};

// For each cell, the one to its left and the one to its right that show the same point of the relief.
struct CellPairs {
  std::vector<int> to_left, to_right;
};

// Where two points fall on one cell for an eye, the nearer hides the other, which is then left unpaired.
CellPairs pair_cells(const std::vector<double>& lifts, const AutostereogramOptions& options,
                     double cell_width) {
  const int count = static_cast<int>(lifts.size());
  CellPairs pairs{std::vector(lifts.size(), kUnpaired), std::vector(lifts.size(), kUnpaired)};
  const int nearer = options.cross_eyed ? 1 : -1;
  for (int cell = 0; cell < count; ++cell) {
    const double lift = std::min(lifts[cell], options.period.value / 2);
    const int apart = static_cast<int>(std::lround((options.period.value + nearer * lift) / cell_width));
    const int left = cell - apart / 2;
    const int right = left + apart;
    if (left < 0 || right >= count) continue;
    const int rival_left = pairs.to_left[right];
    const int rival_right = pairs.to_right[left];
    if (rival_left != kUnpaired && nearer * (right - rival_left - apart) > 0) continue;
    if (rival_right != kUnpaired && nearer * (rival_right - left - apart) > 0) continue;
    if (rival_left != kUnpaired) pairs.to_right[rival_left] = kUnpaired;
    if (rival_right != kUnpaired) pairs.to_left[rival_right] = kUnpaired;
    pairs.to_left[right] = left;
    pairs.to_right[left] = right;
  }
  return pairs;
}

// Copies spread from the middle, so that the pattern frays half as much as it would from one side.
std::vector<std::size_t> color_cells(const CellPairs& pairs, std::size_t colors, int period,
                                     std::mt19937& random) {
  const int count = static_cast<int>(pairs.to_left.size());
  std::vector<std::size_t> fresh(count / kCellsInDot + 1);
  for (std::size_t& color : fresh) color = random() % colors;
  std::vector<std::size_t> cells(count);
  const int start = std::max(0, count - period) / 2;
  for (int cell = start; cell < count; ++cell)
    cells[cell] = pairs.to_left[cell] >= start ? cells[pairs.to_left[cell]] : fresh[cell / kCellsInDot];
  for (int cell = start - 1; cell >= 0; --cell)
    cells[cell] = pairs.to_right[cell] != kUnpaired ? cells[pairs.to_right[cell]] : fresh[cell / kCellsInDot];
  return cells;
}

// The middle of a frame, where a ball has its twin for the other eye inside the frame too.
Size hidden_picture_size(const AutostereogramOptions& options, Size frame, const Location& location) {
  const Size inner{frame.width - (options.period + options.ball).value, frame.height - options.ball.value};
  if (inner.width < options.period.value || inner.height < options.ball.value) {
    throw Error(location,
                fmt::format("a frame of {:.0f} × {:.0f} mm is too small for the autostereogram", frame.width,
                            frame.height),
                "It must be two periods and a ball wide, and two balls high. Use larger paper, or a smaller "
                "'period' or 'ball'.");
  }
  if (frame.width * frame.height > kMostDots * options.dot.value * options.dot.value)
    throw Error(location, "the autostereogram has over ten million dots",
                "Give a larger 'dot', or a smaller frame.");
  return inner;
}

Drawing draw_autostereogram(const Picture& picture, const AutostereogramOptions& options, Size frame) {
  // The period is a whole number of cells, so the backdrop lies exactly where the guide dots do.
  const int period = static_cast<int>(std::lround(options.period / options.dot * kCellsInDot));
  const double cell_width = options.period.value / period;
  const int width = static_cast<int>(frame.width / cell_width);
  const int height = std::max(1, static_cast<int>(frame.height / options.dot.value));

  const bool is_gray = std::ranges::all_of(
      options.colors, [](const Color& color) { return color.r == color.g && color.g == color.b; });
  std::vector<std::uint8_t> pixels;
  ReliefRow relief(width, cell_width, picture.parallax.back + Millimeters(kBackdropStep));
  std::mt19937 random(options.seed);
  for (int row = 0; row < height; ++row) {
    const double y = (height / 2.0 - row - 0.5) * options.dot.value;
    const CellPairs pairs = pair_cells(relief.cut(picture.solids, y), options, cell_width);
    for (const std::size_t index : color_cells(pairs, options.colors.size(), period, random)) {
      const Color& color = options.colors[index];
      pixels.push_back(color.r);
      if (!is_gray) pixels.insert(pixels.end(), {color.g, color.b});
    }
  }
  Drawing drawing;
  drawing.add(Image{Rect::around({}, {width * cell_width, height * options.dot.value}), width, height,
                    is_gray ? 1 : 3, std::make_shared<const std::vector<std::uint8_t>>(std::move(pixels))});
  return drawing;
}

}  // namespace

void Autostereogram::settle_layout(Layout& layout, const YamlNode& map) const {
  if ((layout.mount && map.find("spread") == nullptr) || layout.frames != std::vector{FrameEye::both}) {
    throw Error(map.find("autostereogram")->location(), "an autostereogram is one frame on a page",
                "Start from 'preset: autostereogram', without 'frames', 'screen' and 'card'.");
  }
  layout.glasses.reset();
}

void Autostereogram::adjust(Medium& medium, const PlateEntry& entry, Size frame) const {
  medium.frame =
      Window::rectangle(Rect::around({}, hidden_picture_size(options, frame, entry.layout.location)));
  medium.solids = {options.ball, options.rod};
}

void Autostereogram::finish(Picture& picture, Size frame) const {
  picture.left = draw_autostereogram(picture, options, frame);
}

void declare(Keys& keys, AutostereogramOptions& o) {
  keys.add("period", o.period, "The width of the repeating pattern, and the distance between the guide dots.")
      .range(10, 200);
  keys.add("dot", o.dot, "The side of one dot.").range(0.2, 5);
  keys.add("ball", o.ball, "The diameter of the largest star. The smallest has at least half of it.")
      .range(2, 200);
  keys.add("rod", o.rod, "The diameter of links, figures and routes.").range(0.5, 100);
  keys.add("colors", o.colors, "The dots' colors, each used equally often.");
  keys.add("cross_eyed", o.cross_eyed, "Turns the depth round, for viewing with crossed eyes.");
  keys.add("seed", o.seed, "Another number gives another pattern.").at_least(0);
  keys.check([&](const YamlNode& map) {
    if (std::ranges::adjacent_find(o.colors, std::not_equal_to()) == o.colors.end()) {
      throw Error(map.find("colors")->location(), "dots of one color make no pattern",
                  "Give two or more colors, such as [navy, white].");
    }
  });
}

}  // namespace stereoatlas
