#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/frames.h"
#include "layout/imposition.h"
#include "media/card/card_face.h"
#include "media/medium_for.h"
#include "media/plate_batch.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr double kClearOfCut = 1.5;
constexpr double kNarrowestCaptionColumn = 28;
constexpr double kNarrowestLetteredSide = 7;

// Letters the mount where the frames leave it free: below them, between them and at its sides.
class MountLetterer {
 public:
  MountLetterer(const MountedPlate& mounted, const FontSet& fonts, CardSide& side)
      : mounted_(mounted),
        plan_(mounted.plan),
        has_(mounted.entry.furniture),
        fonts_(fonts),
        side_(side),
        ground_(mount_color(mounted.entry, mounted.card)),
        ink_(ink_on(ground_)),
        quiet_(mix(ink_, ground_, 0.25)) {}

  void add_title_and_caption() {
    const LayoutOptions& layout = mounted_.entry.layout;
    Rect band{plan_.row.left, plan_.face.bottom + kClearOfCut / 2, plan_.row.right, plan_.row.bottom};
    std::optional<Rect> caption;
    if (layout.frames.size() == 2 && plan_.frame.width >= 1.5 * kNarrowestCaptionColumn) {
      caption = Rect{band.left, band.bottom, band.left + plan_.frame.width, band.top}.grown(-0.8_mm);
      band.left = band.right - plan_.frame.width;
    } else if (layout.frames.size() == 2 && layout.gap.value >= kNarrowestCaptionColumn) {
      caption = Rect::around(plan_.row.center(), {layout.gap.value - 6, plan_.frame.height});
    }
    add_title(band);
    if (has_.caption && caption) add_caption(*caption);
  }

  // The set's title and the credits stand at the two sides, or else above the frames. A bound card with room
  // in neither place has its credits on the binding strip.
  void add_imprint() {
    const std::string set = has_.page_number ? to_upper(mounted_.imprint.set_title) : "";
    const std::string credits = has_.credits ? join(mounted_.plate.credits(), " · ") : "";
    const auto set_pen = [&](double strip) {
      return Pen{&fonts_,
                 {Face::serif, std::clamp(Millimeters(strip * 0.25), kSmallestType, points(9)), 0.16},
                 ink_};
    };
    const Pen fine{&fonts_, {Face::sans, kSmallestType}, quiet_};
    const Rect& face = plan_.face;
    const Rect& row = plan_.row;
    if (const double side = face.right - row.right; side >= kNarrowestLetteredSide) {
      const Millimeters room(std::max(row.height(), face.height() * 0.75));
      add_turned(set_pen(side), set, {face.left + side * 0.53, row.center().y}, room, 90);
      add_turned(fine, credits, {face.right - side * 0.53, row.center().y}, room, -90);
    } else if (const double above = face.top - row.top; above >= kNarrowestLetteredSide) {
      const Millimeters room(row.width() * 0.4);
      side_.drawing.add(
          set_pen(above).fitted(set, {row.left, row.top + 2}, Align::left, room, kSmallestType));
      side_.drawing.add(fine.fitted(credits, {row.right, row.top + 2}, Align::right, room, kSmallestType));
    } else if (mounted_.card.binding.value >= 2 * kNarrowestLetteredSide) {
      add_turned(fine, credits, {face.left - 3, 0}, Millimeters(face.height() - 6), 90);
    }
  }

  // The strip is out of sight once the cards are bound, so its number is large, for sorting them.
  void add_binding() {
    const double width = mounted_.card.binding.value;
    if (width < kNarrowestLetteredSide || !has_.page_number) return;
    side_.drawing.add(Line{{plan_.face.left, plan_.face.bottom + 3},
                           {plan_.face.left, plan_.face.top - 3},
                           {mix(ink_, ground_, 0.6), 0.2_mm, 0.6_mm, 1.2_mm}});
    const Pen pen{&fonts_, {Face::serif, Millimeters(std::min(width / 3, 7.0))}, quiet_};
    add_centered(side_.drawing, pen, {std::to_string(mounted_.imprint.number)},
                 {plan_.face.left - width * 0.6, 0});
  }

 private:
  void add_title(const Rect& band) {
    if (band.height() < kSmallestType.value * 1.5) return;
    std::vector<std::string> parts;
    if (has_.page_number) parts.push_back(std::to_string(mounted_.imprint.number));
    if (has_.title) parts.push_back(title_of(mounted_.entry));
    const Millimeters size = std::clamp(Millimeters(band.height() * 0.42), kSmallestType, points(11));
    const double middle = band.top - std::min(band.height() / 2, 5.5);
    side_.drawing.add(Pen{&fonts_, {Face::serif, size}, ink_}.fitted(
        join(parts, "  ·  "), {band.center().x, middle - size.value * 0.3}, Align::center,
        Millimeters(band.width()), kSmallestType));
  }

  void add_caption(const Rect& box) {
    const double size = box.width() > 120 && box.height() > 12 ? 9 : box.height() > 6 ? 6.8 : 5.5;
    const Pen pen{&fonts_, {Face::serif_italic, points(size)}, quiet_};
    const double line = pen.style.size.value * kLeading;
    const Excerpt caption = excerpt(pen, mounted_.entry.caption, Millimeters(box.width()),
                                    static_cast<std::size_t>(std::max(0.0, box.height() / line)));
    const double half = std::max(4.7, static_cast<double>(caption.lines.size()) * line / 2 + 1.5);
    const bool is_below_frames = box.top < plan_.row.bottom;
    add_centered(
        side_.drawing, pen, caption.lines,
        {box.center().x, is_below_frames ? std::max(box.center().y, box.top - half) : box.center().y});
    if (caption.is_whole || mounted_.card.backs) return;
    side_.warnings.push_back(
        {mounted_.entry.plate.location,
         fmt::format("card {} has no room for its whole caption", mounted_.imprint.number),
         "Shorten it, or print it on the back with 'card: {backs: true}'."});
  }

  void add_turned(const Pen& pen, std::string_view words, PaperPoint center, Millimeters room, double turn) {
    Drawing line;
    const bool wraps = pen.style.size == kSmallestType;
    if (wraps)
      add_centered(line, pen,
                   excerpt(pen, words, room, plan_.face.right - plan_.row.right > 10 ? 4 : 2).lines, {});
    if (!wraps)
      line.add(pen.fitted(words, {0, -0.32 * pen.style.size.value}, Align::center, room, kSmallestType));
    side_.drawing.place(std::move(line), Affine::origin_at(center) * Affine::rotation(degrees(turn)));
  }

  const MountedPlate& mounted_;
  const CardPlan& plan_;
  const Furniture& has_;
  const FontSet& fonts_;
  CardSide& side_;
  Color ground_, ink_, quiet_;
};

}  // namespace

Color mount_color(const PlateEntry& entry, const CardOptions& card) {
  return card.color.value_or(page_palette(entry).ground);
}

CardSide card_front(const MountedPlate& mounted, const FontSet& fonts) {
  const auto& [entry, card, plate, picture, plan, imprint] = mounted;
  const LayoutOptions& layout = entry.layout;
  CardSide side;
  for (std::size_t i = 0; i < layout.frames.size(); ++i) {
    const Affine card_from_frame = Affine::origin_at(plan.row.center() + frame_offset(layout, plan.frame, i));
    side.drawing.add(filled(transformed({frame_outline(layout, plan.frame), true}, card_from_frame),
                            page_palette(entry).ground));
  }
  if (layout.fusion_dots && entry.furniture.fusion_dots &&
      plan.face.top - plan.row.top >= kFusionDotsHeight.value + 1)
    add_fusion_dots(side.drawing, plan.row.center(), plan.frame, layout, ink_on(mount_color(entry, card)));
  mount_row(side.drawing, plan.row.center(), plan.frame, picture.left, picture.right, layout,
            ground_of(entry));

  MountLetterer letterer(mounted, fonts, side);
  letterer.add_title_and_caption();
  letterer.add_imprint();
  letterer.add_binding();
  warn_of_missing_letters(side.warnings, side.drawing, entry.plate.location);
  return side;
}

}  // namespace stereoatlas
