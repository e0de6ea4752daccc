#pragma once

#include <functional>
#include <span>
#include <vector>

#include "projection/projection.h"

namespace stereoatlas {

// The one road for curves under every projection. It cuts a polyline where it leaves sight or meets a seam,
// and subdivides it until straight lines on paper are within 0.02 mm of the true curve.
class CurveFollower {
 public:
  using RunHandler = std::function<void(std::span<const SpacePoint>)>;

  // Parts that stay well outside `of_interest` are not refined.
  CurveFollower(const Projection& projection, const Rect& of_interest)
      : projection_(projection), of_interest_(of_interest) {}

  // Calls `on_run` for each unbroken stretch.
  void follow(std::span<const SpacePoint> points, const RunHandler& on_run);

 private:
  void refine(const Segment& part, PaperPoint from, PaperPoint to, int depth, const RunHandler& on_run);
  void end_run(const RunHandler& on_run);

  const Projection& projection_;
  Rect of_interest_;
  std::vector<Segment> parts_;
  std::vector<SpacePoint> run_;
};

}  // namespace stereoatlas
