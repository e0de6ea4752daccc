#pragma once

#include "projection/sky_map.h"

// The formulas are those of J. P. Snyder, Map Projections: A Working Manual (USGS, 1987).
namespace stereoatlas::maps {

extern const SkyMap kStereographic, kOrthographic, kEquidistant, kEqualArea, kGnomonic;
extern const SkyMap kCylindrical, kMercator, kEquirectangular;
extern const SkyMap kAitoff, kHammer, kMollweide;

// From −π to π.
inline double longitude(Vec3 direction) { return std::atan2(direction.y, direction.x); }
inline double cos_latitude(Vec3 direction) { return length(Vec2{direction.x, direction.y}); }
inline double latitude(Vec3 direction) { return std::atan2(direction.z, cos_latitude(direction)); }
inline Vec3 direction_at(double lon, double lat) { return direction_of({Angle(lon), Angle(lat)}); }

// The direction that lies `angle` from the center, on the way to an azimuthal map's point.
inline Vec3 away_from_center(Vec2 point, double angle) {
  const double radius = length(point);
  const Vec2 way = radius > 0 ? point * (std::sin(angle) / radius) : Vec2{};
  return {std::cos(angle), way.x, way.y};
}

// Aitoff's construction: an azimuthal map of half the longitude, stretched to twice the width.
inline Vec2 doubled_forward(const SkyMap& azimuthal, Vec3 direction) {
  const Vec2 point = azimuthal.forward(direction_at(longitude(direction) / 2, latitude(direction)));
  return {2 * point.x, point.y};
}
inline Vec3 doubled_inverse(const SkyMap& azimuthal, Vec2 point) {
  const Vec3 halved = azimuthal.inverse({point.x / 2, point.y});
  return direction_at(2 * longitude(halved), latitude(halved));
}

}  // namespace stereoatlas::maps
