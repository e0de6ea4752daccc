#pragma once

#include <memory>

#include "plate/plate_options.h"
#include "sky/almanac/planisphere_scales.h"

namespace stereoatlas {

// Makes the plate the star wheel of a planisphere: all the sky that ever rises at a site, around its pole.
void view_as_wheel(PlateOptions& plate);

// A drawn star wheel, for laying out its scales and its cover.
class WheelFraming {
 public:
  WheelFraming(const PlateOptions& plate, const Picture& picture);

  const PlanisphereScales& scales() const { return scales_; }
  // Of a direction in the axes of the wheel, or of the cover.
  PaperPoint place_of(Vec3 direction) const;

 private:
  PlanisphereScales scales_;
  Rotation plate_from_wheel_;
  std::shared_ptr<const Projection> chart_;
};

}  // namespace stereoatlas
