#include "book/matter/practice_pictures.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "core/text/language.h"
#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/frames.h"
#include "media/medium_for.h"

namespace stereoatlas {
namespace {

constexpr double kSpiralAreaPerDot = 7;  // in square millimeters of the frame

struct LetteredStar {
  const char* letter;
  Vec2 corner;
  double depth;  // from 0 for the nearest to 1
  double inset;  // uneven, so that the distance from the frame does not give the depth away
};
constexpr std::array<LetteredStar, 4> kLetteredStars{
    {{"A", {-1, 1}, 0.33, 0.8}, {"B", {1, 1}, 0, 0}, {"C", {-1, -1}, 1, 0}, {"D", {1, -1}, 0.67, 1.2}}};

// `share` runs through the layout's depth, from near its front to its back.
Vec2 practice_shift(const PlateEntry& entry, double share, double side) {
  const auto [front, back] = entry.layout.depth;
  return {side * std::lerp(front.value, back.value, 0.1 + 0.9 * share) / 2, 0};
}

// The same numbers for both eyes and on every machine, which the standard distributions do not promise.
class Scatter {
 public:
  double even() { return static_cast<double>(engine_()) / std::minstd_rand::max(); }
  double bell() {
    double sum = 0;
    for (int i = 0; i < 3; ++i) sum += even();
    return 2 * sum - 3;
  }

 private:
  std::minstd_rand engine_;
};

}  // namespace

Drawing practice_rings(const PlateEntry& entry, Size frame, double side, const FontSet& fonts) {
  const Palette palette = page_palette(entry);
  Drawing drawing;
  drawing.add(stroked(rectangle(Rect::around({}, frame)), {palette.ink, 0.3_mm}));
  constexpr std::array kWords{phrase("NEAR"), phrase("MIDDLE"), phrase("FAR")};
  const bool in_a_row = frame.width > 2.2 * frame.height;
  for (std::size_t i = 0; i < kWords.size(); ++i) {
    const double share = static_cast<double>(i) / 2;
    const Color ink = entry.layout.color_by_depth ? depth_hue(1 - share) : palette.ink;
    const PaperPoint center =
        PaperPoint{in_a_row ? frame.width * (0.68 * share - 0.1 * share * share - 0.27) : 0, 0} +
        practice_shift(entry, share, side);
    const double radius = frame.shorter() * (in_a_row ? 0.42 - 0.2 * share : 0.44 - 0.29 * share);
    drawing.add(stroked(circle(center, Millimeters(radius)), {ink, 0.45_mm}));
    const Pen pen{&fonts, {Face::sans_bold, points(7), 0.08}, ink};
    drawing.add(pen.line(fonts.language().say(kWords[i]),
                         center + Vec2{0, i == 2 || in_a_row ? -0.9 : radius - 4.6}, Align::center));
    for (const double turn : {200.0, 270.0, 340.0})
      drawing.add(Dot{center + heading(degrees(turn)) * radius, Millimeters(2.2 - 0.9 * share), ink});
  }
  return drawing;
}

Drawing practice_spiral(const PlateEntry& entry, Size frame, double side, const FontSet& fonts) {
  const Color ink = page_palette(entry).ink;
  Drawing drawing;
  drawing.add(stroked(rectangle(Rect::around({}, frame)), {ink, 0.3_mm}));

  // The disc is tipped about the frame's longer side.
  const bool is_wide = frame.width >= frame.height;
  const Vec2 reach{frame.width / 2 - 5, frame.height / 2 - 3};
  const int count = static_cast<int>(frame.width * frame.height / kSpiralAreaPerDot);
  Scatter scatter;
  for (int i = 0; i < count; ++i) {
    const bool in_bulge = i % 7 == 0;
    const double along = scatter.even();
    const double radius = in_bulge ? 0 : 0.14 + 0.8 * along;
    const double spread = in_bulge ? 0.075 : 0.022 + 0.02 * along;
    const Vec2 arm = heading(degrees(180 * (i % 2) + 40 + 430 * std::pow(along, 0.8))) * radius;
    const Vec2 place = arm + Vec2{scatter.bell(), scatter.bell()} * spread;
    const Millimeters diameter(0.4 + 0.9 * std::pow(scatter.even(), 5));
    if (length(place) > 1) continue;
    const double share = 0.5 + 0.5 * (is_wide ? place.y : place.x);
    drawing.add(Dot{PaperPoint{place.x * reach.x, place.y * reach.y} + practice_shift(entry, share, side),
                    diameter, ink});
  }

  const Pen pen{&fonts, {Face::sans_bold, points(9)}, ink};
  for (const LetteredStar& star : kLetteredStars) {
    const PaperPoint place = PaperPoint{star.corner.x * (frame.width / 2 - 5 - star.inset),
                                        star.corner.y * (frame.height / 2 - 4.5)} +
                             practice_shift(entry, star.depth, side);
    drawing.add(Dot{place, 2.2_mm, ink});
    drawing.add(pen.line(star.letter, place + Vec2{0, -star.corner.y * 3.8 - 1.1}, Align::center));
  }
  return drawing;
}

std::string practice_answer() {
  auto stars = kLetteredStars;
  std::ranges::sort(stars, {}, &LetteredStar::depth);
  std::vector<std::string> letters(stars.size());
  std::ranges::transform(stars, letters.begin(), &LetteredStar::letter);
  return join(letters, ", ");
}

double practice_scale(const PlateEntry& entry, const Typography& type) {
  return entry.layout.frames.size() > 1 ? 1 : type.scale;
}

Box practice_row(PracticePicture picture, const PlateEntry& entry, Size frame, Align align,
                 const Typography& type) {
  const Layout& layout = entry.layout;
  const Size row = row_size(layout, frame);
  const auto paint = [=, &entry, &layout, &fonts = *type.fonts, ink = type.colors.ink,
                      scale = practice_scale(entry, type)](Sheet& sheet, const Rect& place) {
    const PaperPoint center{place.center().x, place.bottom + row.height / 2};
    const Size own{frame.width / scale, frame.height / scale};
    if (const Palette palette = page_palette(entry); palette.dark)
      sheet.drawing.add(filled(rectangle(Rect::around(center, row)), palette.ground));
    Drawing frames;
    mount_row(frames, {}, own, picture(entry, own, layout.is_stereo() ? -1 : 0, fonts),
              picture(entry, own, 1, fonts), layout, ground_of(entry));
    sheet.drawing.place(std::move(frames), Affine::origin_at(center) * Affine::scaling(scale, scale));
    if (layout.fusion_dots) add_fusion_dots(sheet.drawing, center, frame, layout, ink);
  };
  return box::frame({row.width, row.height + (layout.fusion_dots ? kFusionDotsHeight.value : 0)}, align,
                    paint);
}

}  // namespace stereoatlas
