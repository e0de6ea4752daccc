#include "book/matter/contents.h"

#include "typeset/prose.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kContentsLine = 5.3_mm;
constexpr Millimeters kAboveSection = 4_mm;
constexpr double kNumberWidth = 8;
constexpr double kTightestContents = 0.66;

void draw_contents_line(Sheet& sheet, PaperPoint corner, const Heading& heading, double indent, double width,
                        double squeeze, const Typography& type) {
  Pen pen = heading.kind == Heading::Kind::section ? subheading_pen(type) : prose_pen(type);
  if (heading.kind == Heading::Kind::table) pen.style.face = Face::serif_italic;
  if (heading.kind != Heading::Kind::section) pen.style.size = points(10);
  pen.style.size = pen.style.size * std::sqrt(squeeze);
  const double baseline = corner.y - 3.9 * squeeze;
  const double right = corner.x + width;
  const Text title = pen.fitted(heading.title, {corner.x + indent, baseline}, Align::left,
                                Millimeters(width - indent - kNumberWidth), points(7.5));
  sheet.drawing.add(title);
  sheet.links.push_back(
      {{corner.x, corner.y - kContentsLine.value * squeeze, right, corner.y}, heading.page});
  if (heading.kind == Heading::Kind::section) return;
  Pen folio = type.folio;
  folio.style.size = folio.style.size * std::sqrt(squeeze);
  sheet.drawing.add(folio.line(std::to_string(heading.page), {right, baseline}, Align::right));
  // Set from the right, so that the dots of all lines stand in columns.
  const double title_end = title.origin.x + title.line->width.value + 1.5;
  if (title_end < right - kNumberWidth) {
    sheet.drawing.add(Line{{right - kNumberWidth + 1, baseline + 0.15},
                           {title_end, baseline + 0.15},
                           {type.palette.quiet, 0.25_mm, 0.02_mm, 1.5_mm}});
  }
}

}  // namespace

Passage set_contents(const ContentsPage& options, const std::vector<const Heading*>& headings,
                     const PlainPage& plain) {
  Passage passage = titled_passage(options.title.value_or(plain.type.language.say("Contents")), {},
                                   plain.type, plain.width());
  const bool is_long =
      kContentsLine.value * static_cast<double>(headings.size()) > 0.75 * plain.room().height;
  if (is_long) passage.columns = ColumnGrid::fitting(plain.width(), 70_mm);
  const double width = std::min(passage.columns.width.value, 142.0);
  // A list that would just run over is set closer, to stay on one page.
  const auto sections = std::ranges::count(headings, Heading::Kind::section, &Heading::kind);
  const double needed = (kContentsLine.value * static_cast<double>(headings.size() + 4) +
                         (kAboveSection.value + 0.6) * static_cast<double>(sections + 2)) /
                        passage.columns.count;
  const double fitting = (plain.room().height - passage.opening.height.value) / needed;
  const double squeeze = fitting < 1 && fitting >= kTightestContents ? fitting : 1;
  bool is_in_section = false;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    const Heading* heading = headings[i];
    const bool is_section = heading->kind == Heading::Kind::section;
    const bool is_matter = heading->kind == Heading::Kind::matter;
    if (is_section || (i > 0 && is_matter != (headings[i - 1]->kind == Heading::Kind::matter)))
      passage.strips.push_back({kAboveSection * squeeze});
    is_in_section = is_section || (is_in_section && !is_matter);
    const double indent =
        (is_in_section && !is_section ? 3 : 0) + (heading->kind == Heading::Kind::table ? 3 : 0);
    // No column starts with the last line of a section, or ends with its first.
    const auto starts_group = [&](std::size_t at) {
      return at >= headings.size() || headings[at]->kind == Heading::Kind::section;
    };
    const bool keeps_next =
        is_section || (!starts_group(i + 1) && (starts_group(i + 2) || (i > 0 && starts_group(i - 1))));
    passage.strips.push_back({(kContentsLine + (is_section ? 0.6_mm : 0_mm)) * squeeze,
                              [=, type = plain.type](Sheet& sheet, PaperPoint corner) {
                                draw_contents_line(sheet, corner, *heading, indent, width, squeeze, type);
                              },
                              keeps_next});
  }
  return passage;
}

}  // namespace stereoatlas
