#include "book/matter/lesson_figures.h"

#include <cmath>

#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "layout/frames.h"
#include "media/medium_for.h"

namespace stereoatlas {
namespace {

constexpr std::array<PaperPoint, 2> kLessonEyes{{{-6, -12}, {6, -12}}};

class LessonArtist {
 public:
  explicit LessonArtist(const Typography& type)
      : language_(type.language),
        colors_(type.colors),
        label_{type.fonts, {Face::serif_italic, points(8)}, colors_.quiet},
        outline_{colors_.ink, 0.3_mm},
        sight_{colors_.accent, 0.25_mm},
        ghost_{mix(colors_.ink, colors_.ground, 0.6), 0.25_mm} {}

  Drawing crossed_from_above() const {
    Drawing drawing;
    const std::array<PaperPoint, 2> dots{{{9, 13}, {-9, 13}}};
    for (std::size_t eye = 0; eye < 2; ++eye) drawing.add(Line{kLessonEyes[eye], dots[eye], sight_});
    add_page(drawing, dots[0].y, language_.say("the page"));
    for (const PaperPoint dot : dots) drawing.add(Dot{dot, 1.8_mm, colors_.ink});
    const PaperPoint finger = meeting(kLessonEyes[0], dots[0]);
    drawing.add(Path{{circle(finger, 1.7_mm)}, outline_, colors_.ground});
    add_label(drawing, language_.say("fingertip"), finger + Vec2{3.6, -0.8});
    add_head(drawing, dots);
    return drawing;
  }

  Drawing parallel_from_above() const {
    Drawing drawing;
    const std::array<PaperPoint, 2> dots{{{-5.6, 3}, {5.6, 3}}};
    for (std::size_t eye = 0; eye < 2; ++eye) {
      drawing.add(Line{kLessonEyes[eye], dots[eye], sight_});
      add_arrow(drawing, dots[eye], lerp(kLessonEyes[eye], dots[eye], 1.85), broken(sight_));
    }
    add_page(drawing, dots[0].y, language_.say("the page"));
    for (const PaperPoint dot : dots) drawing.add(Dot{dot, 1.8_mm, colors_.ink});
    add_label(drawing, language_.say("far away"), {8, 13.5});
    add_head(drawing, dots);
    return drawing;
  }

  // Where the lines of sight to a star cross the page, its two dots are printed.
  Drawing inks_from_above(const Layout& layout) const {
    constexpr double kPage = 3.5;
    constexpr PaperPoint kFar{4, 15}, kNear{-5, -2.5};
    const Inks inks = inks_for({.glasses = layout.glasses}, Ground::white);
    Drawing drawing;
    add_page(drawing, kPage, language_.say("the page"));
    for (std::size_t eye = 0; eye < 2; ++eye) {
      for (const PaperPoint star : {kFar, kNear}) {
        const PaperPoint from = kLessonEyes[eye];
        const PaperPoint printed = lerp(from, star, (kPage - from.y) / (star.y - from.y));
        drawing.add(Line{from, printed, ghost_});
        if (star.y > kPage) drawing.add(Line{printed, star, broken(ghost_)});
        drawing.add(Dot{printed, 1.9_mm, eye == 0 ? inks.left : inks.right});
      }
    }
    for (const PaperPoint star : {kFar, kNear}) drawing.add(Dot{star, 2_mm, colors_.ink});
    add_label(drawing, language_.say("a far star"), kFar + Vec2{2.4, -0.9});
    add_label(drawing, language_.say("a near star"), kNear + Vec2{-2.4, -1.6}, Align::right);
    add_head(drawing, {kFar, kFar});
    return drawing;
  }

  Drawing four_pictures() const {
    Drawing drawing;
    for (const double x : {-18.5, -3.0, 3.0, 18.5}) add_small_picture(drawing, x, ghost_);
    for (const double side : {-1.0, 1.0}) add_arrow(drawing, {side * 9, -12.5}, {side * 1.5, -12.5}, sight_);
    return drawing;
  }

  Drawing three_pictures() const {
    Drawing drawing;
    for (const double x : {-15.5, 15.5}) add_small_picture(drawing, x, ghost_);
    add_small_picture(drawing, 0, {colors_.ink, 0.4_mm});
    add_label(drawing, language_.say("in depth"), {0, -13.3}, Align::center);
    return drawing;
  }

  // As the wearer sees them.
  Drawing glasses(const Layout& layout) const {
    const Inks lenses = inks_for({.glasses = layout.glasses}, Ground::black);
    Drawing drawing;
    Contour card = arc({0, -4}, 3.2_mm, degrees(180), degrees(0));
    for (const auto& [center, from] : {std::pair{PaperPoint{5.2, -4.5}, 180.0},
                                       {{22, -4.5}, 270.0},
                                       {{22, 7.5}, 0.0},
                                       {{-22, 7.5}, 90.0},
                                       {{-22, -4.5}, 180.0},
                                       {{-5.2, -4.5}, 270.0}}) {
      for (const PaperPoint point : arc(center, 2_mm, degrees(from), degrees(from + 90)).points)
        card.points.push_back(point);
    }
    card.closed = true;
    drawing.add(stroked(std::move(card), outline_));
    drawing.add(Path{{rectangle(Rect::around({-13, 1.5}, {16, 10.5}), 2.5_mm)}, outline_, lenses.left});
    drawing.add(Path{{rectangle(Rect::around({13, 1.5}, {16, 10.5}), 2.5_mm)}, outline_, lenses.right});
    add_label(drawing, language_.say("left eye"), {-13, -11}, Align::center);
    add_label(drawing, language_.say("right eye"), {13, -11}, Align::center);
    return drawing;
  }

  Drawing eye_test(const PlateEntry& entry) const {
    const Palette palette = page_palette(entry);
    const Rect box = Rect::around({0, 0}, {44, 26});
    const Pen pen{label_.fonts, {Face::sans_bold, points(20), 0.1}, palette.ink};
    Drawing drawing, left, right;
    drawing.add(Path{{rectangle(box)}, outline_, palette.ground});
    left.add(pen.fitted(language_.say("LEFT"), {0, 2.5}, Align::center, 40_mm, points(8)));
    right.add(pen.fitted(language_.say("RIGHT"), {0, -7.5}, Align::center, 40_mm, points(8)));
    mount_in_frame(drawing, {}, FrameEye::both, left, right, entry.layout, ground_of(entry));
    return drawing;
  }

 private:
  // Where a line from one eye crosses its mirror image from the other.
  static PaperPoint meeting(PaperPoint eye, PaperPoint target) {
    return lerp(eye, target, eye.x / (eye.x - target.x));
  }

  static void add_arrow(Drawing& drawing, PaperPoint from, PaperPoint to, const Stroke& stroke) {
    const Vec2 back = (from - to) * (1.6 / length(from - to));
    const Vec2 across{-back.y * 0.4, back.x * 0.4};
    drawing.add(Line{from, to + back, stroke});
    drawing.add(filled({{to, to + back + across, to + back - across}, true}, stroke.color));
  }

  void add_label(Drawing& drawing, std::string_view text, PaperPoint anchor,
                 Align align = Align::left) const {
    const double edge = kLessonFigure.width / 2;
    const double room = align == Align::center ? 24
                        : align == Align::left ? edge - anchor.x
                                               : edge + anchor.x;
    drawing.add(label_.fitted(text, anchor, align, Millimeters(room), points(6)));
  }

  void add_page(Drawing& drawing, double y, std::string_view name) const {
    drawing.add(Line{{-24, y}, {24, y}, {colors_.ink, 0.45_mm}});
    add_label(drawing, name, {24, y - 3.4}, Align::right);
  }

  // A brow with a nose, from above, and each eye turned to its target.
  void add_head(Drawing& drawing, const std::array<PaperPoint, 2>& targets) const {
    Contour brow;
    for (int step = -60; step <= 60; ++step) {
      const double x = step * 0.22;
      brow.points.push_back({x, -19.4 + 8.2 * std::sqrt(1 - x * x / 190) + 2.6 * std::exp(-x * x / 2.2)});
    }
    drawing.add(stroked(std::move(brow), outline_));
    add_label(drawing, language_.say("your eyes"), {12.5, -13.5});
    for (std::size_t eye = 0; eye < 2; ++eye) {
      const Vec2 gaze = targets[eye] - kLessonEyes[eye];
      drawing.add(Path{{circle(kLessonEyes[eye], 2.2_mm)}, outline_, colors_.ground});
      drawing.add(Dot{kLessonEyes[eye] + gaze * (1.35 / length(gaze)), 1.7_mm, colors_.ink});
    }
  }

  static void add_small_picture(Drawing& drawing, double x, const Stroke& stroke) {
    drawing.add(stroked(rectangle(Rect::around({x, -0.5}, {14, 17})), stroke));
    for (const Millimeters radius : {5_mm, 3.2_mm, 1.4_mm})
      drawing.add(stroked(circle({x, -0.5}, radius), stroke));
    drawing.add(Dot{{x, 11}, 1.8_mm, stroke.color});
  }

  Language language_;
  PageColors colors_;
  Pen label_;
  Stroke outline_, sight_, ghost_;
};

}  // namespace

std::array<Drawing, 3> lesson_figures(ViewingWay way, const PlateEntry& entry, const Typography& type) {
  const LessonArtist artist(type);
  if (way == ViewingWay::anaglyph)
    return {artist.glasses(entry.layout), artist.eye_test(entry), artist.inks_from_above(entry.layout)};
  return {way == ViewingWay::cross ? artist.crossed_from_above() : artist.parallel_from_above(),
          artist.four_pictures(), artist.three_pictures()};
}

}  // namespace stereoatlas
