#include "typeset/lettering.h"

#include <fmt/core.h>

namespace stereoatlas {

Color ink_on(const Color& ground) { return lightness(ground) < 0.55 ? rgb(0xF4F1E8) : rgb(0x14161C); }

Excerpt excerpt(const Pen& pen, std::string_view text, Millimeters width, std::size_t count) {
  std::vector<std::string> lines = pen.wrap(text, width);
  if (lines.size() <= count) return {std::move(lines)};
  Excerpt sentences{.is_whole = false};
  for (auto end = text.find(". "); end != std::string_view::npos; end = text.find(". ", end + 1)) {
    // An initial, as in "H. A. Rey", ends no sentence.
    if (end < 2 || text[end - 2] == ' ') continue;
    std::vector<std::string> longer = pen.wrap(text.substr(0, end + 1), width);
    if (longer.size() > count) break;
    sentences.lines = std::move(longer);
  }
  if (!sentences.lines.empty() || count == 0) return sentences;
  const std::string overlong = lines[count - 1] + " " + lines[count] + "…";
  lines.resize(count);
  lines.back() = pen.fitted(overlong, {}, Align::left, width, pen.style.size).line->text;
  return {std::move(lines), false};
}

void add_centered(Drawing& drawing, const Pen& pen, const std::vector<std::string>& lines,
                  PaperPoint center) {
  const double em = pen.style.size.value;
  double y = center.y + (static_cast<double>(lines.size()) - 1) * kLeading * em / 2 - 0.32 * em;
  for (const std::string& line : lines) {
    drawing.add(pen.line(line, {center.x, y}, Align::center));
    y -= kLeading * em;
  }
}

void warn_of_missing_letters(Diagnostics& warnings, const Drawing& drawing, const Location& location) {
  for (const Mark& mark : drawing.marks) {
    const Text* text = std::get_if<Text>(&mark);
    if (text == nullptr || text->line->missing.empty()) continue;
    warnings.push_back(
        {location, fmt::format("no font has '{}' for the line '{}'", text->line->missing, text->line->text),
         remedy_for_missing(text->line->missing)});
  }
}

}  // namespace stereoatlas
