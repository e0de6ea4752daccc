#pragma once

#include <array>
#include <optional>
#include <variant>
#include <vector>

#include "core/enum_table.h"
#include "core/error.h"
#include "core/geometry/paper.h"
#include "core/geometry/space.h"

// A plate's `warp` key. Corners on paper are fractions of the frame: [0, 0] is its lower left, and [1, 1] its
// upper right.
namespace stereoatlas {

enum class Reflection { none, left_right, top_bottom };
inline constexpr auto kReflections =
    std::to_array<Named<Reflection>>({{Reflection::none, "none"},
                                      {Reflection::left_right, "left_right"},
                                      {Reflection::top_bottom, "top_bottom"}});
constexpr const auto& table_of(Reflection /*any*/) { return kReflections; }

// The steps act in the order of the fields.
struct AffineWarp {
  PaperPoint about;  // from the frame's center
  Reflection reflect = Reflection::none;
  Vec2 scale{1, 1};
  Vec2 shear;  // x gains shear.x · y, and y gains shear.y · x
  Angle rotate;
  PaperPoint translate;
  Location location;
};

struct QuadWarp {
  std::array<Vec2, 4> corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
  Location location;
};

struct TriangleWarp {
  std::array<Vec2, 3> from{{{0, 0}, {1, 0}, {0.5, 1}}};
  std::array<Vec2, 3> to = from;
  Location location;
};

// The only one that acts in space, before the projection.
struct BoxWarp {
  std::optional<std::array<Vec3, 2>> from;  // opposite corners; else the cube around the scene
  std::vector<Vec3> to;                     // two opposite corners, or all eight with x changing fastest
  Location location;
};

enum class MirrorShape { cylinder, cone };
inline constexpr auto kMirrorShapes =
    std::to_array<Named<MirrorShape>>({{MirrorShape::cylinder, "cylinder"}, {MirrorShape::cone, "cone"}});
constexpr const auto& table_of(MirrorShape /*any*/) { return kMirrorShapes; }

struct AnamorphicWarp {
  MirrorShape mirror = MirrorShape::cylinder;
  Millimeters radius{25};
  std::optional<Millimeters> height;
  std::optional<Millimeters> eye_distance;  // from the mirror's axis, toward the foot of the page
  Millimeters eye_height{300};
  Location location;
};

enum class ComplexFunction { ratio, exp, log, sqrt, sin };
inline constexpr auto kComplexFunctions =
    std::to_array<Named<ComplexFunction>>({{ComplexFunction::ratio, "ratio"},
                                           {ComplexFunction::exp, "exp"},
                                           {ComplexFunction::log, "log"},
                                           {ComplexFunction::sqrt, "sqrt"},
                                           {ComplexFunction::sin, "sin"}});
constexpr const auto& table_of(ComplexFunction /*any*/) { return kComplexFunctions; }

struct ComplexWarp {
  ComplexFunction function = ComplexFunction::ratio;
  // Coefficients as real and imaginary parts, from the highest power down.
  std::vector<Vec2> numerator{{1, 0}}, denominator{{1, 0}};
  Vec2 center;        // z at the frame's center
  double radius = 1;  // how far z runs from there to the frame's nearest edge
  Location location;
};

using WarpOptions = std::variant<AffineWarp, QuadWarp, TriangleWarp, BoxWarp, AnamorphicWarp, ComplexWarp>;

class Keys;
// Adds the key `warp`.
void declare_warps(Keys& keys, std::vector<WarpOptions>& o);

}  // namespace stereoatlas
