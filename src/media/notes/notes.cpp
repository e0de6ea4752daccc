#include "media/notes/notes.h"

#include "media/medium_for.h"
#include "media/notes/almanac_note.h"
#include "media/notes/calendar_note.h"
#include "media/notes/legends.h"
#include "media/notes/plate_facts.h"
#include "media/notes/route_key.h"

namespace stereoatlas {

std::vector<double> expected_note_heights(const PlateEntry& entry, bool with_advice) {
  constexpr double kHeading = 3.9;
  constexpr double kLine = 3.12;
  constexpr std::size_t kLettersInLine = 46;
  const Furniture& has = entry.furniture;
  const PlateOptions& plate = entry.plate;
  const Palette palette = page_palette(entry);
  std::vector<double> heights;
  const auto expect = [&](bool present, double height) {
    if (present) heights.push_back(kHeading + height);
  };
  const std::size_t advice_lines =
      plate.language.translated(entry.layout.how_to_view).size() / kLettersInLine + 1;
  expect(with_advice && has.how_to_view && !entry.layout.how_to_view.empty(),
         kLine * static_cast<double>(advice_lines));
  const bool has_mirror = std::ranges::any_of(
      plate.warps, [](const WarpOptions& warp) { return std::holds_alternative<AnamorphicWarp>(warp); });
  expect(has.how_to_view && (has_mirror || plate.view->is_folded()), kLine * 5);
  for (const auto& technique : entry.layout.techniques)
    expect(has.how_to_view && technique->note_height() > 0_mm, technique->note_height().value);
  expect(has_calendar(entry), kCalendarHeight);
  expect(has_almanac(entry), kAlmanacHeight);
  expect(has.legend,
         kLine * (1 + (has.facts ? 2 : 0) + (plate.stars.within || plate.stars.nearest ? 1 : 0)) + 5.4);
  expect(has.key && !plate.routes.empty(), 2 * kLine * static_cast<double>(plate.routes.size()));
  expect(has.key && !plate.regions.empty(), kLine * static_cast<double>(plate.regions.size() + 2));
  expect(has.key && !plate.style.star_size.fixed, 8);
  expect(has.key && (entry.layout.color_by_depth || palette.colored), 5.5);
  expect(has.key && (plate.style.mark_uncertain || !plate.style.rules.empty() || plate.stars.from.empty()),
         3.6);
  expect(has.key && !plate.guides && plate.view->conventions().has_figures && !plate.view->observer(), 7);

  expect((has.scale || has.orientation) && plate.warps.empty(), 11);
  return heights;
}

std::vector<Block> plate_notes(const PlateEntry& entry, const PlateScene& plate, const Picture& picture,
                               const Picture& chart, const Typography& type, Millimeters width,
                               bool with_advice) {
  const Furniture& has = entry.furniture;
  std::vector<Block> blocks;
  if (with_advice && has.how_to_view && !entry.layout.how_to_view.empty()) {
    add_paragraph(blocks.emplace_back(headed_block(type, type.language.say("How to view"), width)), type.note,
                  entry.layout.viewing_advice(type.language), width);
    // Or it would be taken for the other half of a pair.
    if (entry.layout.glasses && &chart != &picture)
      add_paragraph(blocks.back(), type.note,
                    type.language.say("The second chart is flat, and needs no glasses."), width);
  }
  if (has.how_to_view && !picture.advice.empty())
    add_paragraph(blocks.emplace_back(headed_block(type, type.language.say("What to do"), width)), type.note,
                  picture.advice, width);
  for (const auto& technique : entry.layout.techniques) {
    if (has.how_to_view) technique->add_note(blocks, picture, type, width);
  }
  if (has_calendar(entry)) blocks.push_back(calendar_note(entry, type, width));
  if (has_almanac(entry)) blocks.push_back(almanac_note(plate, type, width));
  if (has.legend) {
    Block& block = blocks.emplace_back(headed_block(type, type.language.say("This plate"), width));
    const PlateFacts facts = plate_facts(plate, picture, has.facts);
    for (const std::string& fact : facts.phrases) add_paragraph(block, type.note, fact, width);
    block.height += 0.5_mm;
    add_paragraph(block, type.fine_print, facts.small_print, width);
  }
  if (has.key) std::ranges::move(route_and_region_keys(plate, type, width), std::back_inserter(blocks));
  KeySection depth_key{type.language.say("Depth")};
  if (entry.layout.color_by_depth) {
    for (int step = 4; step >= 0; --step)
      depth_key.entries.push_back({step == 4   ? type.language.say("near")
                                   : step == 0 ? type.language.say("far")
                                               : "",
                                   {2.2_mm, depth_hue(step / 4.0)}});
  }
  for (const KeySection* key :
       {&chart.size_key, &chart.color_key, &std::as_const(depth_key), &chart.mark_key, &chart.object_key}) {
    if (has.key && !key->entries.empty())
      blocks.push_back(key_block(*key, type, width, key == &chart.size_key));
  }

  // A warped picture has no one scale, and no straight axes.
  if (!entry.plate.warps.empty()) return blocks;
  Block bearings = bearings_block(plate, chart, has.scale, has.orientation, type, width);
  if (bearings.height > Millimeters()) blocks.push_back(std::move(bearings));
  return blocks;
}

}  // namespace stereoatlas
