#include "media/phantogram/phantogram.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "media/plate_entry.h"
#include "plate/draw_picture.h"
#include "typeset/text.h"
#include "yaml/node.h"

namespace stereoatlas {
namespace {

constexpr double kEyeDiagramHeight = 6.8;  // in ems

std::string centimeters(Millimeters length, const Language& language) {
  return language.say("{length} cm", {language.number(length.value / 10)});
}

// Where a phantogram is seen from: a side view, to scale, of the eyes over a picture that is `depth` long.
void paint_eye_diagram(Drawing& drawing, const Rect& place, const TableEyes& eyes, double depth,
                       const Typography& type) {
  const double em = type.em.value, for_height = 3.6 * em, for_distance = 1.36 * em, radius = 0.4 * em;
  const double reach = std::max(eyes.distance.value, depth / 2);
  const double scale = std::min((place.height() - for_distance - radius) / eyes.height.value,
                                (place.width() - for_height) / (reach + depth / 2));
  const PaperPoint center{place.left + for_height + reach * scale, place.bottom + for_distance};
  const PaperPoint foot = center - Vec2{eyes.distance.value * scale, 0};
  const PaperPoint eye = foot + Vec2{0, eyes.height.value * scale};
  const Vec2 half{depth / 2 * scale, 0};

  const PageColors& colors = type.colors;
  const Stroke thin = type.stroke(colors.quiet, 0.08);
  drawing.add(stroked({{eye, foot, center}}, thin));
  drawing.add(Line{eye, center, {thin.color, thin.width, 3 * thin.width, 4 * thin.width}});
  drawing.add(Line{center - half, center + half, type.stroke(colors.ink, 0.24)});
  drawing.add(Path{{circle(eye, Millimeters(radius))}, type.stroke(colors.ink, 0.08), colors.ground});
  drawing.add(Dot{eye + (center - eye) * (0.4 * radius / length(center - eye)), Millimeters(0.8 * radius),
                  colors.ink});
  drawing.add(type.note.line(centimeters(eyes.height, type.language), lerp(foot, eye, 0.45) - Vec2{radius, 0},
                             Align::right));
  drawing.add(type.note.line(centimeters(eyes.distance, type.language),
                             lerp(foot, center, 0.5) - Vec2{0, 1.16 * em}, Align::center));
  drawing.add(type.fine_print.line(type.language.say("the picture"), center + Vec2{0.2, 0.48} * em));
}

}  // namespace

void Phantogram::settle_plate(PlateEntry& entry, const YamlNode& map) const {
  if (map.find("plane") == nullptr) entry.plate.plane = ReferencePlane::below;
}

void Phantogram::adjust(Medium& medium, const PlateEntry& entry, Size /*frame*/) const {
  if (medium.stereo && entry.plate.on_sky()) {
    // A chart of the sky has no height to stand up to, and only hovers over the table.
    constexpr double kHoveringShare = 0.2;
    medium.stereo->budget = {entry.layout.depth[0] * kHoveringShare, entry.layout.depth[1] * kHoveringShare};
  } else {
    medium.table = options;
  }
}

void Phantogram::fill_advice(std::string& advice, const Language& language) const {
  fill_field(advice, "{eye_height}", centimeters(options.height, language));
  fill_field(advice, "{eye_distance}", centimeters(options.distance, language));
}

Box Phantogram::note(const Typography& type, Size picture) const {
  return box::headed(
      type, type.language.say("Where your eyes go"),
      box::frame(kEyeDiagramHeight * type.em, [this, &type, picture](Sheet& sheet, const Rect& place) {
        paint_eye_diagram(sheet.drawing, place, options, picture.height, type);
      }));
}

void declare(Keys& keys, TableEyes& o) {
  keys.add("eye_height", o.height, "Of the eyes above the table.").range(50, 5000);
  keys.add("eye_distance", o.distance, "From the picture's center to the point under the eyes.")
      .range(0, 5000);
  keys.add("eye_separation", o.separation, "Between the eyes.").range(10, 200);
}

}  // namespace stereoatlas
