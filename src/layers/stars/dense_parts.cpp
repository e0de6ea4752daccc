#include "layers/stars/dense_parts.h"

#include "layers/stars/crowd.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kMostStarsInFullInk = 20'000;
// Coverage is how many specks cover a point, on average. At this much, a twentieth of the paper still shows.
constexpr double kCoverageOfBlot = 3;
constexpr double kSpecksAcrossCell = 5, kMostCoverageCellsAcross = 2000;
// Few shades make long runs of like dots, which keep the file small.
constexpr double kShades = 32;

// The coverage over a picture, kept at the corners of square cells and blended between them.
class CoverageMap {
 public:
  CoverageMap(const Rect& box, double cell)
      : box_(box),
        cell_(cell),
        columns_(static_cast<std::size_t>(box.width() / cell) + 2),
        corners_(columns_ * (static_cast<std::size_t>(box.height() / cell) + 2)) {}

  void add(PaperPoint center, Millimeters diameter) {
    const double coverage = kPi / 4 * diameter.value * diameter.value / (cell_ * cell_);
    for (const auto& [corner, share] : corners_of(center)) corners_[corner] += coverage * share;
  }

  double at(PaperPoint point) const {
    double coverage = 0;
    for (const auto& [corner, share] : corners_of(point)) coverage += corners_[corner] * share;
    return coverage;
  }

  double greatest() const { return std::ranges::max(corners_); }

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
  std::vector<double> corners_;
};

// The tone log(1 + k coverage) / k starts as that of lone dots in full ink. This k makes it 1 at the greatest
// coverage.
double tone_steepness(double greatest) {
  double steepness = greatest;
  for (int round = 0; round < 20; ++round) steepness = std::log1p(steepness * greatest);
  return steepness;
}

}  // namespace

void lighten_dense_parts(Symbols& symbols, const ProjectedScene& view, const PlateScene& plate,
                         const Medium& medium) {
  const ColorRule& stated = plate.options->style.star_color;
  if (view.stars.size() <= kMostStarsInFullInk || !medium.palette.has_tints || stated.fixed || stated.by)
    return;
  const Millimeters finest = finest_speck(medium);
  const Rect& box = view.window.box();
  CoverageMap map(box, std::max(kSpecksAcrossCell * finest.value,
                                std::max(box.width(), box.height()) / kMostCoverageCellsAcross));
  for (const SeenStar& seen : view.stars) {
    if (const Symbol& symbol = symbols.of_star[seen.star]; is_speck(symbol, finest))
      map.add(seen.spot.center(), symbol.diameter);
  }
  const double greatest = map.greatest();
  if (greatest <= kCoverageOfBlot) return;
  const double steepness = tone_steepness(greatest);
  for (const SeenStar& seen : view.stars) {
    Symbol& symbol = symbols.of_star[seen.star];
    const double coverage = map.at(seen.spot.center());
    if (!is_speck(symbol, finest) || coverage <= 0) continue;
    const double tone = std::log1p(steepness * coverage) / steepness, inked = -std::expm1(-coverage);
    const double paleness = std::round(kShades * (1 - tone / inked)) / kShades;
    if (paleness > 0) symbol.color = mix(symbol.color, medium.palette.ground, paleness);
  }
}

}  // namespace stereoatlas
