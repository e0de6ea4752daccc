#include "render/paint/paint_symbol.h"

#include "drawing/shapes.h"
#include "render/style/object_outline.h"

namespace stereoatlas {
namespace {

void paint_object(Drawing& drawing, PaperPoint center, const Symbol& symbol, const Palette& palette) {
  const ObjectOutline outline = object_outline(*symbol.object, {}, symbol.diameter / 2);
  const auto placed = [&](const std::vector<Vec2>& offsets) {
    Contour contour;
    for (const Vec2 offset : offsets) contour.points.push_back(center + offset);
    return contour;
  };
  if (palette.colored && !outline.area.empty())
    drawing.add(filled(placed(outline.area), mix(palette.ground, symbol.color, 0.25)));
  for (const std::vector<Vec2>& line : outline.lines)
    drawing.add(stroked(placed(line), {symbol.color, std::max(0.18_mm, palette.finest_line())}));
}

}  // namespace

void paint_symbol(Drawing& drawing, PaperPoint center, const Symbol& symbol, const Palette& palette) {
  if (symbol.shape != nullptr) return symbol.shape(drawing, center, symbol, palette);
  if (symbol.object) return paint_object(drawing, center, symbol, palette);
  const Color edge = symbol.has_rim ? rim_color(symbol.color, palette) : symbol.color;
  if (symbol.has_bar()) {
    const Vec2 half{symbol.bar_reach().value, 0};
    drawing.add(Line{center - half, center + half, {edge, std::min(0.22_mm, symbol.diameter * 0.3)}});
  }
  drawing.add(Dot{center, symbol.diameter, edge});
  if (symbol.has_rim)
    drawing.add(Dot{center, symbol.diameter - std::max(0.26_mm, symbol.diameter * 0.14), symbol.color});
  if (symbol.mark == StarMark::none) return;
  MarkOutline outline = mark_outline(center, symbol, palette);
  // On paper the hole is painted, so that it hides the lines behind the star.
  if (outline.replaces_dot)
    return drawing.add(Dot{center, symbol.diameter - outline.stroke.width * 2, palette.ground});
  for (Contour& contour : outline.contours) {
    if (contour.points.size() == 2) {
      drawing.add(Line{contour.points[0], contour.points[1], outline.stroke});
    } else {
      drawing.add(stroked(std::move(contour), outline.stroke));
    }
  }
}

}  // namespace stereoatlas
