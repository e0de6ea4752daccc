#include "import/sheets/number_format.h"

#include <algorithm>
#include <string>

#include "core/text/text.h"

namespace stereoatlas::reading {

CellFormat shown_by_code(std::string_view code) {
  const std::string lower = to_lower(code);
  std::string letters;  // without literal text, colors, conditions and locales
  for (std::size_t at = 0; at < lower.size(); ++at) {
    if (lower[at] == '"' || lower[at] == '[') {
      const std::size_t end = std::min(lower.find(lower[at] == '"' ? '"' : ']', at + 1), lower.size());
      const bool elapsed = lower[at] == '[' && end > at + 1 && lower.find_first_not_of("hms", at + 1) == end;
      if (elapsed) return CellFormat::time;
      at = end;
    } else if (lower[at] == '\\' || lower[at] == '_' || lower[at] == '*') {
      ++at;
    } else {
      letters += lower[at];
    }
  }
  // In a time, a digit's place comes only after the seconds.
  const std::size_t first = letters.find_first_of("0#?ymdhse");
  if (first == std::string::npos || letters.find_first_of("0#?") == first ||
      letters.find("general") != std::string::npos)
    return CellFormat::number;
  // An "m" is minutes only beside hours or seconds.
  const bool clock = letters.find_first_of("hs") != std::string::npos;
  return clock && letters.find_first_of("dy") == std::string::npos ? CellFormat::time : CellFormat::date;
}

CellFormat shown_by_number(std::size_t format) {
  const auto within = [&](std::size_t first, std::size_t last) { return format >= first && format <= last; };
  // 27 to 36 and 50 to 58 are East Asian, and 71 to 81 Thai. Those that are times in only some of these
  // languages count as dates, which draw a warning.
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80))
    return CellFormat::time;
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? CellFormat::date
                                                                              : CellFormat::number;
}

}  // namespace stereoatlas::reading
