#include "keys/keys.h"
#include "projection/warp_options.h"

namespace stereoatlas {

static void declare(Keys& keys, AffineWarp& o) {
  keys.add("reflect", o.reflect,
           "Mirrors the picture, letters and all. The steps act in this table's order.");
  keys.custom("scale", "number, or `[x, y]`", "Enlarges it.",
              [&](const YamlNode& node) {
                if (node.is_list()) {
                  o.scale = read_keys<Vec2>(node, "scale", keys.files());
                } else {
                  o.scale = Vec2{1, 1} * read_keys<double>(node, "scale", keys.files());
                }
                if (std::max(std::abs(o.scale.x), std::abs(o.scale.y)) > 100)
                  throw Error(node.location(), "'scale' is above 100", "Give a factor, such as 1.02.");
              })
      .default_text("`1`");
  keys.add("shear", o.shear, "What x gains for each unit of y, and y for each unit of x.").range(-100, 100);
  keys.add("rotate", o.rotate, "Turns it counter-clockwise.");
  keys.add("translate", o.translate, "Moves it right and up.").range(-5000, 5000);
  keys.add("about", o.about, "The point that stays in place, from the frame's center.").range(-5000, 5000);
  keys.locate(o.location);
}

static void declare(Keys& keys, QuadWarp& o) {
  keys.add(
          "corners", o.corners,
          "Where the frame's lower left, lower right, upper right and upper left corners go, in fractions of "
          "the frame.")
      .range(-10, 10)
      .required();
  keys.shorthand("corners");
  keys.locate(o.location);
}

static void declare(Keys& keys, TriangleWarp& o) {
  keys.add("from", o.from, "Three points, in fractions of the frame.").range(-10, 10);
  keys.add("to", o.to, "Where they go.").range(-10, 10).required();
  keys.shorthand("to");
  keys.locate(o.location);
}

static void declare(Keys& keys, BoxWarp& o) {
  keys.add("from", o.from, "Two opposite corners of a box in space.")
      .default_text("the cube around the stars");
  keys.add("to", o.to, "Where those two go, or all eight corners with x changing fastest, then y.")
      .required();
  keys.shorthand("to");
  keys.locate(o.location);
  keys.check([&](const YamlNode& map) {
    if (o.to.size() != 2 && o.to.size() != 8) {
      throw Error(map.find("to")->location(), "'to' has neither two corners nor eight",
                  "Give two opposite corners, such as [[-5, -5, -1], [5, 5, 1]], or all eight.");
    }
  });
}

static void declare(Keys& keys, AnamorphicWarp& o) {
  keys.add("mirror", o.mirror, "The mirror that stands on the print.");
  keys.add("radius", o.radius, "The radius of its base.").range(5, 1000);
  keys.add("height", o.height, "Its height.")
      .range(5, 5000)
      .default_text("what the picture needs, or for a cone 1.73 radii");
  keys.add("eye_height", o.eye_height, "How far above the paper the eye is.").range(20, 20000);
  keys.add("eye_distance", o.eye_distance, "How far from a cylinder's axis, toward the foot of the page.")
      .range(0, 20000)
      .default_text("`eye_height`");
  keys.shorthand("mirror");
  keys.locate(o.location);
}

static void declare_polynomial(Keys& keys, std::string_view name, std::vector<Vec2>& o,
                               std::string_view help) {
  constexpr std::size_t kMostCoefficients = 13;
  keys.custom(name, "list of numbers or `[real, imaginary]`", help,
              [&keys, &o, name](const YamlNode& node) {
                o.clear();
                for (const YamlNode& item : node.is_list() ? node.items() : std::span(&node, 1)) {
                  o.push_back(item.is_list() ? read_keys<Vec2>(item, name, keys.files())
                                             : Vec2{read_keys<double>(item, name, keys.files()), 0});
                }
                if (o.size() > kMostCoefficients || std::ranges::count(o, Vec2{}) == std::ssize(o)) {
                  throw Error(node.location(), "this is not a usable polynomial",
                              "Give 1 to 13 coefficients that are not all 0: z² − 1 is [1, 0, -1].");
                }
              })
      .default_text("`[1]`");
}

static void declare(Keys& keys, ComplexWarp& o) {
  keys.add("function", o.function, "What is done to each point z.");
  declare_polynomial(keys, "numerator", o.numerator,
                     "For `ratio`: the coefficients, from the highest power down.");
  declare_polynomial(keys, "denominator", o.denominator, "For `ratio`: those of the divisor.");
  keys.add("center", o.center, "z at the frame's center, as real and imaginary parts.").range(-1e6, 1e6);
  keys.add("radius", o.radius, "How far z runs from there to the frame's nearest edge.").range(1e-6, 1e6);
  keys.shorthand("function");
  keys.locate(o.location);
  keys.check([&](const YamlNode& map) {
    for (const char* key : {"numerator", "denominator"}) {
      if (o.function != ComplexFunction::ratio && map.find(key) != nullptr) {
        throw Error(map.find(key)->location(), "coefficients belong to 'function: ratio'",
                    "To apply both, list two 'complex' warps.");
      }
    }
  });
}

void declare_warps(Keys& keys, std::vector<WarpOptions>& o) {
  keys.add("warp", o, "Distortions of the picture, applied in order. A `box` acts in space, before the rest.")
      .most_items(1000)
      .kinds(
          {{typeid(AffineWarp), "affine", "Reflects, scales, shears, turns or moves the picture."},
           {typeid(QuadWarp), "quad", "Takes the frame onto a quadrilateral, as a slanted projector does."},
           {typeid(TriangleWarp), "triangle", "Takes three points to three others."},
           {typeid(BoxWarp), "box", "Takes a box in space onto another, which may taper."},
           {typeid(AnamorphicWarp), "anamorphic",
            "Spreads the picture so that a mirror on the print restores it."},
           {typeid(ComplexWarp), "complex",
            "Bends the picture by a function of a complex number, keeping angles."}})
      .word("none");
}

}  // namespace stereoatlas
