#pragma once

#include <array>

#include "core/text/quantity_text.h"
#include "scene/guide.h"
#include "scene/scene.h"

namespace stereoatlas {

// The middle of the reference plane, which is level with the frame's x and y: the scene's center, or the
// point under it that lies a little below the lowest star.
SpacePoint plane_center(const Scene& scene, bool below);

// Adds a grid, rings, stalks, axes, a sphere or a box about the scene's center. The reference plane runs
// through `plane`. Returns false for a guide of any other kind.
bool add_space_guide(Scenery& scenery, const Scene& scene, const Guide& guide, SpacePoint plane,
                     const DistanceUnit& unit);

// Arrows to where the stars will be. Unless the guide says, the span is chosen so that fast stars move about
// `typical_reach`: an angle in radians as the observer sees it if `on_sky`, else parsecs. Returns the years.
double add_motion_arrows(Scenery& scenery, const Scene& scene, const Guide& guide, double typical_reach,
                         bool on_sky);

// The names of the directions +x, +y, −x and −y in a frame.
std::array<std::string_view, 4> cardinal_names(Frame frame);

// `axis` is the direction from the Sun about which the stars lie, and the circles are named on the side
// `across` it.
void add_sight_lines(Scenery& scenery, const Scene& scene, const Guide& guide, Vec3 axis, Vec3 across,
                     const DistanceUnit& unit);

}  // namespace stereoatlas
