#include "layers/layers.h"
#include "layers/routes/route_search.h"
#include "layers/routes/routes.h"
#include "plate/plate_scene.h"

namespace stereoatlas {

static void declare(Keys& keys, RouteOptions& o) {
  keys.add("name", o.name, "The route's name in the key and in tables.").default_text("made from its ends");
  keys.add("from", o.from, "The star at which it starts.").stars().required();
  keys.add("to", o.to, "The star at which it ends.").stars().required();
  keys.add("via", o.via, "Stars that it visits on the way, in order.").stars().most_items(10'000);
  keys.add("max_jump", o.max_jump, "The longest leg.")
      .above(0)
      .default_text("it follows the plate's links, or with none goes straight");
  keys.add("minimize", o.minimize, "Whether it is the shortest, or has the fewest jumps.");
  keys.add("where", o.where, "A condition for the stars at which it may stop on the way.").expression();
  keys.add("show_length", o.show_length, "Write each leg's length on it, where there is room.");
  declare_look(keys, o.look, "a different one for each route", "`0.7mm`");
  keys.locate(o.location);
}

namespace {

// After the theme's accent. They show on white paper and on a night sky.
constexpr std::array kRouteColors{rgb(0x1F8A70), rgb(0x8A5CC2), rgb(0xD9822B), rgb(0x2F7FD0)};

class Routes final : public PlateLayer {
  void declare(Keys& keys) override {
    keys.add("routes", routes_, "Ways from star to star, found under a limit on each jump.")
        .most_items(10'000)
        .word("none");
  }

  LayerNeeds needs(const PlateOptions& /*plate*/) const override { return {.every_star = !routes_.empty()}; }

  void add_to_scene(PlateScene& plate) const override {
    if (routes_.empty()) return;
    Scene& scene = plate.scene;
    const Language& language = plate.language();
    const DistanceUnit& unit = plate.options->unit;
    Legend legend{routes_.size() == 1 ? language.say("Route") : language.say("Routes")};
    std::set<std::pair<StarIndex, StarIndex>> traveled;
    for (const RouteOptions& options : routes_) {
      Route route = plan_route(scene, options, unit);
      if (!route.color && !scene.routes.empty())
        route.color = kRouteColors[(scene.routes.size() - 1) % kRouteColors.size()];
      for (const Link& leg : route.legs) {
        // A leg that is shared is broken, to let the earlier route show through.
        const bool is_shared = !traveled.insert(std::minmax(leg.from, leg.to)).second;
        const SpacePoint from = scene.points[leg.from], to = scene.points[leg.to];
        scene.scenery.curves.push_back({.points = {from, to},
                                        .role = Role::route,
                                        .color = route.color,
                                        .from_star = leg.from,
                                        .to_star = leg.to,
                                        .width = options.look.width,
                                        .dashed = route.dashed || is_shared});
        if (options.show_length && !is_shared)
          scene.scenery.notes.push_back(
              {lerp(from, to, 0.5), language.length(leg.length, unit, 2), NoteRole::length});
      }
      legend.entries.push_back({route.name,
                                language.counted(route.legs.size(), "{n} jump", "{n} jumps") + ", " +
                                    language.length(length_of(route.legs), unit),
                                Role::route, route.color, route.dashed});
      scene.routes.push_back(std::move(route));
    }
    scene.scenery.legends.push_back(std::move(legend));
  }

  std::vector<RouteOptions> routes_;
};

}  // namespace

std::shared_ptr<PlateLayer> routes_layer() { return std::make_shared<Routes>(); }

}  // namespace stereoatlas
