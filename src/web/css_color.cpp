#include <fmt/format.h>

#include "web/model.h"

namespace stereoatlas {

std::string css_color(const Color& color) {
  return fmt::format("#{:02x}{:02x}{:02x}", color.r, color.g, color.b);
}

std::string css_on_night(const Color& color) {
  constexpr double kDimmest = 0.45;
  const double light = lightness(color);
  return css_color(light >= kDimmest ? color : mix(color, kWhite, (kDimmest - light) / kDimmest * 0.9));
}

}  // namespace stereoatlas
