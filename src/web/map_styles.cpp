#include "web/map_styles.h"

#include "render/paint/mark_outline.h"
#include "web/model.h"

namespace stereoatlas {
namespace {

using nlohmann::json;

double rounded(double millimeters) { return std::round(millimeters * 1000) / 1000; }

json outline_model(const MarkOutline& outline) {
  json paths = json::array();
  for (const Contour& contour : outline.contours) paths.push_back(contour_model(contour));
  return {{"paths", std::move(paths)},
          {"color", css_on_night(outline.stroke.color)},
          {"width", rounded(outline.stroke.width.value)},
          {"replacesDot", outline.replaces_dot}};
}

}  // namespace

json contour_model(const Contour& contour) {
  json points = json::array();
  for (const PaperPoint point : contour.points) points.push_back({rounded(point.x), rounded(point.y)});
  if (contour.closed) points.push_back(json(points.front()));
  return points;
}

json MapStyles::mark(Symbol symbol) {
  if (symbol.mark == StarMark::none && !symbol.has_bar()) return nullptr;
  symbol.diameter.value = to_digits(symbol.diameter.value, 2);
  MarkOutline outline = mark_outline({}, symbol, palette_);
  if (symbol.mark == StarMark::none) outline.stroke = {symbol.color, 0.2_mm};
  if (symbol.has_bar())
    outline.contours.push_back({{{-symbol.bar_reach().value, 0}, {symbol.bar_reach().value, 0}}});
  const auto [known, is_new] =
      mark_numbers_.try_emplace({symbol.mark, symbol.diameter.value,
                                 css_color(outline.stroke.color) + (symbol.has_bar() ? " barred" : "")},
                                marks_.size());
  if (is_new) marks_.push_back(outline_model(outline));
  return known->second;
}

json MapStyles::label(std::size_t point, std::string_view text, const LabelStyle& style) {
  return {{"point", point}, {"text", style.spelling_of(text)}, {"style", number_of(style)}};
}

std::size_t MapStyles::number_of(const LabelStyle& style) {
  const char* face = style.face == Face::sans_bold ? "bold" : style.face == Face::sans_italic ? "italic" : "";
  const json model{{"face", face},
                   {"color", css_on_night(style.color)},
                   {"scale", style.scale},
                   {"tracking", style.tracking}};
  const auto [known, is_new] = style_numbers_.try_emplace(model, styles_.size());
  if (is_new) styles_.push_back(model);
  return known->second;
}

json MapStyles::model() {
  LabelStyle chosen = star_label_style(true, palette_);
  chosen.color = palette_.accent;
  const std::size_t chosen_number = number_of(chosen);
  return {{"palette",
           {{"ground", css_color(palette_.ground)},
            {"ink", css_color(palette_.ink)},
            {"quiet", css_color(palette_.quiet)},
            {"accent", css_color(palette_.accent)}}},
          {"marks", marks_},
          {"labelStyles", styles_},
          {"chosenStyle", chosen_number}};
}

}  // namespace stereoatlas
