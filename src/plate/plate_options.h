#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/quantity_text.h"
#include "filter/selection.h"
#include "projection/camera_options.h"
#include "projection/sky_options.h"
#include "projection/warp_options.h"
#include "scene/guide.h"
#include "scene/links.h"
#include "scene/route_options.h"
#include "stereo/stereo_options.h"

namespace stereoatlas {

enum class LinkVariation { none, weight, dash };

struct LinkOptions {
  LinkRule rule;
  std::vector<OwnLink> own;
  bool show_length = false;
  LinkVariation vary = LinkVariation::none;
  std::optional<Color> color;
  std::optional<Millimeters> width;
};

enum class Side { right, above_right, above, above_left, left, below_left, below, below_right };

struct LabelOverride {
  std::optional<Located<std::string>> text;
  std::optional<Side> side;
  bool hide = false;
  Location location;
};

struct LabelOptions {
  bool none = false;
  std::optional<Located<std::string>> where;
  std::optional<int> max;
  std::optional<Located<std::string>> text;      // a template such as "{name} {dist:.1f ly}"
  std::optional<Located<std::string>> priority;  // an expression; the greatest is placed first
  std::optional<Millimeters> size;
  std::vector<std::pair<std::string, LabelOverride>> stars;
};

struct SizeRule {
  std::optional<Millimeters> fixed;
  std::optional<Located<std::string>> by;      // an expression
  std::optional<std::array<double, 2>> range;  // the values that get the smallest and the largest dot
  std::optional<Millimeters> smallest, largest;
};

struct ColorRule {
  std::optional<Color> fixed;
  std::optional<Located<std::string>> by;  // "spectral_class", "color_index", or an expression
  std::vector<std::pair<std::string, Color>> values;
  std::vector<Color> ramp;
  std::optional<std::array<double, 2>> range;
};

enum class StarMark : std::uint8_t { none, ring, square, diamond, cross, hollow };

// Later rules win.
struct StarRule {
  Located<std::string> where;
  std::optional<Millimeters> size;
  std::optional<Color> color;
  std::optional<StarMark> mark;
  std::string name;  // for the key
};

enum class ThemeName { paper, night, mono };

struct StyleOptions {
  std::optional<ThemeName> theme;  // else the layout's
  SizeRule star_size;
  ColorRule star_color;
  std::vector<Located<std::string>> highlight;
  std::vector<StarRule> rules;
  bool mark_uncertain = false;
};

// Where the plane of rings, grid and stalks lies: through the center, or under the lowest star.
enum class ReferencePlane { center, below };

// What a plate shows and how, whatever it is printed for.
struct PlateOptions {
  SelectionOptions stars;
  Frame frame = Frame::equatorial;
  std::optional<double> epoch;
  DistanceUnit unit;
  LinkOptions links;
  std::vector<RouteOptions> routes;
  std::vector<RegionOptions> regions;
  CameraOptions camera;
  std::optional<SkyOptions> sky;
  StereoOptions stereo;
  std::vector<WarpOptions> warps;
  LabelOptions labels;
  std::optional<std::vector<Guide>> guides;  // else those that suit the plate
  ReferencePlane plane = ReferencePlane::center;
  StyleOptions style;
  Location location;
};

}  // namespace stereoatlas
