#pragma once

#include <vector>

#include "core/text/language.h"
#include "plate/horizon/horizon_options.h"
#include "scene/bodies.h"
#include "scene/guide.h"
#include "scene/scenery.h"
#include "scene/sky_guides.h"

namespace stereoatlas {

// Circles of altitude, lines of azimuth and the zenith.
void add_alt_az_grid(Scenery& scenery, const Guide& guide, const Rotation& plate_from_horizon,
                     const HorizonOptions& horizon, const SkyField& field, const Language& language);

// With the points of the compass above it, for a chart that has no rim to carry them.
void add_horizon_line(Scenery& scenery, const Rotation& plate_from_horizon, bool tints_ground,
                      const Language& language);

// Of the deep-sky objects that the job does not ask for.
void keep_naked_eye_objects(std::vector<Body>& bodies);

// Turns the coordinates that would stand around the chart, where the compass is, into notes within it.
void move_coordinates_inside(Scenery& scenery);

}  // namespace stereoatlas
