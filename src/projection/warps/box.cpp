#include "projection/warps/box.h"

namespace stereoatlas {

SpaceWarp::SpaceWarp(const BoxWarp& options, SpacePoint center, Parsecs radius)
    : is_affine_(options.to.size() == 2) {
  const Vec3 half = Vec3{1, 1, 1} * radius.value;
  first_ = options.from ? kOrigin + (*options.from)[0] : center - half;
  span_ = options.from ? (*options.from)[1] - (*options.from)[0] : half * 2;
  const double volume = span_.x * span_.y * span_.z;
  if (volume == 0) {
    throw Error(options.location, "the box 'from' is flat",
                "Give two opposite corners that differ in x, in y and in z.");
  }
  const std::vector<Vec3>& to = options.to;
  for (std::size_t i = 0; i < 8; ++i)
    corners_[i] = kOrigin + (is_affine_ ? Vec3{to[i & 1].x, to[i >> 1 & 1].y, to[i >> 2].z} : to[i]);

  int kept = 0;
  int mirrored = 0;
  for (std::size_t i = 0; i < 8; ++i) {
    const auto edge = [&](std::size_t axis) { return corners_[i | axis] - corners_[i & ~axis]; };
    const double growth = dot(cross(edge(1), edge(2)), edge(4)) / volume;
    kept += growth > 0 ? 1 : 0;
    mirrored += growth < 0 ? 1 : 0;
  }
  if (kept < 8 && mirrored < 8) {
    throw Error(options.location, "the box 'to' is flat or folded",
                "Give two opposite corners, or all eight with x changing fastest, then y, then z.");
  }
  mirrors_ = mirrored > 0;
}

SpacePoint SpaceWarp::operator()(SpacePoint point) const {
  const Vec3 offset = point - first_;
  const auto on_edge = [&](std::size_t i) { return lerp(corners_[i], corners_[i + 1], offset.x / span_.x); };
  const auto on_face = [&](std::size_t i) { return lerp(on_edge(i), on_edge(i + 2), offset.y / span_.y); };
  return lerp(on_face(0), on_face(4), offset.z / span_.z);
}

}  // namespace stereoatlas
