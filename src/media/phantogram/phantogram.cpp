#include "media/phantogram/phantogram.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "media/plate_entry.h"
#include "plate/picture.h"
#include "typeset/typography.h"
#include "yaml/node.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kEyeDiagramHeight = 17_mm;

std::string centimeters(Millimeters length, const Language& language) {
  return language.say("{length} cm", {language.number(length.value / 10)});
}

// Where a phantogram is seen from: a side view, to scale, of the eyes over a picture that is `depth` long.
Block eye_diagram(const TableEyes& eyes, Millimeters depth, const Typography& type, Millimeters width) {
  constexpr double kForHeightText = 9;
  constexpr double kForDistanceText = 3.4;
  constexpr double kEyeRadius = 1;
  Block block = headed_block(type, type.language.say("Where your eyes go"), width);
  const double reach = std::max(eyes.distance, depth / 2).value;
  const double scale = std::min((kEyeDiagramHeight.value - kForDistanceText - kEyeRadius) / eyes.height.value,
                                (width.value - kForHeightText) / (reach + depth.value / 2));
  block.height += kEyeDiagramHeight;
  const PaperPoint center{kForHeightText + reach * scale, kForDistanceText - block.height.value};
  const PaperPoint foot = center - Vec2{eyes.distance.value * scale, 0};
  const PaperPoint eye = foot + Vec2{0, eyes.height.value * scale};
  const Vec2 half{depth.value / 2 * scale, 0};

  const Palette& colors = type.palette;
  Drawing& drawing = block.drawing;
  drawing.add(stroked({{eye, foot, center}}, {colors.quiet, 0.2_mm}));
  drawing.add(Line{eye, center, {colors.quiet, 0.2_mm, 0.6_mm, 0.8_mm}});
  drawing.add(Line{center - half, center + half, {colors.ink, 0.6_mm}});
  drawing.add(Path{{circle(eye, Millimeters(kEyeRadius))}, Stroke{colors.ink, 0.2_mm}, colors.ground});
  drawing.add(Dot{eye + (center - eye) * (0.4 / length(center - eye)), 0.8_mm, colors.ink});

  drawing.add(type.note.line(centimeters(eyes.height, type.language), lerp(foot, eye, 0.45) - Vec2{1, 0},
                             Align::right));
  drawing.add(type.note.line(centimeters(eyes.distance, type.language),
                             lerp(foot, center, 0.5) - Vec2{0, 2.9}, Align::center));
  drawing.add(type.fine_print.line(type.language.say("the picture"), center + Vec2{0.5, 1.2}));
  return block;
}

}  // namespace

void Phantogram::settle_plate(PlateEntry& entry, const YamlNode& map) const {
  if (map.find("plane") == nullptr) entry.plate.plane = ReferencePlane::below;
}

void Phantogram::adjust(Medium& medium, const PlateEntry& entry, Size /*frame*/) const {
  if (medium.stereo && !entry.plate.view->conventions().is_model) {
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

Millimeters Phantogram::note_height() const { return kEyeDiagramHeight; }

void Phantogram::add_note(std::vector<Block>& notes, const Picture& picture, const Typography& type,
                          Millimeters width) const {
  notes.push_back(eye_diagram(options, Millimeters(picture.drawn_size.height), type, width));
}

void declare(Keys& keys, TableEyes& o) {
  keys.add("eye_height", o.height, "Of the eyes above the table.").range(50, 5000);
  keys.add("eye_distance", o.distance, "From the picture's center to the point under the eyes.")
      .range(0, 5000);
  keys.add("eye_separation", o.separation, "Between the eyes.").range(10, 200);
}

}  // namespace stereoatlas
