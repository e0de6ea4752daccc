#include "media/calibration/calibration.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "layout/frames.h"
#include "layout/printer_marks.h"
#include "media/footer.h"
#include "media/medium_for.h"
#include "typeset/text.h"

namespace stereoatlas {
namespace {

constexpr int kHuesEachWay = 4;
constexpr int kPatchColumns = 2 * kHuesEachWay + 1;
// In ems.
constexpr double kPatchHeight = 2.8, kPatchRow = 4.4, kRungsHeight = 6;
constexpr int kRungs = 13;

using Channels = std::array<double, 3>;  // red, green and blue, from 0 to 1

// Steps along the edges of the color cube, toward the next full hue on one side or the other.
Channels shifted_hue(const Color& ink, int steps) {
  Channels channels{ink.r / 255.0, ink.g / 255.0, ink.b / 255.0};
  const auto [low, high] = std::ranges::minmax(channels);
  const double span = high - low;
  if (span == 0) return channels;
  const auto top = std::ranges::max_element(channels) - channels.begin();
  const double sixths = 2.0 * static_cast<double>(top) +
                        (channels[(top + 1) % 3] - channels[(top + 2) % 3]) / span + steps * 0.1;
  for (std::size_t i = 0; i < channels.size(); ++i) {
    const double away = std::abs(std::remainder(sixths - 2.0 * static_cast<double>(i), 6));
    channels[i] = low + span * std::clamp(2 - away, 0.0, 1.0);
  }
  return channels;
}

// As it is written in a job.
std::string rgb_recipe(const Channels& hue, double strength, Ground ground) {
  const auto byte = [&](double channel) {
    return std::lround(255 * std::lerp(ground == Ground::white ? 1.0 : 0.0, channel, strength));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", byte(hue[0]), byte(hue[1]), byte(hue[2]));
}

std::string cmyk_recipe(const Channels& hue, double strength) {
  const auto percent = [&](double channel) { return std::lround(100 * (1 - channel) * strength); };
  return fmt::format("cmyk({},{},{},0)", percent(hue[0]), percent(hue[1]), percent(hue[2]));
}

// Printers make a process ink from its CMYK recipe more purely than from RGB. On black, ink is not the color.
Box patches(const Color& ink, Ground ground, const Typography& type) {
  std::vector<Box> rows;
  for (int row = 0; row < 4; ++row) {
    std::vector<box::Cell> cells;
    for (int column = 0; column < kPatchColumns; ++column) {
      const Channels hue = shifted_hue(ink, column - kHuesEachWay);
      const std::string recipe = ground == Ground::black ? rgb_recipe(hue, 1 - 0.15 * row, ground)
                                 : row < 2               ? rgb_recipe(hue, 1 - 0.35 * row, ground)
                                                         : cmyk_recipe(hue, 1 - 0.35 * (row - 2));
      cells.push_back({box::frame(kPatchRow * type.em, [recipe, &type](Sheet& sheet, const Rect& place) {
        const double foot = place.top - kPatchHeight * type.em.value;
        sheet.drawing.add(in_pure_inks(
            {{filled(rectangle({place.left, foot, place.right, place.top}), parse_color(recipe, {}))}}));
        sheet.drawing.add(line_in({place.left, place.bottom + type.space.tiny.value, place.right, foot},
                                  with(type.fine_print, type.note.color), recipe, Align::center));
      })});
    }
    rows.push_back(box::row(std::move(cells), type.space.small));
  }
  return box::stack(std::move(rows));
}

// The rungs reach half as far again as the layout's budget, so that a reader can find more depth, too.
void paint_rungs(Drawing& drawing, const Rect& place, const LayoutOptions& layout, Ground ground,
                 const Typography& type) {
  const double step = std::max(0.5, std::round((layout.depth[1] - layout.depth[0]).value / 3) / 2);
  const double first = std::round((layout.depth[0] + layout.depth[1]).value / 2 / step - (kRungs - 1) / 2.0);
  const double em = type.em.value;
  const Stroke stroke{ground == Ground::white ? kBlack : kWhite, 0.5_mm};
  std::array<Drawing, 2> eyes;
  for (int rung = 0; rung < kRungs; ++rung) {
    const double parallax = (first + rung) * step;
    const double x = place.left + place.width() * (rung + 0.5) / kRungs;
    for (std::size_t eye = 0; eye < eyes.size(); ++eye) {
      // Neighbors stand at different heights, or one eye's ring could be fused with the next rung's.
      const PaperPoint center{x + parallax * (eye == 0 ? -0.5 : 0.5),
                              place.top - (1.2 + 2.2 * (rung % 2)) * em};
      eyes[eye].add(stroked(circle(center, 0.88 * type.em), stroke));
      eyes[eye].add(Dot{center, 0.56 * type.em, stroke.color});
    }
    drawing.add(type.note.line((parallax > 0 ? "+" : "") + type.language.number(parallax),
                               {x, place.bottom + 0.2 * em}, Align::center));
  }
  drawing.place(compose_anaglyph(eyes[0], eyes[1], inks_for(layout, ground), ground), {});
}

// Patches of each eye's ink, a ladder of parallaxes and a ruler.
Box calibration_steps(const LayoutOptions& layout, Ground ground, const Typography& type) {
  const Inks inks = inks_for(layout, ground);
  const Language& language = type.language;
  std::vector<Box> steps;
  const auto add = [&](const std::string& heading, const std::string& advice, const Box& figure) {
    steps.push_back(box::headed(type, fmt::format("{}  {}", steps.size() + 1, heading),
                                box::stack({box::text(type.note, advice), figure}, type.space.small)));
  };
  add(language.say("The left picture’s ink"),
      language.say("Look through the right lens alone, and find the patches that vanish into the "
                   "ground. Of those, take the one that is plainest through the left lens, and write it "
                   "in the layout, in quotes, as left_ink."),
      patches(inks.left, ground, type));
  add(language.say("The right picture’s ink"),
      language.say("Look through the left lens alone, and find the patches that vanish into the ground. "
                   "Of those, take the one that is plainest through the right lens, and write it in the "
                   "layout, in quotes, as right_ink."),
      patches(inks.right, ground, type));
  add(language.say("Depth"),
      language.say("With both eyes, the rings run from in front of the paper to behind it. Take the "
                   "first and the last that fuse with ease as the layout’s depth, which is now {depth}.",
                   {fmt::format("[{}mm, {}mm]", short_number(layout.depth[0].value),
                                short_number(layout.depth[1].value))}),
      box::frame(kRungsHeight * type.em, [&layout, ground, &type](Sheet& sheet, const Rect& place) {
        paint_rungs(sheet.drawing, place, layout, ground, type);
      }));
  add(language.say("Scale"),
      language.say("If this ruler is not 100 mm long, turn off “fit to page” and print again."),
      box::frame(kRulerHeight, [&type](Sheet& sheet, const Rect& place) {
        sheet.drawing.place(draw_ruler(type.fine_print),
                            Affine::origin_at({place.left + type.space.tiny.value, place.bottom}));
      }));
  steps.push_back(box::headed(type, "5  " + language.say("A trial of the present inks and depth")));
  return box::stack(std::move(steps), 1.3 * type.em);
}

constexpr Millimeters kNarrowestCalibration = 160_mm;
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
    add_footer(sheet.drawing, {.credits = join(plate.credits(), " · ")}, foot, type);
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
