#pragma once

#include "plate/horizon/horizon_options.h"
#include "sky/almanac/solar_system.h"
#include "table/star_table.h"

namespace stereoatlas {

// The sky over a site at one time, with or without refraction.
struct SeenSky {
  // The options must have a site and a time.
  explicit SeenSky(const HorizonOptions& options)
      : local(options.site.value().at, static_cast<double>(options.moment.value().instant)),
        refraction(options.refraction) {}

  // From the ICRS to the axes of the horizon.
  Vec3 seen(Vec3 direction) const {
    return refraction ? refracted(local.seen(direction)) : local.seen(direction);
  }

  LocalSky local;
  bool refraction;
};

// Adds the columns `alt` and `az`, in degrees. The other columns stay as the catalog has them, but with
// `moves` the stars' own motions up to that time are counted in these two.
StarTable with_alt_az(const StarTable& stars, const SeenSky& sky, bool moves);

// Adds a row for each of kPlanets, to a table that has `alt` and `az`.
StarTable with_planets(const StarTable& stars, const SeenSky& sky);

}  // namespace stereoatlas
