#include "layout/anaglyph.h"

#include "core/text/text.h"

namespace stereoatlas {
namespace {

const GlassesRow& lenses_of(const LayoutOptions& layout) {
  return row_of(layout.glasses.value_or(Glasses::red_cyan));
}

Drawing in_tints_of(const Color& ink, Drawing drawing, Ground ground) {
  drawing.duotone = ground == Ground::white ? Duotone{ink, kWhite} : Duotone{kBlack, ink};
  return drawing;
}

}  // namespace

Inks inks_for(const LayoutOptions& layout, Ground ground) {
  const Inks& usual = ground == Ground::white ? lenses_of(layout).on_white : lenses_of(layout).on_black;
  return {layout.left_ink.value_or(usual.left), layout.right_ink.value_or(usual.right)};
}

Group in_pure_inks(Drawing drawing, Blend blend) {
  return {
      .drawing = std::make_shared<const Drawing>(std::move(drawing)), .blend = blend, .has_pure_inks = true};
}

Drawing compose_anaglyph(const Drawing& left, const Drawing& right, const Inks& inks, Ground ground) {
  const Blend blend = ground == Ground::white ? Blend::multiply : Blend::screen;
  Drawing both;
  both.add(Layer{"Left eye"});
  both.add(in_pure_inks(in_tints_of(inks.left, left, ground), blend));
  both.add(Layer{"Right eye"});
  both.add(in_pure_inks(in_tints_of(inks.right, right, ground), blend));
  return both;
}

std::string with_lens_names(std::string advice, const LayoutOptions& layout, const Language& language) {
  fill_field(advice, "{left}", language.say(lenses_of(layout).left_lens));
  fill_field(advice, "{right}", language.say(lenses_of(layout).right_lens));
  return advice;
}

void fill_field(std::string& advice, std::string_view field, std::string_view words) {
  for (auto at = advice.find(field); at != std::string::npos; at = advice.find(field))
    advice.replace(at, field.size(), words);
}

}  // namespace stereoatlas
