#include "book/matter/opening.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "book/plate_list.h"
#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/frames.h"
#include "media/medium_for.h"
#include "media/page/plate_page.h"
#include "media/plate_batch.h"
#include "plate/view/sky_view.h"
#include "typeset/lettering.h"
#include "typeset/prose.h"

namespace stereoatlas {
namespace {

// The words are set as for an A4 page, and scaled.
constexpr double kUsualPageSide = 250;
constexpr double kListShare = 0.36;
constexpr double kMostOverhang = 34, kLongestOpeningLine = 150;
constexpr int kMostOpeningLabels = 16;

// It runs off the page at the top and the sides.
void add_opening_picture(Drawing& drawing, const PlateEntry& pictured, const Rect& band, double scale,
                         const BookSources& sources) {
  PlateEntry entry{.plate = pictured.plate};
  entry.plate.style.theme = ThemeName::night;
  entry.plate.labels.max = kMostOpeningLabels;
  entry.furniture.border = false;
  if (entry.plate.view->conventions().has_figures && !entry.plate.guides) {
    entry.plate.guides = {{.kind = GuideKind::figures, .is_default = true}};
    if (!entry.plate.view->observer()) entry.plate.guides->push_back({.kind = GuideKind::milky_way});
  }
  const Rect bleeding = band.grown(10_mm);
  drawing.add(filled(rectangle(Rect{bleeding.left, band.bottom, bleeding.right, bleeding.top}),
                     page_palette(entry).ground));

  const PlateScene plate = scene_of(entry, sources);
  std::optional<double> aspect = plate.viewpoint->aspect(false);
  // A window of the sky covers the band, and is cut to it.
  if (const auto* sky = entry.plate.view_as<SkyView>(); aspect && sky != nullptr && sky->options.lon) {
    const double width = std::max(band.width(), band.height() * *aspect);
    return drawing.place(
        draw_picture(plate, key_chart_medium(entry, {width, width / *aspect}, sources.fonts)).left,
        Affine::origin_at(band.center()), {rectangle(Rect::around({}, band.size()))});
  }
  const bool fills_band = !aspect && !plate.conventions().is_model;
  const Size room = band.grown(Millimeters(fills_band ? 0 : -9 * scale)).size();
  drawing.place(draw_picture(plate, key_chart_medium(entry, aspect ? frame_size({}, room, aspect) : room,
                                                     sources.fonts))
                    .left,
                Affine::origin_at(band.center()));
}

Block heading_of_section(int number, const std::string& title, const Typography& type, Millimeters width) {
  const Pen pen{type.title.fonts, {Face::serif, points(28)}, type.palette.ink};
  const Text numeral = Pen{pen.fonts, pen.style, type.palette.accent}.line(std::to_string(number), {0, -7});
  const Millimeters indent = numeral.line->width + 4_mm;
  Block block{.height = 16_mm};
  block.drawing.add(numeral);
  block.drawing.add(pen.fitted(title, {indent.value, -7}, Align::left, width - indent, points(14)));
  block.drawing.add(Line{{0, -12}, {width.value, -12}, {type.palette.grid, 0.2_mm}});
  return block;
}

Block words_of_opening(std::string_view text, const Typography& type, Millimeters width) {
  Block block;
  const Pen pen = prose_pen(type);
  for (const std::string_view paragraph : split(trim(text), '\n')) {
    for (const std::string& line : pen.wrap(trim(paragraph), width)) {
      block.drawing.add(pen.line(line, {0, -block.height.value - 3.9}));
      block.height += Millimeters(kUsualListLine);
    }
    block.height += Millimeters(kUsualListLine / 2);
  }
  return block;
}

}  // namespace

BookPart opening_part(std::span<const PlateEntry> plates, std::span<const int> pages, int number,
                      const BookOptions& book, const BookSources& sources) {
  const Located<int>& pictured = plates.front().opening->plate;
  if (pictured.value > std::ssize(plates))
    throw Error(pictured.location,
                fmt::format("there is no plate {}: the section has {}", pictured.value,
                            count_of(plates.size(), "plate")),
                "Plates count from 1 in their section, and each plate of a series counts.");
  if (plates.front().section.empty())
    throw Error(plates.front().plate.location, "this plate has an 'opening' but no 'section'",
                "Give it a 'section', which is the opening's title.");

  return {.make = [=, &sources, plain = PlainPage(book, sources.fonts)](int page) {
    Pages made{.sheets = {plain.sheet(page)}};
    Sheet& sheet = made.sheets.front();
    const Rect body = plain.body(page);
    const double scale = std::sqrt(sheet.size.width * sheet.size.height) / kUsualPageSide;
    const double width = body.width() / scale;

    Block heading = heading_of_section(number, plates.front().section, plain.type, Millimeters(width));
    Block words = words_of_opening(plates.front().opening->text, plain.type,
                                   Millimeters(width * (1 - kListShare) - 10));
    // A list that is much longer than the words stands below them, in columns.
    const bool is_below =
        kUsualListLine * static_cast<double>(plates.size()) > words.height.value + kMostOverhang;
    if (is_below)
      words = words_of_opening(plates.front().opening->text, plain.type,
                               Millimeters(std::min(width, kLongestOpeningLine)));
    const ColumnGrid columns = is_below ? ColumnGrid::fitting(Millimeters(width), kNarrowestListColumn)
                                        : ColumnGrid{1, Millimeters(width * kListShare)};
    const double rows = std::ceil(static_cast<double>(plates.size()) / columns.count);
    const double above_list = is_below ? words.height.value + 2 : 0;
    const double needed =
        heading.height.value + std::max(words.height.value, above_list + kUsualListLine * rows);
    const double top =
        body.bottom + std::clamp((needed + 8) * scale, 0.33 * body.height(), 0.68 * body.height());
    const double room = (top - body.bottom) / scale - heading.height.value;
    if (words.height.value > room)
      made.warnings.push_back({plates.front().plate.location,
                               "the words of the opening are too long for its page", "Shorten them."});

    add_opening_picture(sheet.drawing, plates[pictured.value - 1],
                        {0, top + 13 * scale, sheet.size.width, sheet.size.height}, scale, sources);
    const Affine page_from_words = Affine::origin_at({body.left, top}) * Affine::scaling(scale, scale);
    Drawing set = std::move(heading.drawing);
    warn_of_missing_letters(made.warnings, words.drawing, plates.front().plate.location);
    set.place(std::move(words.drawing), Affine::origin_at({0, -heading.height.value}));

    Sheet list = list_of_plates(plates, pages, columns, room - above_list, plain.type);
    const double list_left = is_below ? 0 : width - columns.width.value;
    sheet.drawing.place(std::move(set), page_from_words);
    place_with_links(sheet, std::move(list),
                     page_from_words * Affine::origin_at({list_left, -heading.height.value - above_list}));
    return made;
  }};
}

}  // namespace stereoatlas
