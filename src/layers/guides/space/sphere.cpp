#include "layers/guides/space/ruling.h"
#include "plate/kinds.h"

namespace stereoatlas {
namespace {

class WireSphere final : public SizedGuide {
  void add_to_scene(PlateScene& plate) const override {
    Scene& scene = plate.scene;
    std::vector<Curve>& curves = scene.scenery.curves;
    const double radius = stated_radius(plate).value_or(scene.radius).value;
    for (int lat = -60; lat <= 60; lat += 30) {
      const double across = radius * cos(degrees(lat));
      curves.push_back(ring(scene.center + kZ * (radius * sin(degrees(lat))), kX * across, kY * across, color,
                            lat == 0 ? Role::edge : Role::grid));
    }
    for (int lon = 0; lon < 180; lon += 45)
      curves.push_back(ring(scene.center, direction_of({degrees(lon), {}}) * radius, kZ * radius, color));
  }
};

const bool kSphere = add_kind<Guide, WireSphere>("sphere", "A wire sphere.");

}  // namespace

}  // namespace stereoatlas
