#include "core/text/text.h"
#include "drawing/shapes.h"
#include "media/medium_for.h"
#include "media/planisphere/planisphere.h"

namespace stereoatlas {
namespace {

// Letter by letter, with their tops outward.
void add_along_circle(Drawing& drawing, const Pen& pen, std::string_view words, double radius, Vec2 middle) {
  std::vector<std::string_view> letters;
  for (std::size_t start = 0, end = 1; start < words.size(); start = end++) {
    while (end < words.size() && (words[end] & 0xC0) == 0x80) ++end;
    letters.push_back(words.substr(start, end - start));
  }
  const double space = 0.2 * pen.style.size.value;
  double along = space / 2;
  for (const std::string_view letter : letters) along -= (pen.width(letter).value + space) / 2;
  for (const std::string_view letter : letters) {
    const double width = pen.width(letter).value;
    const Vec2 up = Affine::rotation(Angle(-(along + width / 2) / radius)) * middle;
    drawing.add(turned_line(pen, letter, PaperPoint{} + up * radius, up));
    along += width + space;
  }
}

// The ring has the 365 days of a common year.
void add_month(Drawing& drawing, const Planisphere& parts, const Palette& palette, int month) {
  const PlanisphereScales& scales = parts.framing.scales();
  const double k = parts.size.scale(), inner = parts.size.cover(), names = inner + 4.9 * k;
  const Date first{scales.year(), month, 1};
  const int days = month == 2 ? 28 : days_later(months_later(first, 1), -1).day;
  const auto way_of_day = [&](double day) {
    return way_of_longitude(parts.framing, scales.longitude_of(first) + degrees((day - 1) * 360 / 365.2422));
  };

  Contour band{.closed = true};
  for (int day = 0; day <= days; ++day)
    band.points.push_back(PaperPoint{} + way_of_day(day + 0.5) * parts.size.wheel);
  for (int day = days; day >= 0; --day) band.points.push_back(PaperPoint{} + way_of_day(day + 0.5) * names);
  const Color tint = palette.colored ? palette.link : palette.quiet;
  drawing.add(filled(std::move(band), mix(palette.ground, tint, month % 2 == 0 ? 0.14 : 0.3)));
  add_along_circle(drawing, {&parts.fonts, {Face::serif_bold, points(8.6) * k}, palette.ink},
                   to_upper(month_name(month, parts.fonts.language())), names + 1.35 * k,
                   way_of_day((days + 1) / 2.0));

  const Pen number{&parts.fonts, {Face::sans, std::max(points(5.6) * k, points(5))}, palette.ink};
  for (int day = 1; day <= days; ++day) {
    const Vec2 way = way_of_day(day);
    const double tick = (day == 1 ? 4.9 : day % 5 == 0 ? 2.1 : 1.3) * k;
    drawing.add(
        Line{PaperPoint{} + way * inner,
             PaperPoint{} + way * (inner + tick),
             {palette.ink, std::max(day == 1 || day % 5 == 0 ? 0.22_mm : 0.13_mm, palette.finest_line())}});
    if (day % 5 == 0 && day < 30)
      drawing.add(turned_line(number, std::to_string(day), PaperPoint{} + way * (inner + 2.7 * k), way));
  }
}

}  // namespace

Vec2 way_of_longitude(const WheelFraming& framing, Angle longitude) {
  const Vec2 way = framing.place_of(direction_of({longitude, {}})) - PaperPoint{};
  return way / length(way);
}

Text turned_line(const Pen& pen, std::string_view words, PaperPoint middle, Vec2 up) {
  Text text = pen.line(words, {});
  text.origin = middle - Vec2{up.y, -up.x} * (text.line->width.value / 2);
  text.rotation = Angle(std::atan2(-up.x, up.y));
  return text;
}

PlanispherePiece planisphere_wheel(const Planisphere& parts) {
  const Palette palette = page_palette(parts.entry);
  const Millimeters radius(parts.size.wheel);
  PlanispherePiece piece{.cuts = {circle({}, Millimeters(parts.size.hole())), circle({}, radius)}};
  if (palette.dark) piece.drawing.add(Dot{{}, 2 * (radius + 1.5_mm), palette.ground});
  piece.drawing.place(parts.picture.left, {});
  for (int month = 1; month <= 12; ++month) add_month(piece.drawing, parts, palette, month);
  for (const double ring : {parts.size.chart(), parts.size.cover()})
    piece.drawing.add(
        stroked(circle({}, Millimeters(ring)), {palette.quiet, std::max(0.15_mm, palette.finest_line())}));
  piece.drawing.add(Path{piece.cuts, Stroke{palette.ink, 0.25_mm}, std::nullopt});
  return piece;
}

}  // namespace stereoatlas
