#include "typeset/prose.h"

#include "core/text/text.h"
#include "typeset/text.h"

namespace stereoatlas {
namespace {

constexpr double kNarrowestProseColumn = 42;  // in ems

Box list_item(const Pen& pen, std::string_view words) {
  const Box lines = box::text(pen, std::string(words), {.leading = kProseLeading});
  return Box([=](Millimeters width) {
    const Millimeters indent = pen.style.size * 1.3;
    std::vector<Strip> strips =
        box::no_wider_than(width - indent, lines, Align::right).measure(width).value().strips;
    if (strips.empty()) return strips;
    strips.front().paint = [pen, line = strips.front().paint](Sheet& sheet, const Rect& place) {
      sheet.drawing.add(pen.line("•", {place.left, place.top - pen.style.size.value}));
      line(sheet, place);
    };
    return strips;
  });
}

}  // namespace

Box box::prose(const Typography& type, std::string_view words) {
  std::vector<Box> parts;
  for (std::string_view own : split(words, '\n')) {
    own = trim(own);
    if (own.starts_with("# ")) {
      parts.push_back(space(parts.empty() ? 0_mm : type.space.medium));
      parts.push_back(
          text(type.subheading, std::string(own.substr(2)), {.leading = kProseLeading, .is_title = true}));
    } else if (own.starts_with("- ")) {
      parts.insert(parts.end(), {list_item(type.prose, own.substr(2)), space(type.em / 2)});
    } else if (!own.empty()) {
      parts.insert(parts.end(),
                   {text(type.prose, std::string(own), {.leading = kProseLeading}), space(type.em)});
    }
  }
  return stack(std::move(parts));
}

Passage prose_passage(const std::string& title, std::string_view words, const Typography& type,
                      Millimeters room) {
  Passage passage = titled_passage(title, {}, type, room);
  passage.body = box::prose(type, words);
  passage.columns = ColumnGrid::fitting(room, kNarrowestProseColumn * type.em, type.space.gutter);
  passage.columns.width = std::min(passage.columns.width, kLongestProseLine * type.em);
  const Millimeters indent = (room - passage.columns.width) / 2;
  if (passage.columns.count == 1 && type.title.width(title) < room - indent) passage.indent = indent;
  return passage;
}

}  // namespace stereoatlas
