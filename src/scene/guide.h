#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/frames.h"
#include "drawing/color.h"

namespace stereoatlas {

enum class GuideKind {
  // In space.
  rings,
  stalks,
  axes,
  sphere,
  box,
  // In space or on the sky.
  grid,
  figures,
  constellation_names,
  motion,
  // On the sky.
  graticule,
  boundaries,
  equator,
  ecliptic,
  galactic_plane,
};

// One item of a plate's `guides`. Each kind reads the fields that make sense for it.
struct Guide {
  GuideKind kind = GuideKind::grid;
  std::optional<Color> color;
  std::optional<Parsecs> step, radius;
  std::optional<Angle> angle_step;
  std::optional<Frame> frame;
  std::optional<Located<std::string>> where;
  std::vector<Located<std::string>> constellations;
  std::optional<double> years;
  bool is_default = false;  // chosen by the program, and so held back where it would be out of place
  Location location;
};

}  // namespace stereoatlas
