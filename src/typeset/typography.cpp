#include "typeset/typography.h"

#include <algorithm>
#include <cmath>

namespace stereoatlas {

Typography::Typography(const FontSet& font_set, const PageColors& page_colors, double times)
    : fonts(&font_set), colors(page_colors), language(font_set.language()), scale(times) {}

Pen Typography::pen(Face face, double size, const Color& color, double tracking) const {
  return {fonts, {face, std::max(points(size) * scale, kSmallestType), tracking}, color};
}

Stroke Typography::stroke(const Color& color, double ems) const {
  return {color, std::max(ems * em, colors.finest_line)};
}

double type_scale_for(Size area) {
  constexpr double kLargestInTheHand = 240;  // the side of a square of its area
  return std::max(1.0, std::sqrt(area.width * area.height) / kLargestInTheHand);
}

Pen with(Pen pen, Face face) {
  pen.style.face = face;
  return pen;
}

Pen with(Pen pen, const Color& color) {
  pen.color = color;
  return pen;
}

Pen scaled(Pen pen, double by) {
  pen.style.size = std::max(pen.style.size * by, kSmallestType);
  return pen;
}

Text line_in(const Rect& place, const Pen& pen, std::string_view words, Align align) {
  return pen.fitted(words, {x_in(place, align), place.center().y - 0.32 * pen.style.size.value}, align,
                    Millimeters(std::max(place.width(), 0.0)), scaled(pen, kMostShrinking).style.size);
}

}  // namespace stereoatlas
