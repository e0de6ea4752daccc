#include "media/calibration/calibration.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "layout/printer_marks.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr int kHuesEachWay = 4;
constexpr int kPatchColumns = 2 * kHuesEachWay + 1;
constexpr double kPatchHeight = 7;
constexpr double kPatchRow = 11;
constexpr double kBetweenSteps = 3.5;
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

void add_step(Block& page, const Typography& type, std::string_view heading, std::string_view advice,
              Millimeters width) {
  Block block = headed_block(type, heading, width);
  add_paragraph(block, type.note, advice, width);
  page.drawing.place(std::move(block.drawing), Affine::origin_at({0, -page.height.value}));
  page.height += block.height + 1.5_mm;
}

// Printers make a process ink from its CMYK recipe more purely than from RGB. On black, ink is not the color.
void add_patches(Block& page, const Color& ink, Ground ground, const Typography& type, Millimeters width) {
  const double across = (width.value + 2) / kPatchColumns;
  for (int row = 0; row < 4; ++row) {
    for (int column = 0; column < kPatchColumns; ++column) {
      const Channels hue = shifted_hue(ink, column - kHuesEachWay);
      const std::string recipe = ground == Ground::black ? rgb_recipe(hue, 1 - 0.15 * row, ground)
                                 : row < 2               ? rgb_recipe(hue, 1 - 0.35 * row, ground)
                                                         : cmyk_recipe(hue, 1 - 0.35 * (row - 2));
      const Rect patch{across * column, -page.height.value - kPatchHeight, across * (column + 1) - 2,
                       -page.height.value};
      page.drawing.add(in_pure_inks({{filled(rectangle(patch), parse_color(recipe, {}))}}));
      Pen pen = type.note;
      pen.style.size = points(5.8);
      page.drawing.add(pen.fitted(recipe, {patch.center().x, patch.bottom - 2.3}, Align::center,
                                  Millimeters(across - 1), kSmallestType));
    }
    page.height += Millimeters(kPatchRow);
  }
  page.height += Millimeters(kBetweenSteps - 1);
}

// The rungs reach half as far again as the layout's budget, so that a reader can find more depth, too.
void add_ladder(Block& page, const LayoutOptions& layout, Ground ground, const Typography& type,
                Millimeters width) {
  const double step = std::max(0.5, std::round((layout.depth[1] - layout.depth[0]).value / 3) / 2);
  const double first = std::round((layout.depth[0] + layout.depth[1]).value / 2 / step - (kRungs - 1) / 2.0);
  const double y = -page.height.value - 5;
  const Stroke stroke{ground == Ground::white ? kBlack : kWhite, 0.5_mm};
  std::array<Drawing, 2> eyes;
  for (int rung = 0; rung < kRungs; ++rung) {
    const double parallax = (first + rung) * step;
    const double x = width.value * (rung + 0.5) / kRungs;
    for (std::size_t eye = 0; eye < eyes.size(); ++eye) {
      // Neighbors stand at different heights, or one eye's ring could be fused with the next rung's.
      const PaperPoint center{x + parallax * (eye == 0 ? -0.5 : 0.5), y - 5.5 * (rung % 2) + 2};
      eyes[eye].add(stroked(circle(center, 2.2_mm), stroke));
      eyes[eye].add(Dot{center, 1.4_mm, stroke.color});
    }
    page.drawing.add(type.note.line((parallax > 0 ? "+" : "") + type.language.number(parallax), {x, y - 9.5},
                                    Align::center));
  }
  page.drawing.place(compose_anaglyph(eyes[0], eyes[1], inks_for(layout, ground), ground), {});
  page.height += Millimeters(15 + kBetweenSteps);
}

}  // namespace

Block calibration_block(const LayoutOptions& layout, const Typography& type, Millimeters width) {
  const Ground ground = type.palette.dark ? Ground::black : Ground::white;
  const Inks inks = inks_for(layout, ground);
  Block page;
  const Language& language = type.language;
  add_step(page, type, "1  " + language.say("The left picture’s ink"),
           language.say("Look through the right lens alone, and find the patches that vanish into the "
                        "ground. Of those, take the one that is plainest through the left lens, and write it "
                        "in the layout, in quotes, as left_ink."),
           width);
  add_patches(page, inks.left, ground, type, width);
  add_step(page, type, "2  " + language.say("The right picture’s ink"),
           language.say("Look through the left lens alone, and find the patches that vanish into the ground. "
                        "Of those, take the one that is plainest through the right lens, and write it in the "
                        "layout, in quotes, as right_ink."),
           width);
  add_patches(page, inks.right, ground, type, width);
  add_step(page, type, "3  " + language.say("Depth"),
           language.say("With both eyes, the rings run from in front of the paper to behind it. Take the "
                        "first and the last that fuse with ease as the layout’s depth, which is now {depth}.",
                        {fmt::format("[{}mm, {}mm]", short_number(layout.depth[0].value),
                                     short_number(layout.depth[1].value))}),
           width);
  add_ladder(page, layout, ground, type, width);
  add_step(page, type, "4  " + language.say("Scale"),
           language.say("If this ruler is not 100 mm long, turn off “fit to page” and print again."), width);
  page.height += kRulerHeight;
  page.drawing.place(draw_ruler(type.fine_print), Affine::origin_at({0.5, -page.height.value}));
  page.height += Millimeters(kBetweenSteps + 1);
  return page;
}

}  // namespace stereoatlas
