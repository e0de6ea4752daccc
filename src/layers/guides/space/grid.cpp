#include "layers/guides/sky/graticule.h"
#include "layers/guides/space/ruling.h"
#include "plate/kinds.h"

namespace stereoatlas {
namespace {

class GridGuide final : public SizedGuide {
  // On the sky a grid is a graticule, so its step may be an angle. A bare number serves as either.
  void declare_own(Keys& keys) override {
    keys.custom("step", "length in space, or on the sky an angle", "The distance between lines.",
                [&](const YamlNode& node) {
                  const ValueRules positive{.lowest = 0, .lowest_excluded = true};
                  const Reading reading{"step", positive, keys.files()};
                  Mistakes as_length;
                  if (!as_length.attempt([&] { read_value(node, step_, reading); })) step_.reset();
                  if (!Mistakes().attempt([&] { read_value(node, on_sky_.step, reading); }))
                    on_sky_.step.reset();
                  if (!step_ && !on_sky_.step) as_length.throw_if_any();
                })
        .default_text("a round number");
    SizedGuide::declare_own(keys);
    keys.add("frame", on_sky_.frame, "On the sky: the frame whose lines are drawn.")
        .default_text("the plate's");
    keys.shorthand("step");
  }

  LayerNeeds needs(const PlateOptions& /*plate*/) const override { return {.true_scale = true, .rim = true}; }

  void add_to_scene(PlateScene& plate) const override {
    if (plate.on_sky()) return;
    Scenery& scenery = plate.scene.scenery;
    const SpacePoint plane = plane_center(plate);
    // It is a default only of a sector, which it cuts in quarters.
    const Ruling grid = ruling(plate, is_default ? stated_radius(plate).value() / 2 : step_);
    for (int i = -grid.count; i <= grid.count; ++i) {
      const Role role = i == 0 || std::abs(i) == grid.count ? Role::edge : Role::grid;
      for (const auto& [along, across] : {std::pair(kX, kY), std::pair(kY, kX)}) {
        const SpacePoint middle = plane + across * (grid.step.value * i);
        scenery.curves.push_back({.points = {middle - along * grid.reach(), middle + along * grid.reach()},
                                  .role = role,
                                  .color = color});
      }
      if (grid.count > 8 && i % (grid.count / 4) != 0) continue;
      scenery.notes.push_back({.at = plane + kX * (grid.step.value * i) - kY * grid.reach(),
                               .text = plate.language().length(grid.step * i, plate.options->unit)});
    }
  }

  void add_to_chart(Scenery& scenery, const PlateScene& plate, const SkyField& field) const override {
    add_graticule(scenery, plate, field, on_sky_, *this);
  }

  std::optional<Parsecs> step_;
  GraticuleOptions on_sky_;
};

const bool kGrid =
    add_kind<Guide, GridGuide>("grid", "Squares in the reference plane, or on the sky a graticule.");

}  // namespace

}  // namespace stereoatlas
