#include "layout/printer_marks.h"

#include <set>

namespace stereoatlas {
namespace {

constexpr Stroke kCropStroke{kBlack, points(0.25)};
constexpr double kUnprintableEdge = 4.5;

void add_crop_marks(Drawing& drawing, const Imposition& imposition, const Rect& bleed) {
  // In microns, so that two pieces that share a cut share its marks.
  std::set<long> xs;
  std::set<long> ys;
  for (std::size_t i = 0; i < imposition.sheet_from_piece.size(); ++i) {
    const Rect box = imposition.box_of(i);
    xs.insert({std::lround(box.left * 1000), std::lround(box.right * 1000)});
    ys.insert({std::lround(box.bottom * 1000), std::lround(box.top * 1000)});
  }
  const Rect outer = bleed.grown(kCropMarkLength);
  for (const long microns : xs) {
    const double x = static_cast<double>(microns) / 1000;
    drawing.add(Line{{x, outer.bottom}, {x, bleed.bottom}, kCropStroke});
    drawing.add(Line{{x, bleed.top}, {x, outer.top}, kCropStroke});
  }
  for (const long microns : ys) {
    const double y = static_cast<double>(microns) / 1000;
    drawing.add(Line{{outer.left, y}, {bleed.left, y}, kCropStroke});
    drawing.add(Line{{bleed.right, y}, {outer.right, y}, kCropStroke});
  }
}

// How far from the bleed a thing starts: beyond the crop marks if the margin has room, else among them.
double clearance(double margin, Millimeters height) {
  const double beyond = kCropMarkLength.value + 1.5;
  return margin - kUnprintableEdge >= beyond + height.value ? beyond : 1;
}

}  // namespace

Drawing draw_ruler(const Pen& pen) {
  const Stroke stroke{pen.color, points(0.25)};
  Drawing ruler;
  ruler.add(Line{{}, {kRulerLength.value, 0}, stroke});
  for (int tick = 0; tick <= static_cast<int>(kRulerLength.value); ++tick) {
    const double x = tick;
    ruler.add(Line{{x, 0}, {x, tick % 10 == 0 ? 2.4 : tick % 5 == 0 ? 1.7 : 1}, stroke});
    if (tick % 10 == 0) ruler.add(pen.line(std::to_string(tick), {x, 3}, Align::center));
  }
  ruler.add(pen.line("mm", {kRulerLength.value + 1, 0}));
  return ruler;
}

void add_printer_marks(Sheet& sheet, const Imposition& imposition, std::string_view words,
                       const FontSet& fonts) {
  const Rect bleed = sheet.bleed.value_or(Rect{});
  const Pen pen{&fonts, {Face::sans, points(5)}, kBlack};
  add_crop_marks(sheet.drawing, imposition, bleed);

  const double half = kRulerLength.value / 2;
  const PaperPoint middle{sheet.size.width / 2, sheet.size.height / 2};
  const double above = bleed.top + clearance(sheet.size.height - bleed.top, kRulerHeight);
  const double beside = bleed.left - clearance(bleed.left, kRulerHeight);
  if (middle.x > half && above + kRulerHeight.value < sheet.size.height)
    sheet.drawing.place(draw_ruler(pen), Affine::origin_at({middle.x - half, above}));
  if (middle.y > half && beside > kRulerHeight.value) {
    sheet.drawing.place(draw_ruler(pen),
                        Affine::origin_at({beside, middle.y - half}) * Affine::rotation(degrees(90)));
  }

  const double below = bleed.bottom - clearance(bleed.bottom, 2.5_mm) - 2;
  Text slug = pen.fitted(words, {middle.x, below}, Align::center,
                         Millimeters(sheet.size.width - 6 * kUnprintableEdge), points(5));
  slug.halo = Halo{kWhite, 0.4_mm};
  if (below > 1) sheet.drawing.add(std::move(slug));
}

}  // namespace stereoatlas
