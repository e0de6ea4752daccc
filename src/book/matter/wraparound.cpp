#include "book/matter/wraparound.h"

#include <algorithm>
#include <array>

#include "book/matter/cover.h"
#include "book/matter/cover_parts.h"
#include "book/series/series.h"
#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/imposition.h"
#include "layout/print_shop.h"
#include "media/medium_for.h"
#include "media/plate_batch.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

// The foot of the back is left clear for the bar code that a shop may add.
constexpr double kRoomForBarCode = 38;

CoverPage cover_of(const BookOptions& book) {
  for (const MatterOptions& matter : book.front) {
    if (const auto* cover = std::get_if<CoverPage>(&matter)) return *cover;
  }
  return {};
}

void add_back(Drawing& drawing, const CoverPage& cover, const PlateEntry& picture, const std::string& title,
              const BookOptions& book, const BookSources& sources, Diagnostics& warnings) {
  const Size page = sheet_size(book.paper);
  Rect area = printable_area(book.paper, page, 2);
  area.top -= 0.06 * area.height();
  area.bottom = std::max(area.bottom, std::min(kRoomForBarCode, page.height / 4));
  const Typography type = cover_type(picture, page, sources.fonts);
  const Pen pen = cover_pen(type, Face::serif, 12, type.colors.ink, 8);
  std::vector<Box> boxes{box::display(cover_pen(type, Face::serif, 22, pen.color, 10), title),
                         title_rule(type)};
  if (cover.back_text.empty())
    boxes.push_back(box::display(with(with(pen, Face::serif_italic), type.colors.accent), cover.subtitle));
  for (const std::string_view paragraph : split(cover.back_text, '\n')) {
    if (trim(paragraph).empty()) continue;
    boxes.insert(boxes.end(), {box::text(pen, std::string(paragraph), {.leading = kProseLeading}),
                               box::space(pen.style.size * 0.6)});
  }

  Sheet words;
  take_top(words, area,
           box::no_wider_than(Millimeters(0.72 * area.width()), box::stack(std::move(boxes)), Align::center));
  if (area.height() < 0)
    throw Error(cover.location, "the words do not fit on the back cover", "Shorten 'back_text'.");
  warn_of_missing_letters(warnings, words.drawing, cover.location);
  const Rect room = area.grown(-type.space.gutter);
  if (room.size().shorter() > 20 * type.em.value) add_flat_picture(drawing, picture, room, sources);
  drawing.place(std::move(words.drawing), {});
}

// Along x and about the origin. `room` is the spine's length and width.
Drawing spine_words(const std::string& title, const std::string& author, Size room, const Palette& palette,
                    const FontSet& fonts) {
  constexpr double kCapitals = 0.65;  // their height in ems
  const Millimeters size = std::min(points(22), Millimeters(std::min(room.height - 2, 0.6 * room.height)));
  const double reach = 0.42 * room.width;
  Drawing drawing;
  const auto add = [&](const std::string& words, const Pen& pen, double x, Align align, double share) {
    Text text = pen.fitted(words, {x, 0}, align, Millimeters(2 * reach * share), points(5));
    text.origin.y = -0.42 * kCapitals * text.line->size.value;
    drawing.add(std::move(text));
  };
  const Pen pen{&fonts, {Face::serif, size, 0.03}, palette.ink};
  if (author.empty()) {
    add(title, pen, 0, Align::center, 1);
  } else {
    add(title, pen, -reach, Align::left, 0.64);
    add(author, {&fonts, {Face::serif, std::max(size * 0.8, points(5)), 0.04}, palette.accent}, reach,
        Align::right, 0.32);
  }
  return drawing;
}

// Dashed, and in line with the crop marks. `folds` are measured from the trimmed edge.
void add_fold_marks(Sheet& sheet, const std::array<double, 2>& folds, Millimeters edge) {
  const Stroke stroke{kBlack, points(0.25), 1_mm, 0.7_mm};
  for (const double fold : folds) {
    const double x = edge.value + fold;
    for (const double y : {1.0, sheet.size.height - 1 - kCropMarkLength.value})
      sheet.drawing.add(Line{{x, y}, {x, y + kCropMarkLength.value}, stroke});
  }
}

}  // namespace

Sheet draw_wraparound(const BookOptions& book, const BookSources& sources, Millimeters spine,
                      Diagnostics& warnings) {
  const std::vector<PlateEntry> plates = expand_plates(book, sources);
  const CoverPage cover = cover_of(book);
  const BindingOptions& binding = book.paper.binding.value();
  PaperOptions paper = book.paper;
  paper.bleed = binding.cover_bleed.value_or(paper.bleed > 0_mm ? paper.bleed : 3_mm);
  const Size page = sheet_size(paper);
  const double front_left = page.width + spine.value;

  const PlateEntry back = as_cover_picture(
      cover_plate(cover.back_plate.value_or(Located<int>{static_cast<int>(plates.size())}), plates),
      cover.theme);
  const Palette palette = page_palette(back);
  const std::string title =
      book.title.empty() ? title_of(cover_plate(cover.plate.value_or(Located<int>{1}), plates)) : book.title;

  Sheet sheet{.size = {front_left + page.width, page.height}};
  if (palette.dark)
    sheet.drawing.add(filled(rectangle(Rect{0, 0, sheet.size.width, page.height}.grown(paper.bleed + 1_mm)),
                             palette.ground));
  const Sheet front = draw_cover(cover, plates, 1, book, sources);
  sheet.label = front.label;
  place_page(sheet, Affine::translation({front_left, 0}), front, {0, 0, page.width, page.height});
  add_back(sheet.drawing, cover, back, title, book, sources, warnings);
  if (spine >= kNarrowestLetteredSpine) {
    const Angle turn = degrees(binding.spine_title == SpineTitle::down ? -90 : 90);
    sheet.drawing.place(
        spine_words(title, book.author, {page.height, spine.value}, palette, sources.fonts),
        Affine::origin_at({page.width + spine.value / 2, page.height / 2}) * Affine::rotation(turn));
  }
  sheet = with_bleed(std::move(sheet), paper);
  if (paper.crop_marks) add_fold_marks(sheet, {page.width, front_left}, trim_allowance(paper));
  return sheet;
}

}  // namespace stereoatlas
