#include "media/notes/route_key.h"

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "scene/route_search.h"

namespace stereoatlas {
namespace {

constexpr double kSampleWidth = 6;
constexpr double kKeyLine = 3.3;

// Writes a name and, at the right, its figures. Returns the left end of the place for its sample.
PaperPoint add_key_line(Block& block, const std::string& name, const std::string& figures,
                        const Typography& type, Millimeters width) {
  const double middle = -block.height.value - kKeyLine / 2;
  const double indent = kSampleWidth + 1.5;
  const Millimeters room = width - Millimeters(indent);
  const Millimeters beside = room - type.note.width(figures) - 1.5_mm;
  const bool one_line = type.note.width(name) <= beside;
  block.drawing.add(type.note.fitted(name, {indent, middle - 0.85}, Align::left, room, points(5)));
  Pen quiet = type.note;
  quiet.color = type.palette.quiet;
  block.drawing.add(one_line ? quiet.line(figures, {width.value, middle - 0.85}, Align::right)
                             : quiet.line(figures, {indent, middle - 0.85 - 0.9 * kKeyLine}));
  block.height += Millimeters(one_line ? kKeyLine : 1.9 * kKeyLine);
  return {0, middle};
}

Block route_key(const PlateScene& plate, const Typography& type, Millimeters width) {
  Block block = headed_block(
      type, plate.scene.routes.size() == 1 ? type.language.say("Route") : type.language.say("Routes"), width);
  for (const Route& route : plate.scene.routes) {
    const std::string figures = type.language.counted(route.legs.size(), "{n} jump", "{n} jumps") + ", " +
                                type.language.length(length_of(route.legs), plate.options->unit);
    const PaperPoint start = add_key_line(block, route.name, figures, type, width);
    Stroke stroke = stroke_for(Role::route, type.palette);
    stroke.color = type.palette.or_own(route.color, stroke.color);
    block.drawing.add(Line{start + Vec2{0.35, 0}, start + Vec2{kSampleWidth - 0.35, 0},
                           route.dashed ? broken(stroke) : stroke});
  }
  return block;
}

Block region_key(const PlateScene& plate, const Typography& type, Millimeters width) {
  Block block = headed_block(type, type.language.say("Regions"), width);
  for (const Region& region : plate.scene.regions) {
    if (region.name.empty()) continue;
    const PaperPoint start = add_key_line(
        block, region.name, type.language.counted(region.stars.size(), "{n} star", "{n} stars"), type, width);
    const Color color = type.palette.or_own(region.color, type.palette.quiet);
    block.drawing.add(Path{{rectangle({0.1, start.y - 1, kSampleWidth - 0.1, start.y + 1})},
                           Stroke{color, 0.18_mm},
                           mix(type.palette.ground, color, 0.2)});
  }
  return block;
}

}  // namespace

std::vector<Block> route_and_region_keys(const PlateScene& plate, const Typography& type, Millimeters width) {
  std::vector<Block> blocks;
  if (!plate.scene.routes.empty()) blocks.push_back(route_key(plate, type, width));
  if (std::ranges::any_of(plate.scene.regions, [](const Region& region) { return !region.name.empty(); }))
    blocks.push_back(region_key(plate, type, width));
  return blocks;
}

}  // namespace stereoatlas
