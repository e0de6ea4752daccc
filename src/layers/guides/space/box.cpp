#include "layers/guides/space/ruling.h"
#include "plate/kinds.h"

namespace stereoatlas {
namespace {

// The faces look inward, so those nearest the eye show their backs and are left out.
class BoxGuide final : public SizedGuide {
  void add_to_scene(PlateScene& plate) const override {
    Scene& scene = plate.scene;
    double half = 0;
    for (const SpacePoint point : scene.points) {
      const Vec3 offset = point - scene.center;
      half = std::max({half, std::abs(offset.x), std::abs(offset.y), std::abs(offset.z)});
    }
    half = stated_radius(plate).value_or(half > 0 ? Parsecs(half * 1.02) : scene.radius).value;
    for (const auto& [first, second] : {std::pair(kX, kY), std::pair(kY, kZ), std::pair(kZ, kX),
                                        std::pair(kY, kX), std::pair(kZ, kY), std::pair(kX, kZ)}) {
      const SpacePoint middle = scene.center - cross(first, second) * half;
      const auto corner = [&](double a, double b) { return middle + (first * a + second * b) * half; };
      scene.scenery.facets.push_back(
          {{.points = {corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)},
            .role = Role::edge,
            .color = color}});
    }
  }
};

const bool kBox = add_kind<Guide, BoxGuide>("box", "The far walls of a cube, lightly shaded.");

}  // namespace

}  // namespace stereoatlas
