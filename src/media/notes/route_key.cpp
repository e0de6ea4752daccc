#include "drawing/shapes.h"
#include "media/medium_for.h"
#include "media/notes/notes.h"
#include "scene/route_search.h"
#include "typeset/table.h"

namespace stereoatlas {
namespace {

constexpr double kSampleWidth = 2.4;  // in ems

struct SampledLine {
  PaintInto sample;
  std::string name, figures;
};

// The figures stand beside the names, or if those are long, under them.
PageNote sampled_key(const Typography& type, const std::string& heading,
                     const std::vector<SampledLine>& lines) {
  if (lines.empty()) return {};
  Table beside{{{.heading = heading, .painted_width = kSampleWidth * type.em}, {}}}, under = beside;
  beside.columns.push_back({"", Align::right, Table::Emphasis::quiet});
  for (const auto& [sample, name, figures] : lines) {
    beside.rows.push_back({{"", name, figures}, sample});
    under.rows.insert(under.rows.end(), {{{"", name}, sample}, {.cells = {"", figures}, .is_faint = true}});
  }
  TableStyle style = TableStyle::of_note(type), strict = style;
  strict.least_scale = 1;
  return {box::first_fitting({box::table(std::move(beside), strict), box::table(std::move(under), style)})};
}

}  // namespace

PageNote route_key(const NoteSubject& subject) {
  if (!subject.entry.furniture.key) return {};
  const Language& language = subject.type.language;
  const Palette palette = page_palette(subject.entry);
  std::vector<SampledLine> lines;
  for (const Route& route : subject.plate.scene.routes) {
    Stroke stroke = stroke_for(Role::route, palette);
    stroke.color = palette.or_own(route.color, stroke.color);
    stroke.width = stroke.width * subject.type.scale;
    lines.push_back({[stroke = route.dashed ? broken(stroke) : stroke](Sheet& sheet, const Rect& cell) {
                       const Vec2 half{(cell.width() - stroke.width.value) / 2, 0};
                       sheet.drawing.add(Line{cell.center() - half, cell.center() + half, stroke});
                     },
                     route.name,
                     language.counted(route.legs.size(), "{n} jump", "{n} jumps") + ", " +
                         language.length(length_of(route.legs), subject.entry.plate.unit)});
  }
  return sampled_key(subject.type, lines.size() == 1 ? language.say("Route") : language.say("Routes"), lines);
}

PageNote region_key(const NoteSubject& subject) {
  if (!subject.entry.furniture.key) return {};
  const Typography& type = subject.type;
  const Palette palette = page_palette(subject.entry);
  std::vector<SampledLine> lines;
  for (const Region& region : subject.plate.scene.regions) {
    if (region.name.empty()) continue;
    lines.push_back(
        {[&type, color = palette.or_own(region.color, palette.quiet)](Sheet& sheet, const Rect& cell) {
           sheet.drawing.add(
               Path{{rectangle(Rect::around(cell.center(), {cell.width(), 0.8 * type.em.value}))},
                    type.stroke(color, 0.072),
                    mix(type.colors.ground, color, 0.2)});
         },
         region.name, type.language.counted(region.stars.size(), "{n} star", "{n} stars")});
  }
  return sampled_key(type, type.language.say("Regions"), lines);
}

}  // namespace stereoatlas
