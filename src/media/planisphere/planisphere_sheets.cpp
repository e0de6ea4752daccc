#include "media/planisphere/planisphere_sheets.h"

#include <fmt/core.h>

#include <array>

#include "core/text/text.h"
#include "layout/frames.h"
#include "layout/imposition.h"
#include "media/footer.h"
#include "media/medium_for.h"
#include "media/page/plate_page.h"
#include "media/planisphere/planisphere.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr double kSmallestWheelRadius = 50;
constexpr double kStepsHeight = 34, kWheelHeadingHeight = 20;

PlanisphereSize planisphere_size(const PlanisphereOptions& options, Size room, const Location& location) {
  const auto fits = [&](PlanisphereSize size) {
    return 2 * size.wheel + 3 <= room.width && size.cover() + size.foot() <= room.height &&
           2 * size.wheel + kWheelHeadingHeight + kStepsHeight + kFooterHeight.value <= room.height;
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
Block assembly_steps(const Typography& type, double width) {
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
  constexpr double kGutter = 5;
  const Millimeters column((width + kGutter) / kSteps.size() - kGutter);
  Pen pen = type.caption;
  pen.style.size = std::clamp(column / 13.5, points(6.5), points(10));
  Block all;
  double x = 0;
  for (int number = 1; const auto& [heading, words] : kSteps) {
    Block step = headed_block(type, fmt::format("{}  {}", number++, type.language.say(heading)), column);
    add_paragraph(step, pen, type.language.say(words), column);
    all.height = std::max(all.height, step.height);
    all.drawing.place(std::move(step.drawing), Affine::origin_at({x, 0}));
    x += column.value + kGutter;
  }
  return all;
}

// Returns the room that they leave.
Rect add_wheel_words(Sheet& sheet, Rect area, const PlateEntry& entry, const Typography& type) {
  const Millimeters width(area.width());
  Block heading;
  if (entry.furniture.title)
    heading.drawing.add(type.title.fitted(title_of(entry), {0, -6}, Align::left, width, points(9)));
  heading.height = 8.4_mm;
  if (entry.furniture.caption)
    add_paragraph(heading, type.caption, join(excerpt(type.caption, entry.caption, width, 2).lines, "\n"),
                  width);
  sheet.drawing.place(std::move(heading.drawing), Affine::origin_at({area.left, area.top}));
  area.top -= heading.height.value;
  area.bottom += kFooterHeight.value;
  if (!entry.furniture.how_to_view) return area;
  Block steps = assembly_steps(type, area.width());
  area.bottom += steps.height.value + 3;
  sheet.drawing.place(std::move(steps.drawing), Affine::origin_at({area.left, area.bottom}));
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
  const Planisphere parts{entry, picture, dynamic_cast<const WheelFraming&>(*picture.framing), size,
                          sources.fonts};

  Pages pages{.sheets = {Sheet{.size = paper, .bookmarks = {{title_of(entry)}}, .file_suffix = "wheel"},
                         Sheet{.size = paper, .file_suffix = "cover"}},
              .warnings = plate.warnings};
  const Typography type(sources.fonts, make_palette(ThemeName::paper));
  const PaperPoint center = add_wheel_words(pages.sheets[0], area, entry, type).center();
  Footer footer = entry.furniture.page_number ? numbered_footer(book, entry.section, page) : Footer{};
  if (entry.furniture.credits) footer.credits = join(credits_of(plate), "  ·  ");
  add_footer(pages.sheets[0].drawing, footer, area, type);

  PlanispherePiece wheel = planisphere_wheel(parts), cover = planisphere_cover(parts, options.color);
  warn_of_missing_letters(pages.warnings, cover.drawing, entry.plate.location);
  place_piece(pages.sheets[0], Affine::origin_at(center), std::move(wheel.drawing), wheel.cuts);
  place_piece(pages.sheets[1],
              Affine::origin_at(second_area.center() + Vec2{0, (size.foot() - size.cover()) / 2}),
              std::move(cover.drawing), cover.cuts);

  PlateReport report = report_on(entry, picture);
  report.page = page;
  report.frames = {report_on(FrameEye::both, center, frame)};
  record_plate(pages, std::move(report), plate, picture);
  pages.warnings.insert(pages.warnings.end(), picture.warnings.begin(), picture.warnings.end());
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

}  // namespace stereoatlas
