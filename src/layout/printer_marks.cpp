#include "layout/printer_marks.h"

#include <algorithm>

#include "drawing/shapes.h"

namespace stereoatlas {
namespace {

constexpr Stroke kCropStroke{kBlack, points(0.25)};
constexpr double kUnprintableEdge = 4.5;

// Where the straight cuts cross the sheet's width and its height, in ascending order.
struct CutPlaces {
  std::vector<double> xs, ys;
};

CutPlaces cut_places(const Imposition& imposition) {
  CutPlaces cuts;
  if (imposition.piece.is_round) return cuts;
  for (std::size_t i = 0; i < imposition.sheet_from_piece.size(); ++i) {
    const Rect box = imposition.box_of(i);
    cuts.xs.insert(cuts.xs.end(), {box.left, box.right});
    cuts.ys.insert(cuts.ys.end(), {box.bottom, box.top});
  }
  for (std::vector<double>* places : {&cuts.xs, &cuts.ys}) {
    std::ranges::sort(*places);
    places->erase(std::ranges::unique(*places, [](double a, double b) { return b - a < 1e-3; }).begin(),
                  places->end());
  }
  return cuts;
}

void add_crop_marks(Drawing& drawing, const CutPlaces& cuts, const Rect& bleed) {
  const Rect outer = bleed.grown(kCropMarkLength);
  for (const double x : cuts.xs) {
    drawing.add(Line{{x, outer.bottom}, {x, bleed.bottom}, kCropStroke});
    drawing.add(Line{{x, bleed.top}, {x, outer.top}, kCropStroke});
  }
  for (const double y : cuts.ys) {
    drawing.add(Line{{outer.left, y}, {bleed.left, y}, kCropStroke});
    drawing.add(Line{{bleed.right, y}, {outer.right, y}, kCropStroke});
  }
}

// Near the middle of a side, where the fewest crop marks cross the ruler and could be taken for its ticks.
// One that falls on a numbered tick does no harm.
double ruler_start(double side, std::span<const double> cuts) {
  const double centered = (side - kRulerLength.value) / 2;
  std::vector<double> starts{centered};
  for (const double cut : cuts) {
    for (const double start : {cut + 10, cut - kRulerLength.value / 2}) {
      if (std::abs(start - centered) < centered - 3 * kUnprintableEdge) starts.push_back(start);
    }
  }
  return std::ranges::min(starts, {}, [&](double start) {
    const auto confuses = [&](double cut) {
      return cut > start - 2 && cut < start + kRulerLength.value + 5 &&
             std::abs(std::remainder(cut - start, 10)) > 1e-3;
    };
    return std::pair(std::ranges::count_if(cuts, confuses), std::lround(std::abs(start - centered)));
  });
}

// How far from the bleed a thing starts: beyond the crop marks if the margin has room, else among them.
double clearance(double margin, Millimeters height) {
  const double beyond = kCropMarkLength.value + 1.5;
  return margin - kUnprintableEdge >= beyond + height.value ? beyond : 1;
}

}  // namespace

void add_crop_marks(Drawing& drawing, const Imposition& imposition, const Rect& bleed) {
  add_crop_marks(drawing, cut_places(imposition), bleed);
}

Drawing draw_ruler(const Pen& pen, const std::optional<Color>& ground) {
  const Stroke stroke{pen.color, points(0.25)};
  Drawing ruler;
  ruler.add(Line{{}, {kRulerLength.value, 0}, stroke});
  for (int tick = 0; tick <= static_cast<int>(kRulerLength.value); ++tick) {
    const double x = tick;
    ruler.add(Line{{x, 0}, {x, tick % 10 == 0 ? 2.4 : tick % 5 == 0 ? 1.7 : 1}, stroke});
    if (tick % 10 != 0) continue;
    Text number = pen.line(std::to_string(tick), {x, 3}, Align::center);
    if (ground) number.halo = Halo{*ground, 0.5_mm};
    ruler.add(std::move(number));
  }
  ruler.add(pen.line("mm", {kRulerLength.value + 1, 0}));
  return ruler;
}

void add_printer_marks(Sheet& sheet, const Imposition& imposition, std::string_view words,
                       const FontSet& fonts) {
  const Rect bleed = imposition.full.grown(imposition.piece.bleed);
  const CutPlaces cuts = cut_places(imposition);
  const Pen pen{&fonts, {Face::sans, points(5)}, kBlack};
  add_crop_marks(sheet.drawing, cuts, sheet.bleed.value_or(bleed));

  const double half = kRulerLength.value / 2;
  const PaperPoint middle{sheet.size.width / 2, sheet.size.height / 2};
  const double above = bleed.top + clearance(sheet.size.height - bleed.top, kRulerHeight);
  const double beside = bleed.left - clearance(bleed.left, kRulerHeight);
  if (middle.x > half && above + kRulerHeight.value < sheet.size.height)
    sheet.drawing.place(draw_ruler(pen, kWhite),
                        Affine::origin_at({ruler_start(sheet.size.width, cuts.xs), above}));
  if (middle.y > half && beside > kRulerHeight.value) {
    sheet.drawing.place(
        draw_ruler(pen, kWhite),
        Affine::origin_at({beside, ruler_start(sheet.size.height, cuts.ys)}) * Affine::rotation(degrees(90)));
  }

  const double below = bleed.bottom - clearance(bleed.bottom, 2.5_mm) - 2;
  Text slug = pen.fitted(words, {middle.x, below}, Align::center,
                         Millimeters(sheet.size.width - 6 * kUnprintableEdge), points(5));
  if (below <= 1) return;
  // In a narrow margin it interrupts the crop marks, which would else strike it through.
  const Rect box{0, -0.4, slug.line->width.value, 1.4};
  sheet.drawing.add(filled(rectangle(box.moved(slug.origin - PaperPoint{}).grown(0.4_mm)), kWhite));
  sheet.drawing.add(std::move(slug));
}

}  // namespace stereoatlas
