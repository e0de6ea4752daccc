#include "typeset/prose.h"

#include "core/text/text.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kLongestProseLine = 142_mm;
constexpr Millimeters kNarrowestProseColumn = 105_mm;

void add_prose_lines(Passage& passage, const Pen& pen, std::string_view text, bool is_item) {
  const Millimeters indent = is_item ? pen.style.size * 1.3 : Millimeters();
  const std::vector<std::string> lines = pen.wrap(text, passage.columns.width - indent);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const auto draw = [pen, indent, line = lines[i], has_bullet = is_item && i == 0](Sheet& sheet,
                                                                                     PaperPoint corner) {
      corner.y -= pen.style.size.value;
      if (has_bullet) sheet.drawing.add(pen.line("•", corner));
      sheet.drawing.add(pen.line(line, corner + Vec2{indent.value, 0}));
    };
    // No paragraph leaves one line alone at the foot or the head of a column.
    passage.strips.push_back({pen.style.size * 1.42, draw,
                              lines.size() > 1 && (i == 0 || i + 2 == lines.size()), pen.style.size * 0.12});
  }
}

}  // namespace

Pen prose_pen(const Typography& type) {
  return {type.title.fonts, {Face::serif, points(10.5)}, type.palette.ink};
}

Pen subheading_pen(const Typography& type) {
  return {type.title.fonts, {Face::serif, points(12.5)}, type.palette.accent};
}

Passage set_prose_page(const std::string& title, std::string_view text, const Typography& type,
                       Millimeters room) {
  Passage passage = set_prose(title, text, type, room);
  const Millimeters indent = (room - passage.columns.width) / 2;
  if (passage.columns.count == 1 && type.title.width(title) < room - indent) passage.indent = indent;
  return passage;
}

Passage set_prose(const std::string& title, std::string_view text, const Typography& type, Millimeters room) {
  Passage passage = titled_passage(title, {}, type, room);
  passage.columns = ColumnGrid::fitting(room, kNarrowestProseColumn);
  passage.columns.width = std::min(passage.columns.width, kLongestProseLine);
  for (std::string_view line : split(text, '\n')) {
    line = trim(line);
    if (line.starts_with("# ")) {
      passage.strips.push_back({.height = 3_mm, .give = 2.5_mm});
      const std::size_t first = passage.strips.size();
      add_prose_lines(passage, subheading_pen(type), line.substr(2), false);
      for (std::size_t i = first; i < passage.strips.size(); ++i) passage.strips[i].keeps_next = true;
    } else if (!line.empty()) {
      const bool is_item = line.starts_with("- ");
      add_prose_lines(passage, prose_pen(type), line.substr(is_item ? 2 : 0), is_item);
      passage.strips.push_back({.height = is_item ? 1.2_mm : 2.4_mm, .give = 0.8_mm});
    }
  }
  return passage;
}

}  // namespace stereoatlas
