#include "core/geometry/round_number.h"
#include "layers/guides/guide.h"
#include "plate/kinds.h"
#include "plate/plate_scene.h"

namespace stereoatlas {
namespace {

// How far a fast star should move: an angle in radians on the sky, and else parsecs.
double typical_reach(const PlateScene& plate) {
  if (!plate.on_sky()) return plate.scene.radius.value / 6;
  const Angle field =
      sky_panels(plate.sky, plate.target, Window::rectangle({-1, -1, 1, 1}), {}).front().field_radius();
  return std::min(0.1, field.value / 10);
}

class MotionArrows final : public Guide {
  void declare_own(Keys& keys) override {
    keys.add("years", years_, "The time that an arrow spans.")
        .range(-1e7, 1e7)
        .default_text("a round number that shows well");
    keys.add("where", where_, "Only for stars that meet this condition.").expression();
    keys.shorthand("years");
  }

  LayerNeeds needs(const PlateOptions& /*plate*/) const override { return {.true_scale = true}; }

  void add_to_scene(PlateScene& plate) const override {
    Scene& scene = plate.scene;
    const bool on_sky = plate.on_sky();
    const Rotation turn = frame_from_icrs(scene.source.frame);
    std::vector<std::pair<StarIndex, Vec3>> movers;
    std::vector<double> speeds;
    for (const Row row : rows_where(scene, where_)) {
      const StarIndex star = scene.index_of(row);
      const Vec3 sight = scene.points[star] - scene.observer;
      // A star that a sky chart moved to the back keeps its angular speed.
      const double moved_out = on_sky ? length(sight) / scene.source.stars.dist()[row] : 1;
      const Vec3 velocity = turn * scene.source.stars.velocity(row) * moved_out;
      const double speed = on_sky ? length(cross(velocity, sight)) / dot(sight, sight) : length(velocity);
      if (!scene.has_distance(star) || !(speed > 0)) continue;
      movers.emplace_back(star, velocity);
      speeds.push_back(speed);
    }
    if (movers.empty()) {
      return plate.warnings.push_back(
          {location, "'motion' draws nothing, because none of its stars has a known motion and distance",
           "Use a catalog with proper motions, or take it out of 'guides'."});
    }

    const auto fast = speeds.begin() + static_cast<long>(speeds.size() * 9 / 10);
    std::nth_element(speeds.begin(), fast, speeds.end());
    const double years = years_.value_or(round_number_above(typical_reach(plate) / *fast / 1.5));
    for (const auto& [star, velocity] : movers) {
      scene.scenery.curves.push_back({.points = {scene.points[star], scene.points[star] + velocity * years},
                                      .role = Role::motion,
                                      .color = color,
                                      .from_star = star,
                                      .arrow = true});
    }
    if (years == 0) return;
    const auto count = static_cast<std::size_t>(std::lround(std::abs(years)));
    plate.facts.push_back(years > 0 ? plate.language().counted(count, "Arrows show the next {n} years",
                                                               "Arrows show the next {n} years")
                                    : plate.language().counted(count, "Arrows show the last {n} years",
                                                               "Arrows show the last {n} years"));
  }

  std::optional<double> years_;
  std::optional<Located<std::string>> where_;
};

const bool kMotion = add_kind<Guide, MotionArrows>("motion", "Arrows to where the stars will be.");

}  // namespace

}  // namespace stereoatlas
