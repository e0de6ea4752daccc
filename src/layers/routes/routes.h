#pragma once

#include <string>

#include "layers/routes/route_options.h"
#include "plate/scene.h"

namespace stereoatlas {

// The best route over the scene's stars. If there is none, the Error gives the least jump that makes one.
Route plan_route(const Scene& scene, const RouteOptions& options, const DistanceUnit& unit);

// The star of the scene that has this name and a distance. Throws an Error that says which it lacks.
StarIndex placed_star(const Scene& scene, const Located<std::string>& name);

}  // namespace stereoatlas
