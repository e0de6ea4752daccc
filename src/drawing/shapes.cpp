#include "drawing/shapes.h"

namespace stereoatlas {
namespace {

constexpr double kChordTolerance = 0.005;
constexpr double kWidestChordAngle = kPi / 8;
constexpr double kMostChords = 20000;

int chords_for(Millimeters radius, Angle sweep) {
  // A chord over the angle a lies at most r a² / 8 inside its arc.
  const double step = std::min(kWidestChordAngle, std::sqrt(8 * kChordTolerance / std::abs(radius.value)));
  const double count = std::ceil(std::abs(sweep.value) / step);
  return count >= 1 ? static_cast<int>(std::min(count, kMostChords)) : 1;
}

}  // namespace

Contour arc(PaperPoint center, Millimeters radius, Angle from, Angle to) {
  const int chords = chords_for(radius, to - from);
  Contour contour;
  contour.points.reserve(chords + 1);
  for (int i = 0; i <= chords; ++i) {
    contour.points.push_back(center + heading(from + (to - from) * i / chords) * radius.value);
  }
  return contour;
}

Contour circle(PaperPoint center, Millimeters radius) {
  Contour contour = arc(center, radius, Angle(), degrees(360));
  contour.points.pop_back();
  contour.closed = true;
  return contour;
}

Contour rectangle(const Rect& box, Millimeters corner_radius) {
  const Millimeters radius(std::max(0.0, std::min(corner_radius.value, box.size().shorter() / 2)));
  const Rect inner = box.grown(-radius);
  Contour contour{{}, true};
  Angle from = degrees(180);
  for (const PaperPoint corner : {PaperPoint{inner.left, inner.bottom}, PaperPoint{inner.right, inner.bottom},
                                  PaperPoint{inner.right, inner.top}, PaperPoint{inner.left, inner.top}}) {
    const auto points =
        radius > 0_mm ? arc(corner, radius, from, from + degrees(90)).points : std::vector{corner};
    contour.points.insert(contour.points.end(), points.begin(), points.end());
    from += degrees(90);
  }
  return contour;
}

}  // namespace stereoatlas
