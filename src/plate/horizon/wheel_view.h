#pragma once

#include "plate/horizon/horizon_view.h"
#include "plate/view/sky_framing.h"
#include "sky/almanac/planisphere_scales.h"

namespace stereoatlas {

// The star wheel of a planisphere: all the sky that ever rises at a site, around its pole.
class WheelView final : public HorizonView {
 public:
  WheelView(SkyOptions chart, HorizonOptions given);

  std::string title(const PlateOptions& plate) const override;
  std::shared_ptr<const SkyView> with_options(SkyOptions changed) const override;
  void turn_to_constellation(PlateOptions& /*plate*/, const Located<std::string>& /*name*/) const override {}
  // It has `alt` and `az` only if it has a time.
  void add_columns(StarSource& source, const PlateOptions& plate) const override;
  std::shared_ptr<Viewpoint> resolve(PlateScene& plate) const override;
};

class WheelFraming final : public SkyFraming {
 public:
  // The viewpoint and the scales must outlive it.
  WheelFraming(const SkyViewpoint& viewpoint, const PlanisphereScales& scales, Frame frame,
               const Window& window);

  const PlanisphereScales& scales() const { return scales_; }
  // Of a direction in the axes of the wheel, or of the cover.
  PaperPoint place_of(Vec3 direction) const;

  std::optional<std::vector<Text>> turned_names(const PlateScene& plate, const View& view,
                                                const Symbols& symbols, const Medium& medium,
                                                Labeling& labeling) const override;
  std::vector<Pointer> pointers() const override { return {}; }

 private:
  const PlanisphereScales& scales_;
  Rotation plate_from_wheel_;
};

}  // namespace stereoatlas
