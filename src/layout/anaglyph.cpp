#include "layout/anaglyph.h"

#include "core/text.h"

namespace stereoatlas {
namespace {

constexpr Color kRed = rgb(0xFF0000), kGreen = rgb(0x00FF00), kBlue = rgb(0x0000FF);
constexpr Color kCyan = rgb(0x00FFFF), kMagenta = rgb(0xFF00FF), kYellow = rgb(0xFFFF00),
                kLightBlue = rgb(0x00A0FF);

// On white an eye sees the ink that its lens blocks; on black, the light that it passes.
struct Lenses {
  std::string_view left, right;
  Inks on_white, on_black;
};
constexpr std::array<Lenses, 5> kLenses{{
    {"red", "cyan", {kCyan, kRed}, {kRed, kCyan}},
    {"red", "blue", {kLightBlue, kRed}, {kRed, kBlue}},
    {"red", "green", {kGreen, kRed}, {kRed, kGreen}},
    {"green", "magenta", {kMagenta, kGreen}, {kGreen, kMagenta}},
    {"amber", "blue", {kBlue, kYellow}, {kYellow, kBlue}},
}};

const Lenses& lenses_of(const LayoutOptions& layout) {
  return kLenses[static_cast<std::size_t>(layout.glasses.value_or(Glasses::red_cyan))];
}

// Turns shades of gray into tints of one ink.
class Tinter {
 public:
  Tinter(const Color& ink, Ground ground) : ink_(ink), ground_(ground) {}

  Drawing tinted(Drawing drawing) {
    for (Mark& mark : drawing.marks) std::visit(*this, mark);
    return drawing;
  }

  void operator()(Dot& dot) { tint(dot.color); }
  void operator()(Line& line) { tint(line.stroke.color); }
  void operator()(Image& /*image*/) {}
  void operator()(Group& group) { group.drawing = std::make_shared<const Drawing>(tinted(*group.drawing)); }
  void operator()(Path& path) {
    if (path.stroke) tint(path.stroke->color);
    if (path.fill) tint(*path.fill);
  }
  void operator()(Text& text) {
    tint(text.color);
    if (text.halo) tint(text.halo->color);
  }

 private:
  void tint(Color& color) {
    std::optional<Color>& known = tints_[color.g];
    const double light = color.g / 255.0;
    if (!known) known = ground_ == Ground::white ? mix(ink_, kWhite, light) : mix(kBlack, ink_, light);
    color = *known;
  }

  Color ink_;
  Ground ground_;
  std::array<std::optional<Color>, 256> tints_;
};

}  // namespace

Inks inks_for(const LayoutOptions& layout, Ground ground) {
  const Inks& usual = ground == Ground::white ? lenses_of(layout).on_white : lenses_of(layout).on_black;
  return {layout.left_ink.value_or(usual.left), layout.right_ink.value_or(usual.right)};
}

Drawing compose_anaglyph(const Drawing& left, const Drawing& right, const Inks& inks, Ground ground) {
  const Blend blend = ground == Ground::white ? Blend::multiply : Blend::screen;
  Drawing both;
  both.place(Tinter(inks.left, ground).tinted(left), {}, {}, blend);
  both.place(Tinter(inks.right, ground).tinted(right), {}, {}, blend);
  return both;
}

std::string viewing_advice(const LayoutOptions& layout) {
  std::string text = layout.how_to_view;
  const auto fill = [&](std::string_view field, std::string_view words) {
    for (auto at = text.find(field); at != std::string::npos; at = text.find(field))
      text.replace(at, field.size(), words);
  };
  fill("{left}", lenses_of(layout).left);
  fill("{right}", lenses_of(layout).right);
  if (const auto& eyes = layout.phantogram) {
    fill("{eye_height}", short_number(eyes->height.value / 10) + " cm");
    fill("{eye_distance}", short_number(eyes->distance.value / 10) + " cm");
  }
  return text;
}

}  // namespace stereoatlas
