#pragma once

#include "projection/depth_scale.h"
#include "projection/projection.h"
#include "projection/sky_map.h"
#include "projection/window.h"

namespace stereoatlas {

// The sky around an observer, through one map. A segment appears as a great circle's arc, and its depth runs
// evenly from one end to the other.
class SkyChart final : public Projection {
 public:
  const SkyMap* map = nullptr;
  SpacePoint observer;
  Rotation map_from_space;
  Affine paper_from_map;
  Angle horizon{kPi};  // nothing farther than this from the map's center is seen
  DepthScale depth;
  Window window;

  // The direction in space that a point of the window shows.
  Vec3 direction_at(PaperPoint point) const;
  // The middle of what the window shows, and the angle from there that takes in all of it.
  Vec3 field_center() const { return direction_at(window.box().center()); }
  Angle field_radius() const;

  bool sees(SpacePoint point) const override;
  Projected project(SpacePoint point) const override;
  void cut(const Segment& segment, std::vector<Segment>& parts) const override;
  std::optional<SpacePoint> midway(const Segment& part) const override;
  Vec3 toward_eye(SpacePoint point) const override { return observer - point; }

 private:
  Vec3 on_sphere(SpacePoint point) const;
  SpacePoint between(const Segment& segment, Vec3 direction, double share) const;
  void cut_at_horizon(const Segment& segment, Vec3 first, Vec3 last, std::vector<Segment>& parts) const;
  void cut_at_seam(const Segment& segment, Vec3 first, Vec3 last, std::vector<Segment>& parts) const;
};

// The turn that brings a longitude and latitude to the center of a map, with north up until it is rolled.
Rotation centered_on(LonLat center, Angle roll = {});

}  // namespace stereoatlas
