#include "book/matter/contents.h"

#include "book/plate_list.h"
#include "typeset/prose.h"

namespace stereoatlas {
namespace {

// In ems.
constexpr double kContentsLine = 2.12, kSectionLine = 2.36, kAboveSection = 1.6, kNarrowestContents = 28;
constexpr double kTightestContents = 0.66;

// With the lines at `squeeze` of their usual distance.
Box contents_lines(const std::vector<const Heading*>& headings, double squeeze, const Typography& type) {
  using enum Heading::Kind;
  const auto shared = std::make_shared<const Typography>(type);
  const auto starts_group = [&](std::size_t at) {
    return at >= headings.size() || headings[at]->kind == section;
  };
  const Millimeters unit = type.em * squeeze;
  std::vector<Strip> strips;
  bool is_in_section = false;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    const Heading* heading = headings[i];
    const bool is_section = heading->kind == section, is_matter = heading->kind == matter;
    if (is_section || (i > 0 && is_matter != (headings[i - 1]->kind == matter)))
      strips.push_back({kAboveSection * unit});
    is_in_section = is_section || (is_in_section && !is_matter);
    const Millimeters indent =
        type.space.medium * ((is_in_section && !is_section ? 1 : 0) + (heading->kind == table ? 1 : 0));
    const Pen pen =
        is_section ? type.subheading
                   : type.pen(heading->kind == table ? Face::serif_italic : Face::serif, 10, type.colors.ink);
    ListedTitle line{.pen = scaled(pen, std::sqrt(squeeze)), .has_leader = !is_section};
    if (!is_section) line.number = scaled(type.folio, std::sqrt(squeeze));
    const auto paint = [=](Sheet& sheet, Rect place) {
      place.left += indent.value;
      paint_listed_title(sheet, place,
                         {heading->title, heading->page, line.pen, line.number, line.has_leader}, *shared);
    };
    // No column starts with the last line of a section, or ends with its first.
    const bool keeps_next =
        is_section || (!starts_group(i + 1) && (starts_group(i + 2) || (i > 0 && starts_group(i - 1))));
    strips.push_back({(is_section ? kSectionLine : kContentsLine) * unit, paint, keeps_next});
  }
  return box::no_wider_than(kLongestProseLine * type.em,
                            Box([strips](Millimeters /*width*/) { return strips; }));
}

}  // namespace

Passage set_contents(const ContentsPage& options, const std::vector<const Heading*>& headings,
                     const PlainPage& plain) {
  const Typography& type = plain.type;
  Passage passage =
      titled_passage(options.title.value_or(type.language.say("Contents")), {}, type, plain.width());
  if (kContentsLine * type.em.value * static_cast<double>(headings.size()) > 0.75 * plain.room().height)
    passage.columns = ColumnGrid::fitting(plain.width(), kNarrowestContents * type.em, type.space.gutter);
  // A list that would just run over is set closer, to stay on one page.
  const auto fits_one_page = [&](double squeeze) {
    passage.body = contents_lines(headings, squeeze, type);
    return paginate({&passage, 1}, plain.room(), type).size() == 1;
  };
  if (!largest_fitting(1, kTightestContents, fits_one_page)) passage.body = contents_lines(headings, 1, type);
  return passage;
}

}  // namespace stereoatlas
