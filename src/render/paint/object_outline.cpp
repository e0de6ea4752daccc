#include "render/paint/object_outline.h"

namespace stereoatlas {
namespace {

// An ellipse, or with a greater `squareness` a rounded rectangle. Places on it are fractions of a turn.
struct Rim {
  PaperEllipse size;
  double squareness = 2;

  Vec2 at(double turn) const {
    const Vec2 way = heading(Angle(2 * kPi * turn));
    const double stretch = std::pow(
        std::pow(std::abs(way.x), squareness) + std::pow(std::abs(way.y), squareness), -1 / squareness);
    return (size.major * way.x + size.minor * way.y) * stretch;
  }

  // Chords stay within about 0.01 mm of the curve.
  std::vector<Vec2> arc(double from, double to) const {
    const double in_full =
        8 * std::ceil(std::clamp(3 * std::sqrt(length(size.major) * squareness / 2), 2.0, 40.0));
    const int steps = static_cast<int>(std::ceil(in_full * (to - from)));
    std::vector<Vec2> points;
    for (int step = 0; step <= steps; ++step)
      points.push_back(at(std::lerp(from, to, static_cast<double>(step) / steps)));
    return points;
  }

  std::vector<Vec2> whole() const { return arc(0, 1); }

  // A whole number of dashes, about `period` apart on a small rim and somewhat farther on a large one.
  std::vector<std::vector<Vec2>> dashes(double period, double inked) const {
    const double around = kPi * (length(size.major) + length(size.minor));
    const int count =
        4 * static_cast<int>(std::clamp(std::round(std::pow(around / period / 10, 0.8) * 10 / 4), 2.0, 60.0));
    std::vector<std::vector<Vec2>> lines;
    lines.reserve(count);
    for (int i = 0; i < count; ++i) lines.push_back(arc((i - inked / 2) / count, (i + inked / 2) / count));
    return lines;
  }
};

}  // namespace

ObjectOutline object_outline(ObjectType type, PaperEllipse size, Millimeters least_radius) {
  const double least = least_radius.value;
  const double radius = length(size.major);
  const bool is_small = radius <= least;
  const Vec2 along =
      radius > 0 && (!is_small || type == ObjectType::galaxy) ? size.major / radius : Vec2{1, 0};
  const double ratio = radius > 0 ? length(size.minor) / radius : 0.5;
  const double minor = !is_small                    ? std::max(length(size.minor), 0.4 * least)
                       : type == ObjectType::galaxy ? least * std::clamp(ratio, 0.4, 0.65)
                                                    : least;
  Rim rim{{along * std::max(radius, least), Vec2{-along.y, along.x} * minor}};
  switch (type) {
    case ObjectType::open_cluster:
      return {rim.dashes(0.62 * least, 0.42), rim.whole()};
    case ObjectType::association:
      return {rim.dashes(1.1 * least, 0.6), {}};
    case ObjectType::globular_cluster:
      return {{rim.whole(), {rim.at(0), rim.at(0.5)}, {rim.at(0.25), rim.at(0.75)}}, rim.whole()};
    case ObjectType::galaxy:
      return {{rim.whole()}, rim.whole()};
    case ObjectType::planetary_nebula: {
      if (is_small) rim.size = {rim.size.major * 0.58, rim.size.minor * 0.58};
      ObjectOutline outline{{rim.whole()}, rim.whole()};
      for (const double turn : {0.0, 0.25, 0.5, 0.75})
        outline.lines.push_back({rim.at(turn), rim.at(turn) * (1 + 0.5 * least / length(rim.at(turn)))});
      return outline;
    }
    case ObjectType::nebula:
    case ObjectType::dark_nebula:
      break;
  }
  // A square, whose corners round off as it grows toward the nebula's true extent.
  rim.squareness = std::max(2.8, 16 * least / std::max(radius, least));
  if (is_small) rim.size = {rim.size.major * 0.85, rim.size.minor * 0.85};
  if (type == ObjectType::dark_nebula) return {rim.dashes(0.85 * least, 0.55), {}};
  return {{rim.whole()}, rim.whole()};
}

Color object_color(ObjectType type, const Palette& palette) {
  if (!palette.colored) return palette.quiet;
  switch (type) {
    case ObjectType::open_cluster:
    case ObjectType::globular_cluster:
    case ObjectType::association:
      return palette.dark ? rgb(0xE6C866) : rgb(0xA8760A);
    case ObjectType::nebula:
    case ObjectType::planetary_nebula:
      return palette.dark ? rgb(0x74CFA0) : rgb(0x23805A);
    case ObjectType::galaxy:
      return palette.dark ? rgb(0xF0928C) : rgb(0xB23A48);
    case ObjectType::dark_nebula:
      break;
  }
  return palette.quiet;
}

}  // namespace stereoatlas
