#include "render/paint/mark_outline.h"

#include "drawing/shapes.h"

namespace stereoatlas {

MarkOutline mark_outline(PaperPoint center, const Symbol& symbol, const Palette& palette) {
  const double reach = symbol.reach().value;
  const Stroke stroke{palette.colored ? palette.accent : symbol.color,
                      Millimeters(std::min(0.22, reach / 5))};
  const auto corners = [&](double first_angle, double radius) {
    Contour contour{.closed = true};
    for (int i = 0; i < 4; ++i)
      contour.points.push_back(center + heading(degrees(first_angle + 90 * i)) * radius);
    return contour;
  };
  switch (symbol.mark) {
    case StarMark::none:
      break;
    case StarMark::hollow: {
      const Millimeters rim = std::min(symbol.diameter * 0.45, 0.5_mm) / 2;
      return {{circle(center, (symbol.diameter - rim) / 2)}, {symbol.color, rim}, true};
    }
    case StarMark::variable: {
      const Millimeters width = std::max(palette.finest_line(), 0.12_mm);
      return {{circle(center, symbol.ring_reach() - width / 2)},
              {symbol.has_rim ? rim_color(symbol.color, palette) : symbol.color, width}};
    }
    case StarMark::ring:
      return {{circle(center, Millimeters(reach * 0.92))}, stroke};
    case StarMark::square:
      return {{corners(45, reach * 1.15)}, stroke};
    case StarMark::diamond:
      return {{corners(0, reach * 1.1)}, stroke};
    case StarMark::cross: {
      MarkOutline arms{.stroke = stroke};
      for (const PaperPoint tip : corners(0, reach * 1.1).points)
        arms.contours.push_back({{lerp(center, tip, 0.15 + symbol.diameter.value / 2 / reach), tip}});
      return arms;
    }
  }
  return {};
}

}  // namespace stereoatlas
