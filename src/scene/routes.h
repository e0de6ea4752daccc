#pragma once

#include "core/text/quantity_text.h"
#include "scene/route_options.h"
#include "scene/scene.h"

namespace stereoatlas {

// The best route over the scene's stars. If there is none, the Error gives the least jump that makes one.
Route plan_route(const Scene& scene, const RouteOptions& options, const DistanceUnit& unit);

// Plans each route, and adds it to the scene with its curves and its legs' lengths.
void add_routes(Scene& scene, std::span<const RouteOptions> routes, const DistanceUnit& unit);

// For each star of the scene: whether a route stops there.
std::vector<bool> route_stops(const Scene& scene);

// The star of the scene that has this name and a distance. Throws an Error that says which it lacks.
StarIndex placed_star(const Scene& scene, const Located<std::string>& name);

}  // namespace stereoatlas
