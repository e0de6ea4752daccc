#include "views/horizon/wheel_view.h"

#include <fmt/format.h>

#include "layers/guides/guide.h"
#include "views/chart/chart_framing.h"
#include "views/horizon/horizon_layer.h"
#include "views/horizon/horizon_view.h"

namespace stereoatlas {
namespace {

Rotation wheel_from(Frame frame, const PlanisphereScales& scales) {
  return scales.wheel_from_icrs() * icrs_from_frame(frame);
}

// Longitude 0 is at the foot, where the cover has the horizon toward the equator.
SkyChart wheel_chart(const SkyOptions& options, const PlanisphereScales& scales, Frame frame,
                     const Window& window) {
  const LonLat pole = scales.is_southern() ? LonLat{degrees(180), degrees(-90)} : LonLat{{}, degrees(90)};
  SkyChart chart = sky_panels(options, {.center = pole}, window, {}).front();
  chart.map_from_space = chart.map_from_space * wheel_from(frame, scales);
  return chart;
}

PlanisphereScales scales_of(const PlateOptions& plate) {
  const Site& site = site_of(plate);
  const std::optional<Moment>& moment = plate.horizon->moment;
  return {site, moment ? site.zone.local(moment->instant).date.year : PlanisphereScales::kUsualYear};
}

class WheelView final : public HorizonView {
 public:
  WheelView() : HorizonView(false) {}

 private:
  std::string title(const PlateOptions& plate) const override {
    const std::optional<Site>& site = plate.horizon->site;
    return site ? plate.language.say("A planisphere for {place}", {name_or_position(*site, plate.language)})
                : plate.language.say("A planisphere");
  }

  Layers usual_guides(const PlateOptions& /*plate*/) const override {
    return default_guides({"ecliptic", "figures", "constellation_names", "deep_sky", "milky_way"});
  }

  // It has `alt` and `az` only if it has a time.
  void add_columns(StarSource& source, const PlateOptions& plate) const override {
    if (plate.horizon->moment || !plate.horizon->site) HorizonView::add_columns(source, plate);
  }

  void aim(PlateScene& plate, double /*frame_shape*/) const override {
    const SkyOptions& stated = plate.options->sky;
    const SkyMap* map = find_sky_map(stated.projection.value);
    if (map == nullptr || map->family != MapFamily::azimuthal || map->limit.value < kPi) {
      throw Error(stated.projection.location,
                  fmt::format("a planisphere cannot have the {} projection", stated.projection.value),
                  "Use equidistant, equal_area or stereographic.");
    }
    const PlanisphereScales scales = scales_of(*plate.options);
    plate.sky = {.projection = stated.projection,
                 .radius = Located<Angle>{scales.reach(), stated.location},
                 .shape = ChartShape::round,
                 .location = stated.location};
    aim_at(plate, {.center = lon_lat_of(wheel_from(plate.options->frame, scales).z *
                                        (scales.is_southern() ? -1 : 1))});
    plate.layers.push_back(horizon_layer());
  }

  std::optional<double> aspect(const PlateScene& /*plate*/, bool /*upright*/) const override { return 1; }

  Framing frame(const PlateScene& plate, const Medium& medium) const override {
    Framing framing =
        frame_charts({wheel_chart(plate.sky, scales_of(*plate.options), plate.options->frame, medium.frame)},
                     plate, medium);
    framing.turns_names = true;
    framing.bearings.pointers.clear();
    return framing;
  }
};

}  // namespace

void view_as_wheel(PlateOptions& plate) {
  view_as_chart(plate);
  // It shares the wheel most evenly between the pole and the rim.
  if (!plate.sky.projection.location.file) plate.sky.projection.value = "equidistant";
  if (!plate.horizon) plate.horizon.emplace();
  plate.horizon->planets = false;
  plate.view = std::make_shared<const WheelView>();
}

WheelFraming::WheelFraming(const PlateOptions& plate, const Picture& picture)
    : scales_(scales_of(plate)),
      plate_from_wheel_(wheel_from(plate.frame, scales_).inverse()),
      chart_(picture.projection) {}

PaperPoint WheelFraming::place_of(Vec3 direction) const {
  return chart_->project(kOrigin + plate_from_wheel_ * direction * kCelestialSphere.value).point;
}

}  // namespace stereoatlas
