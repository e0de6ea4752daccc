#pragma once

#include "plate/plate_scene.h"

namespace stereoatlas {

// Rounded, so that JSON writes no more digits than matter.
double to_digits(double value, int digits);

// Every point of a map, in one list that starts with the stars. In space a point is its offset from the
// scene's center. On the sky it is a direction and a nearness.
class MapPoints {
 public:
  // `sky_depth` is set for a sky plate.
  MapPoints(const Scene& scene, std::optional<DepthScale> sky_depth, const Rotation& map_from_plate);

  std::size_t add(SpacePoint point, bool in_paper);
  // The points of a line. On the sky it is divided until its pieces follow the arcs.
  std::vector<std::size_t> add_path(const Curve& curve);

  const std::vector<double>& coordinates() const { return coordinates_; }
  const std::vector<double>& nearness() const { return nearness_; }

 private:
  std::size_t store(Vec3 offset, double nearness);
  double nearness_of(SpacePoint point, bool in_paper) const;
  void add_arc(std::vector<std::size_t>& path, SpacePoint from, SpacePoint to, bool in_paper);

  const Scene& scene_;
  std::optional<DepthScale> sky_depth_;
  Rotation map_from_plate_;
  std::vector<double> coordinates_, nearness_;
};

}  // namespace stereoatlas
