#pragma once

#include <vector>

#include "render/style/palette.h"

namespace stereoatlas {

// The conventional symbols of deep-sky objects.

struct PaperEllipse {
  Vec2 major, minor;  // radii, at right angles
};

struct ObjectOutline {
  std::vector<std::vector<Vec2>> lines;  // from the center; a dashed line is many short ones
  std::vector<Vec2> area;                // to tint; empty for none
};

// An object smaller than `least_radius` is drawn at that size, in the shape by which readers know its type.
ObjectOutline object_outline(ObjectType type, PaperEllipse size, Millimeters least_radius);
Color object_color(ObjectType type, const Palette& palette);

}  // namespace stereoatlas
