#include "typeset/typography.h"

#include "core/text/text.h"

namespace stereoatlas {

Typography::Typography(const FontSet& fonts, const Palette& colors)
    : palette(colors),
      language(fonts.language()),
      title{&fonts, {Face::serif, points(19)}, colors.ink},
      caption{&fonts, {Face::serif, points(9.5)}, mix(colors.ink, colors.quiet, 0.35)},
      heading{&fonts, {Face::sans_bold, points(5.6), 0.09}, colors.quiet},
      note{&fonts, {Face::sans, points(7)}, mix(colors.ink, colors.quiet, 0.25)},
      fine_print{&fonts, {Face::sans, points(5.5)}, colors.quiet},
      folio{&fonts, {Face::serif, points(9.5)}, colors.ink} {}

void add_paragraph(Block& block, const Pen& pen, std::string_view text, Millimeters width) {
  for (const std::string& line : pen.wrap(text, width)) {
    block.drawing.add(pen.line(line, {0, -(block.height + pen.style.size * 0.9).value}));
    block.height += pen.style.size * 1.26;
  }
}

Block headed_block(const Typography& type, std::string_view heading, Millimeters width) {
  Block block{.height = 3.9_mm};
  block.drawing.add(type.heading.fitted(to_upper(heading), {0, -1.6}, Align::left, width, points(5)));
  block.drawing.add(Line{
      {0, -2.7}, {width.value, -2.7}, {type.palette.grid, std::max(0.12_mm, type.palette.finest_line())}});
  return block;
}

}  // namespace stereoatlas
