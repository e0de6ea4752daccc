#include "core/text/text.h"
#include "drawing/shapes.h"
#include "media/medium_for.h"
#include "media/notes/symbol_keys.h"
#include "media/planisphere/planisphere.h"
#include "typeset/flow.h"
#include "typeset/lettering.h"
#include "typeset/text.h"
#include "views/horizon/compass.h"

namespace stereoatlas {
namespace {

// On each side of midnight.
constexpr int kHoursOnCover = 8;

class CoverMaker {
 public:
  CoverMaker(const Planisphere& parts, const std::optional<Color>& color)
      : parts_(parts),
        size_(parts.size),
        scales_(parts.framing.scales()),
        palette_(page_palette(parts.entry)),
        k_(size_.scale()),
        ground_(color.value_or(palette_.colored ? rgb(0x1D3557) : palette_.ground)),
        ink_(ink_on(ground_)),
        quiet_(mix(ink_, ground_, 0.28)),
        accent_(palette_.colored && lightness(ground_) < 0.4 ? rgb(0xF0C070) : ink_) {}

  PlanispherePiece finish() {
    piece_.cuts = {window(), circle(hole(), Millimeters(size_.hole())), outline()};
    // What is cut away stays white, so that the knife has an edge to follow.
    piece_.drawing.add(Path{piece_.cuts, Stroke{kBlack, 0.25_mm}, ground_});
    piece_.drawing.add(
        Line{{-half_fold(), -size_.fold()}, {half_fold(), -size_.fold()}, {ink_, 0.2_mm, 1.6_mm, 1.2_mm}});
    add_hours();
    add_compass();
    add_title();
    add_back();
    const Pen gray{&parts_.fonts, {Face::sans_italic, points(8)}, rgb(0x808080)};
    piece_.drawing.add(gray.line(language().say("Cut out this window"),
                                 parts_.framing.place_of(scales_.cover_direction({degrees(90), {}})),
                                 Align::center));
    return std::move(piece_);
  }

 private:
  Pen pen(Face face, double size, const Color& color, double tracking = 0) const {
    return {&parts_.fonts, {face, std::max(points(size) * k_, kSmallestType), tracking}, color};
  }

  const Language& language() const { return parts_.fonts.language(); }
  PaperPoint hole() const { return {0, -2 * size_.fold()}; }
  double half_fold() const { return 0.82 * size_.wheel; }
  // The round part ends three hours past six o'clock.
  double half_back() const { return size_.cover() * cos(degrees(45)); }

  Contour window() const {
    Contour horizon{.closed = true};
    for (int step = 0; step < 1440; ++step)
      horizon.points.push_back(parts_.framing.place_of(scales_.horizon_at(degrees(step / 4.0))));
    return horizon;
  }

  Contour outline() const {
    const double corner = 7 * k_, side = half_back(), waist = side - 2 * size_.fold();
    Contour edge = arc({}, Millimeters(size_.cover()), degrees(-45), degrees(225));
    edge.points.insert(edge.points.end(), {{-half_fold(), -size_.fold()}, {-side, waist}});
    for (const double start : {180, 270}) {
      const Contour bend = arc({(start < 200 ? -1 : 1) * (side - corner), corner - size_.foot()},
                               Millimeters(corner), degrees(start), degrees(start + 90));
      edge.points.insert(edge.points.end(), bend.points.begin(), bend.points.end());
    }
    edge.points.insert(edge.points.end(), {{side, waist}, {half_fold(), -size_.fold()}});
    edge.closed = true;
    return edge;
  }

  // Summer time has a row of its own, inside that of standard time.
  void add_hours() {
    const double edge = size_.cover();
    const auto way_of = [&](double hours) {
      return way_of_longitude(parts_.framing, PlanisphereScales::longitude_of_hour(hours));
    };
    const auto write = [&](const Pen& with, std::string_view words, double hours, double inset) {
      piece_.drawing.add(
          turned_line(with, words, PaperPoint{} + way_of(hours) * (edge - inset * k_), way_of(hours)));
    };
    for (int step = -6 * kHoursOnCover; step <= 6 * kHoursOnCover; ++step) {
      const double hours = step / 6.0, tick = step % 6 == 0 ? 2.1 : step % 3 == 0 ? 1.8 : 1.1;
      piece_.drawing.add(Line{PaperPoint{} + way_of(hours) * (edge - 0.15),
                              PaperPoint{} + way_of(hours) * (edge - tick * k_),
                              {ink_, step % 6 == 0 ? 0.35_mm : 0.2_mm}});
      if (step % 6 != 0) continue;
      const auto clock = [&](int lead) {
        return clock_text((step * 600 + lead + kSecondsPerDay) % kSecondsPerDay);
      };
      write(pen(Face::sans_bold, 7.6, ink_), clock(0), hours, 4.8);
      if (scales_.summer_lead != 0)
        write(pen(Face::sans_italic, 6.2, accent_), clock(scales_.summer_lead), hours, 7.3);
    }
    for (const double end : {-kHoursOnCover - 0.6, kHoursOnCover + 0.6}) {
      write(pen(Face::sans, 6, ink_), clock_name(scales_.standard_time, language()), end, 4.8);
      if (scales_.summer_lead != 0)
        write(pen(Face::sans_italic, 6, accent_), clock_name(scales_.summer_time, language()), end, 7.3);
    }
  }

  // Each point is upright when it is held at the foot.
  void add_compass() {
    const auto place = [&](double alt, double az) {
      return parts_.framing.place_of(scales_.cover_direction({degrees(alt), degrees(az)}));
    };
    for (int az = 0; az < 360; az += 45) {
      PaperPoint at = place(0, az);
      Vec2 up = place(0.01, az) - at;
      const Vec2 along = place(0, az + 0.01) - place(0, az - 0.01);
      up = Vec2{-along.y, along.x} * std::copysign(1 / length(along), cross(along, up));
      // The far point lies on the rim, where near the equator the map has no direction of its own.
      if (std::abs(az - in_degrees(usual_facing(scales_.site()))) < 1) {
        at = parts_.framing.place_of(scales_.horizon_at({}));
        up = {0, 1};
      }
      const bool is_chief = az % 90 == 0;
      const Pen with = is_chief ? pen(Face::sans_bold, 8, accent_, 0.14) : pen(Face::sans, 6.4, ink_, 0.06);
      piece_.drawing.add(Line{at - up * 0.2, at - up * (1.3 * k_), {with.color, 0.3_mm}});
      const std::string words = is_chief ? to_upper(bearing_name(degrees(az), language()))
                                         : compass_letters(degrees(az), language());
      piece_.drawing.add(turned_line(with, words, at - up * (2 * k_ + 0.72 * with.style.size.value), up));
    }
  }

  // Above the window, or where that is large, below it.
  void add_title() {
    const Site& site = scales_.site();
    const std::string title = parts_.entry.title.empty()
                                  ? (site.name.empty() ? language().say("Planisphere") : site.name)
                                  : parts_.entry.title;
    const std::string place =
        language().say("The stars of every night at {position}", {position_text(site.at, language())});
    double window_top = 0;
    for (const PaperPoint point : piece_.cuts.front().points) window_top = std::max(window_top, point.y);
    const double floor = window_top + 6 * k_, room = size_.chart() - floor;
    const bool is_above = room > 24 * k_;
    const double baseline = is_above ? floor + 0.42 * room : 6.2 * k_ - size_.fold();
    const Pen large = pen(Face::serif, is_above ? 26 : 15, ink_);
    const double top = baseline + 0.75 * large.style.size.value;
    const Millimeters width(is_above ? 1.8 * std::sqrt(size_.chart() * size_.chart() - top * top)
                                     : size_.wheel);
    if (parts_.entry.furniture.title)
      piece_.drawing.add(large.fitted(title, {0, baseline}, Align::center, width, points(7)));
    piece_.drawing.add(
        pen(Face::serif_italic, is_above ? 9.5 : 8, quiet_)
            .fitted(place, {0, baseline - (is_above ? 5.6 : 3.6) * k_}, Align::center, width, kSmallestType));
  }

  std::string how_to_use() const {
    std::string words = language().say(
        "Turn the wheel until the date meets the time. After midnight, keep the date of the evening before. "
        "The window then shows the sky above you, "
        "and its edge is the horizon. Hold it with the direction that you face at the bottom.");
    if (scales_.summer_lead != 0)
      words += " " + language().say("In summer time ({zone}), use the inner row of hours.",
                                    {clock_name(scales_.summer_time, language())});
    return words + " " +
           language().say("The Moon and the planets wander near the ecliptic, and are not shown.");
  }

  // On a panel of the wheel's own ground, for the keys. It is upside down on the sheet, and upright once
  // folded.
  void add_back() {
    const Furniture& has = parts_.entry.furniture;
    const Typography type = typography_for(parts_.fonts, palette_, k_);
    std::array<std::vector<Box>, 2> notes;
    const auto add_words = [&](std::string_view heading, const std::string& words) {
      notes[0].push_back(box::whole(box::headed(type, heading, box::text(type.note, words))));
    };
    if (has.how_to_view) add_words(language().say("How to use it"), how_to_use());
    if (has.how_to_view && !parts_.entry.layout.how_to_view.empty())
      add_words(language().say("How to view"), parts_.entry.layout.viewing_advice(language()));
    if (has.legend) {
      add_words(language().say("This planisphere"),
                language().say("Its hours are those of the clocks at {place}. It is drawn for {year}, and "
                               "serves for some thirty years either way.",
                               {name_or_position(scales_.site(), language()), scales_.year()}));
    }
    const Picture& picture = parts_.picture;
    for (const KeySection& key :
         {picture.size_key, depth_key(), picture.color_key, picture.mark_key, picture.object_key}) {
      if (has.key) notes[1].push_back(box::whole(symbol_key(key, type, palette_, notes[1].empty())));
    }

    const Millimeters margin = 2 * type.em;
    const double half = half_back() - 1.2 * margin.value;
    Rect panel{-half, 3 * margin.value - size_.fold(), half, 0};
    const Rect inside = panel.grown(-margin);
    const ColumnGrid grid = ColumnGrid::across(Millimeters(inside.width()), 2, margin);
    Sheet words;
    double end = 0;
    for (std::size_t i = 0; i < notes.size(); ++i) {
      const Rect column =
          grid.in({inside.left, panel.bottom + type.space.small.value, inside.right, inside.top})[i];
      end = std::min(end, paint_those_fitting(words, box::stack(notes[i]).measure(grid.width).value(), column,
                                              type.space.medium));
    }
    if (words.drawing.marks.empty()) return;
    const double above = 3.6 * type.em.value + std::max(0.0, end - margin.value - panel.bottom) / 2;
    panel.bottom = end - 0.8 * margin.value;
    Drawing back;
    back.add(filled(rectangle(panel, type.space.small), palette_.ground));
    back.place(std::move(words.drawing), {});
    piece_.drawing.place(std::move(back),
                         Affine::origin_at(hole() + Vec2{0, above}) * Affine::scaling(-1, -1));
  }

  KeySection depth_key() const {
    KeySection key{language().say("Distance") + ", " + language().symbol(parts_.entry.plate.unit)};
    const std::optional<DepthScale> depth = parts_.picture.depth_scale;
    for (int step = 4; depth && parts_.entry.layout.color_by_depth && step >= 0; --step)
      key.entries.push_back(
          {language().number(depth->distance_at(step / 4.0) / parts_.entry.plate.unit.size, 2),
           {2.2_mm, depth_hue(step / 4.0)}});
    return key;
  }

  const Planisphere& parts_;
  PlanisphereSize size_;
  const PlanisphereScales& scales_;
  Palette palette_;
  double k_;
  Color ground_, ink_, quiet_, accent_;
  PlanispherePiece piece_;
};

}  // namespace

PlanispherePiece planisphere_cover(const Planisphere& parts, const std::optional<Color>& color) {
  return CoverMaker(parts, color).finish();
}

}  // namespace stereoatlas
