#include "plate/view/dense_parts.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace stereoatlas {
namespace {

constexpr std::size_t kMostStarsInFullInk = 20'000;
// A depth is how many specks cover a point, on average. At this one, a twentieth of the paper still shows.
constexpr double kDepthOfBlot = 3;
constexpr double kSpecksAcrossCell = 5, kMostDepthCellsAcross = 2000;
// Few shades make long runs of like dots, which keep the file small.
constexpr double kShades = 32;

// The depth over a picture, kept at the corners of square cells and blended between them.
class DepthMap {
 public:
  DepthMap(const Rect& box, double cell)
      : box_(box),
        cell_(cell),
        columns_(static_cast<std::size_t>(box.width() / cell) + 2),
        depths_(columns_ * (static_cast<std::size_t>(box.height() / cell) + 2)) {}

  void add(PaperPoint center, Millimeters diameter) {
    const double depth = kPi / 4 * diameter.value * diameter.value / (cell_ * cell_);
    for (const auto& [corner, share] : corners_of(center)) depths_[corner] += depth * share;
  }

  double at(PaperPoint point) const {
    double depth = 0;
    for (const auto& [corner, share] : corners_of(point)) depth += depths_[corner] * share;
    return depth;
  }

  double deepest() const { return std::ranges::max(depths_); }

 private:
  std::array<std::pair<std::size_t, double>, 4> corners_of(PaperPoint point) const {
    const double x = std::clamp(point.x - box_.left, 0.0, box_.width()) / cell_;
    const double y = std::clamp(point.y - box_.bottom, 0.0, box_.height()) / cell_;
    const std::size_t first = static_cast<std::size_t>(y) * columns_ + static_cast<std::size_t>(x);
    const double right = x - std::floor(x), up = y - std::floor(y);
    return {{{first, (1 - right) * (1 - up)},
             {first + 1, right * (1 - up)},
             {first + columns_, (1 - right) * up},
             {first + columns_ + 1, right * up}}};
  }

  Rect box_;
  double cell_;
  std::size_t columns_;
  std::vector<double> depths_;
};

// The tone log(1 + k depth) / k starts as that of lone dots in full ink. This k makes it 1 at the deepest.
double tone_steepness(double deepest) {
  double steepness = deepest;
  for (int round = 0; round < 20; ++round) steepness = std::log1p(steepness * deepest);
  return steepness;
}

}  // namespace

void lighten_dense_parts(Symbols& symbols, const View& view, const PlateScene& plate, const Medium& medium) {
  const ColorRule& stated = plate.options->style.star_color;
  if (view.stars.size() <= kMostStarsInFullInk || !medium.palette.has_tints || stated.fixed || stated.by)
    return;
  const Millimeters finest = medium.palette.finest_dot() * std::sqrt(medium.symbol_scale);
  const auto is_speck = [&](const Symbol& symbol) {
    return symbol.diameter <= 2 * finest && !symbol.is_styled && !symbol.object;
  };
  const Rect& box = view.window.box();
  DepthMap depths(box, std::max(kSpecksAcrossCell * finest.value,
                                std::max(box.width(), box.height()) / kMostDepthCellsAcross));
  for (const SeenStar& seen : view.stars) {
    if (const Symbol& symbol = symbols.of_star[seen.star]; is_speck(symbol))
      depths.add(seen.spot.center(), symbol.diameter);
  }
  const double deepest = depths.deepest();
  if (deepest <= kDepthOfBlot) return;
  const double steepness = tone_steepness(deepest);
  for (const SeenStar& seen : view.stars) {
    Symbol& symbol = symbols.of_star[seen.star];
    const double depth = depths.at(seen.spot.center());
    if (!is_speck(symbol) || depth <= 0) continue;
    const double tone = std::log1p(steepness * depth) / steepness, covered = -std::expm1(-depth);
    const double paleness = std::round(kShades * (1 - tone / covered)) / kShades;
    if (paleness > 0) symbol.color = mix(symbol.color, medium.palette.ground, paleness);
  }
}

}  // namespace stereoatlas
