#include "media/planisphere/planisphere_sheets.h"

#include <fmt/core.h>

#include <array>

#include "core/text/text.h"
#include "layout/frames.h"
#include "layout/imposition.h"
#include "media/footer.h"
#include "media/medium_for.h"
#include "media/planisphere/planisphere.h"
#include "media/plate_batch.h"
#include "typeset/flow.h"
#include "typeset/lettering.h"
#include "typeset/text.h"

namespace stereoatlas {
namespace {

constexpr double kSmallestWheelRadius = 50;
constexpr double kWordsAroundWheel = 63;  // the height of the heading, the steps and the footer

PlanisphereSize planisphere_size(const PlanisphereOptions& options, Size room, const Location& location) {
  const auto fits = [&](PlanisphereSize size) {
    return 2 * size.wheel + 3 <= room.width && size.cover() + size.foot() <= room.height &&
           2 * size.wheel + kWordsAroundWheel <= room.height;
  };
  PlanisphereSize largest{std::floor(room.width / 2)};
  while (largest.wheel >= kSmallestWheelRadius && !fits(largest)) largest.wheel -= 1;
  if (largest.wheel < kSmallestWheelRadius)
    throw Error(location,
                fmt::format("the paper has {} inside its margins, which is too small for a planisphere",
                            size_text(room)),
                "Use A5 paper or larger, or a smaller margin.");
  if (options.diameter && options.diameter->value > 2 * largest.wheel) {
    throw Error(location,
                fmt::format("a planisphere of {} mm does not fit the paper, which has room for {} mm",
                            short_number(options.diameter->value, 4), short_number(2 * largest.wheel, 4)),
                "Give a smaller 'diameter', or use larger paper.");
  }
  return options.diameter ? PlanisphereSize{options.diameter->value / 2} : largest;
}

// Side by side, and level at the top.
Box assembly_steps(const Typography& type, Millimeters width) {
  constexpr std::array<std::array<std::string_view, 2>, 4> kSteps{{
      {phrase("Print|a step"), phrase("Print both sheets at the same scale, best at 100%, on thin card. "
                                      "Plain paper can be glued to card.")},
      {phrase("Cut|a step"), phrase("Cut out the wheel, the cover and the cover’s window along the solid "
                                    "lines. Pierce the two small circles.")},
      {phrase("Fold|a step"), phrase("Score the cover’s dashed line and fold it back, with the print "
                                     "outward. Slide the wheel in, with its stars toward the window.")},
      {phrase("Fasten|a step"), phrase("Push a split pin through the wheel and the back of the cover. Glue "
                                       "or staple the two corners at the fold, clear of the wheel.")},
  }};
  const Millimeters column = ColumnGrid::across(width, kSteps.size(), type.space.large).width;
  const Pen pen = scaled(type.caption, std::clamp(column / (18 * type.em), 0.68, 1.05));
  std::vector<box::Cell> steps;
  for (const auto& [heading, words] : kSteps) {
    steps.push_back({box::headed(type, fmt::format("{}  {}", steps.size() + 1, type.language.say(heading)),
                                 box::text(pen, type.language.say(words)))});
  }
  return box::row(std::move(steps), type.space.large);
}

// Returns the room that they leave.
Rect add_wheel_words(Sheet& sheet, Rect area, const PlateEntry& entry, const Typography& type) {
  const Millimeters width(area.width());
  if (entry.furniture.title) take_top(sheet, area, box::line(type.title, title_of(entry)));
  if (entry.furniture.caption)
    take_top(sheet, area,
             box::text(type.caption, join(excerpt(type.caption, entry.caption, width, 2).lines, "\n")));
  area.bottom += footer_height(type).value;
  if (entry.furniture.how_to_view)
    take_bottom(sheet, area, box::stack({assembly_steps(type, width), box::space(2 * type.space.small)}));
  return area;
}

Pages make_planisphere(const PlateEntry& entry, const PlanisphereOptions& options, int page,
                       const Publication& book, const BookSources& sources) {
  const Size paper = sheet_size(book.paper, Orientation::portrait);
  const Rect area = printable_area(book.paper, paper, page),
             second_area = printable_area(book.paper, paper, page + 1);
  const PlanisphereSize size = planisphere_size(
      options, area.size(), entry.layout.location.file ? entry.layout.location : entry.plate.location);
  const PlateScene plate = scene_of(entry, sources);
  const Size frame{2 * size.chart(), 2 * size.chart()};
  Medium medium = medium_for(entry, frame, sources.fonts);
  medium.border = false;
  const Picture picture = draw_picture(plate, medium);
  const Planisphere parts{entry, picture, WheelFraming(entry.plate, picture), size, sources.fonts};

  Pages pages{.sheets = {Sheet{.size = paper, .bookmarks = {{title_of(entry)}}, .file_suffix = "wheel"},
                         Sheet{.size = paper, .file_suffix = "cover"}}};
  const Typography type = typography_for(sources.fonts, make_palette(ThemeName::paper));
  const PaperPoint center = add_wheel_words(pages.sheets[0], area, entry, type).center();
  Footer footer = entry.furniture.page_number ? numbered_footer(book, entry.section, page) : Footer{};
  if (entry.furniture.credits) footer.credits = join(plate.credits(), "  ·  ");
  add_footer(pages.sheets[0].drawing, footer, area, type);

  PlanispherePiece wheel = planisphere_wheel(parts), cover = planisphere_cover(parts, options.color);
  warn_of_missing_letters(pages.warnings, cover.drawing, entry.plate.location);
  place_piece(pages.sheets[0], Affine::origin_at(center), std::move(wheel.drawing), wheel.cuts);
  place_piece(pages.sheets[1],
              Affine::origin_at(second_area.center() + Vec2{0, (size.foot() - size.cover()) / 2}),
              std::move(cover.drawing), cover.cuts);

  record_plate(pages, entry, page, plate, picture).frames = {report_on(FrameEye::both, center, frame)};
  return pages;
}

}  // namespace

void PlanisphereMount::check(const Layout& layout, const YamlNode& /*map*/) const {
  if (!layout.is_stereo() && layout.techniques.size() == 1) return;
  throw Error(layout.location, "a planisphere's wheel turns, so it cannot carry left and right pictures",
              "Use the preset 'planisphere', or for depth 'planisphere_chromadepth'.");
}

std::vector<PlateBatch> PlanisphereMount::batches(std::span<const PlateEntry> plates, const Publication& book,
                                                  const BookSources& sources) const {
  return {{plates.first(1), 2, [this, plates, &book, &sources](int page) {
             return make_planisphere(plates.front(), options, page, book, sources);
           }}};
}

void declare(Keys& keys, PlanisphereOptions& o) {
  keys.add("diameter", o.diameter, "Of the wheel.")
      .range(100, 2000)
      .word("auto")
      .default_text("as large as the paper allows");
  keys.add("color", o.color, "Of the cover.").default_text("dark blue, or without colors the ground's");
}

}  // namespace stereoatlas
