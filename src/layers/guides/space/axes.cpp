#include "layers/guides/space/ruling.h"
#include "plate/kinds.h"

namespace stereoatlas {
namespace {

class AxesGuide final : public SizedGuide {
  void add_to_scene(PlateScene& plate) const override {
    Scene& scene = plate.scene;
    const double reach = ruling(plate).reach();
    const std::array ways{kX, kY, kZ};
    for (std::size_t i = 0; i < ways.size(); ++i) {
      const Axis& axis = scene.axes.at(i);
      const SpacePoint tip = scene.center + ways.at(i) * reach;
      scene.scenery.curves.push_back({.points = {scene.center - ways.at(i) * reach, tip},
                                      .role = Role::axis,
                                      .color = color,
                                      .arrow = true});
      const std::string value = axis.value_at
                                    ? scene.language().number(axis.value_at(reach), 3)
                                    : "+" + scene.language().length(Parsecs(reach), plate.options->unit);
      scene.scenery.notes.push_back({.at = tip, .text = axis.name + " " + value});
    }
  }
};

const bool kAxes = add_kind<Guide, AxesGuide>("axes", "The x, y and z axes, labeled.");

}  // namespace

}  // namespace stereoatlas
