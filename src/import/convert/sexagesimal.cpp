#include "import/convert/sexagesimal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "core/text/text.h"
#include "table/column.h"

namespace stereoatlas::reading {
namespace {

bool take_any(std::string_view& text, std::initializer_list<std::string_view> starts) {
  const auto* found =
      std::ranges::find_if(starts, [&](std::string_view start) { return text.starts_with(start); });
  if (found != starts.end()) text.remove_prefix(found->size());
  return found != starts.end();
}

void skip_spaces(std::string_view& text) {
  while (take_any(text, {" ", "\t", "\u00a0", "\u2009", "\u202f"})) {
  }
}

double take_part(std::string_view& text) {
  std::string digits(text.substr(0, text.find_first_not_of("0123456789.,")));
  text.remove_prefix(digits.size());
  std::ranges::replace(digits, ',', '.');
  return number_in(digits);
}

}  // namespace

std::optional<Sexagesimal> read_sexagesimal(std::string_view text) {
  text = trim(text);
  bool negative = take_any(text, {"-", "−", "–"});
  if (!negative) take_any(text, {"+"});
  Sexagesimal angle;
  for (double unit = 1; skip_spaces(text), !text.empty(); unit /= 60) {
    // "S" alone at the end is south, unless it can be the mark of seconds, which is taken below.
    if (angle.parts > 0 && (text == "N" || text == "S")) {
      negative = text == "S";
      break;
    }
    const double part = take_part(text);
    if (std::isnan(part) || angle.parts == 3 || (angle.parts > 0 && part > 60)) return std::nullopt;
    angle.value += part * unit;
    const bool touches = !text.starts_with(' ');
    skip_spaces(text);
    if (++angle.parts == 1) {
      if (take_any(text, {"hr", "h", "H", "ʰ"})) angle.mark = Sexagesimal::Mark::hours;
      if (take_any(text, {"deg", "d", "D", "°", "º", "˚"})) angle.mark = Sexagesimal::Mark::degrees;
    } else if (angle.parts == 2) {
      take_any(text, {"min", "m", "M", "ᵐ", "'", "′", "’"});
    } else if (!take_any(text, {"sec", "s", "ˢ", "\"", "″", "”", "''", "′′"}) && touches) {
      take_any(text, {"S"});
    }
    // Astronomers also set the mark before the fraction: 08s.9.
    if (text.starts_with('.')) angle.value += take_part(text) * unit;
    take_any(text, {":"});
  }
  if (angle.parts == 0 || std::isnan(angle.value)) return std::nullopt;
  if (negative) angle.value = -angle.value;
  return angle;
}

std::optional<CoordinatePair> split_coordinates(std::string_view text) {
  text = trim(text);
  if (text.size() > 100) return std::nullopt;
  std::size_t cut = std::min({text.find_first_of("+-", 1), text.find("−", 1), text.find("–", 1)});
  if (cut == std::string_view::npos) cut = std::min(text.find(", "), text.find_first_of(";/"));
  if (cut == std::string_view::npos) {
    std::vector<std::size_t> gaps;
    for (std::size_t at = 1; at < text.size(); ++at) {
      if (text[at] == ' ' && text[at - 1] != ' ') gaps.push_back(at);
    }
    cut = gaps.size() % 2 == 1 ? gaps[gaps.size() / 2] : text.find(',');
  }
  if (cut == std::string_view::npos) return std::nullopt;
  const std::string_view first = text.substr(0, text.find_last_not_of(" ,;/", cut - 1) + 1);
  const std::string_view second = text.substr(std::min(text.find_first_not_of(" ,;/", cut), text.size()));
  return read_sexagesimal(first) && read_sexagesimal(second) ? std::optional(CoordinatePair{first, second})
                                                             : std::nullopt;
}

}  // namespace stereoatlas::reading
