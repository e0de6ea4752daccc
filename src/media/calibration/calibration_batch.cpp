#include "media/calibration/calibration_batch.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/frames.h"
#include "media/calibration/calibration.h"
#include "media/footer.h"
#include "media/medium_for.h"
#include "media/plate_batch.h"

namespace stereoatlas {
namespace {

constexpr double kLeastTrialHeight = 35;
constexpr double kCreditsHeight = 4;

Pages make_calibration_page(const PlateEntry& entry, int page, const Publication& book,
                            const BookSources& sources) {
  const Typography type = typography_for(sources.fonts, page_palette(entry));
  Pages pages;
  Sheet& sheet = pages.sheets.emplace_back(Sheet{.size = sheet_size(book.paper, Orientation::portrait)});
  Rect area = printable_area(book.paper, sheet.size);
  const Size whole = area.size();
  const Millimeters width = std::max(Millimeters(area.width()), kNarrowestCalibration);
  if (ground_of(entry) == Ground::black)
    sheet.drawing.add(filled(rectangle({0, 0, sheet.size.width, sheet.size.height}), type.colors.ground));

  const Block steps = box::stack({box::text(type.title, title_of(entry), {.is_title = true}),
                                  calibration_steps(entry.layout, ground_of(entry), type)},
                                 1.2 * type.em)
                          .measure(width)
                          .value();
  steps.paint(sheet, {area.left, area.top});
  area.top -= steps.height().value;
  const Rect foot = area;
  area.bottom += kCreditsHeight;
  if (width.value > whole.width || area.height() < kLeastTrialHeight) {
    throw Error(entry.layout.location,
                fmt::format("the calibration page needs {}, but the paper has {} inside its margins",
                            size_text({width.value, whole.height - area.height() + kLeastTrialHeight}),
                            size_text(whole)),
                "Use A4 or Letter paper, or a smaller margin.");
  }

  const PlateScene plate = scene_of(entry, sources);
  const Picture picture = draw_picture(plate, medium_for(entry, area.size(), sources.fonts));
  mount_in_frame(sheet.drawing, Affine::origin_at(area.center()), FrameEye::both, picture.left, picture.right,
                 entry.layout, ground_of(entry));
  if (entry.furniture.credits)
    add_footer(sheet.drawing, {.credits = join(credits_of(plate), " · ")}, foot, type);
  record_plate(pages, entry, page, plate, picture).frames = {
      report_on(FrameEye::both, area.center(), area.size())};
  sheet.bookmarks.push_back({title_of(entry)});
  return pages;
}

}  // namespace

void CalibrationMount::check(const Layout& layout, const YamlNode& /*map*/) const {
  if (!layout.glasses || layout.frames != std::vector{FrameEye::both}) {
    throw Error(layout.location, "'calibration' is for an anaglyph, and this layout is none",
                "Start from 'preset: anaglyph'.");
  }
}

std::vector<PlateBatch> CalibrationMount::batches(std::span<const PlateEntry> plates, const Publication& book,
                                                  const BookSources& sources) const {
  return {{plates.first(1), 1, [plates, &book, &sources](int page) {
             return make_calibration_page(plates.front(), page, book, sources);
           }}};
}

}  // namespace stereoatlas
