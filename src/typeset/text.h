#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "typeset/box.h"
#include "typeset/typography.h"

namespace stereoatlas {

inline constexpr double kUsualLeading = 1.26, kProseLeading = 1.42;  // in ems

struct Paragraph {
  Align align = Align::left;
  double leading = kUsualLeading;
  bool is_balanced = false;  // its lines are about equally long, with no stray word on the last
  // It is set smaller sooner than broken inside a word, and it never ends a column.
  bool is_title = false;
  std::optional<std::size_t> most_lines;  // with more, it does not fit
};

namespace box {

// Wrapped. No column starts or ends with a single line of it.
Box text(const Pen& pen, std::string words, const Paragraph& style = {});
// Shrunk and then cut to one line.
Box line(const Pen& pen, std::string words, Align align = Align::left);
// Centered, and in smaller type if it would take more than three lines.
Box display(const Pen& pen, const std::string& words);
// A note under its heading and a rule.
Box headed(const Typography& type, std::string_view heading, Box body = {});

}  // namespace box

// That heading's height, and its rule, which the head of a table among the notes has too.
inline Millimeters heading_height(const Typography& type) { return 1.56 * type.em; }
// Returns the place for the words above the rule.
Rect add_heading_rule(Sheet& sheet, const Rect& place, const Typography& type);

}  // namespace stereoatlas
