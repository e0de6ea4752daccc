#pragma once

#include "projection/warp_options.h"

namespace stereoatlas {

// The trilinear map of a box onto eight corners. It holds outside the box too.
class SpaceWarp {
 public:
  // With no box of its own, it takes the cube around the sphere. Throws an Error if it is flat or folded.
  SpaceWarp(const BoxWarp& options, SpacePoint center, Parsecs radius);

  SpacePoint operator()(SpacePoint point) const;
  bool keeps_lines_straight() const { return is_affine_; }
  bool mirrors() const { return mirrors_; }

 private:
  SpacePoint first_;
  Vec3 span_;
  std::array<SpacePoint, 8> corners_;
  bool is_affine_ = false, mirrors_ = false;
};

}  // namespace stereoatlas
