#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/enum_table.h"
#include "core/geometry/frames.h"
#include "drawing/color.h"

namespace stereoatlas {

enum class GuideKind {
  rings,
  stalks,
  sight_lines,
  axes,
  sphere,
  box,
  grid,
  figures,
  constellation_names,
  motion,
  graticule,
  boundaries,
  equator,
  ecliptic,
  galactic_plane,
  milky_way,
  tint,
  deep_sky,
  asterisms,
  alt_az
};

struct GuideKindRow {
  GuideKind value;
  std::string_view name;
  bool on_sky;  // whether a sky chart can show it
  std::string_view help;
};

inline constexpr auto kGuideKinds = std::to_array<GuideKindRow>({
    {GuideKind::rings, "rings", false, "Circles of distance in the reference plane."},
    {GuideKind::grid, "grid", true, "Squares in the reference plane, or on the sky a graticule."},
    {GuideKind::stalks, "stalks", false, "A line from each star to the reference plane, dashed below it."},
    {GuideKind::sight_lines, "sight_lines", false,
     "A line from the Sun to each star, with circles of distance around them."},
    {GuideKind::axes, "axes", false, "The x, y and z axes, labeled."},
    {GuideKind::sphere, "sphere", false, "A wire sphere."},
    {GuideKind::box, "box", false, "The far walls of a cube, lightly shaded."},
    {GuideKind::figures, "figures", true, "Constellation figures, at their stars' true depths."},
    {GuideKind::constellation_names, "constellation_names", true, "The constellations' names."},
    {GuideKind::motion, "motion", true, "Arrows to where the stars will be."},
    {GuideKind::graticule, "graticule", true, "On the sky: meridians and parallels, with coordinates."},
    {GuideKind::alt_az, "alt_az", true,
     "On the sky from a site: lines of altitude and azimuth, and the zenith."},
    {GuideKind::boundaries, "boundaries", true, "On the sky: the IAU's constellation boundaries."},
    {GuideKind::equator, "equator", true, "On the sky: the celestial equator."},
    {GuideKind::ecliptic, "ecliptic", true, "On the sky: the ecliptic."},
    {GuideKind::galactic_plane, "galactic_plane", true, "On the sky: the plane of the Milky Way."},
    {GuideKind::milky_way, "milky_way", true, "On the sky: the Milky Way, in five levels of tint."},
    {GuideKind::tint, "tint", true, "On the sky: a tint over the whole of a constellation."},
    {GuideKind::deep_sky, "deep_sky", true, "Clusters, nebulae and galaxies, in their usual symbols."},
    {GuideKind::asterisms, "asterisms", true,
     "Well-known patterns that are no constellations, such as the Summer Triangle."},
});
constexpr const auto& table_of(GuideKind /*any*/) { return kGuideKinds; }

// One item of a plate's `guides`. Each kind reads the fields that make sense for it.
struct Guide {
  GuideKind kind = GuideKind::grid;
  std::optional<Color> color;
  std::optional<Parsecs> step, radius;
  std::optional<Angle> angle_step;
  std::optional<Frame> frame;
  std::optional<Located<std::string>> where;
  std::vector<Located<std::string>> constellations;  // or asterisms
  std::optional<Located<std::string>> figure_set, figure_file;
  double strength = 1;  // of a tint

  std::optional<double> years;
  bool is_default = false;  // chosen by the program, and so held back where it would be out of place
  Location location;
};

}  // namespace stereoatlas
