#pragma once

#include <optional>
#include <vector>

#include "core/geometry/paper.h"
#include "core/geometry/space.h"

namespace stereoatlas {

struct Segment {
  SpacePoint from, to;
};

struct Projected {
  PaperPoint point;  // from the frame's center
  // Greater for nearer things. Parallax is linear in it, and it is linear along a straight line on paper.
  double nearness = 0;
};

// A way from space to a frame. A camera, a sky chart and each eye of either are all projections.
class Projection {
 public:
  virtual ~Projection() = default;

  // Whether the point is between the near and far planes, or above the horizon.
  virtual bool sees(SpacePoint point) const = 0;
  // Meaningful for points that it sees, and for the ends of the parts that cut() gives.
  virtual Projected project(SpacePoint point) const = 0;
  // Appends the parts of the segment that are seen, in order, split where the map has a seam.
  virtual void cut(const Segment& segment, std::vector<Segment>& parts) const = 0;
  // Where to subdivide a part; nothing if straight lines stay straight.
  virtual std::optional<SpacePoint> midway(const Segment& part) const = 0;
  // False only if midway() never gives a point, and a segment is seen whole when both its ends are.
  virtual bool may_bend_lines() const { return true; }
  // The way from the point to the eye, of any length.
  virtual Vec3 toward_eye(SpacePoint point) const = 0;
  // From the middle of the frame toward a place, which may be out of sight.
  virtual Vec2 way_to(SpacePoint point) const { return project(point).point - PaperPoint{}; }
};

}  // namespace stereoatlas
