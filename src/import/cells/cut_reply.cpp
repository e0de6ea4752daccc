#include "import/cells/cut_reply.h"

#include <algorithm>

#include "core/lists.h"
#include "core/text/text.h"

namespace stereoatlas::reading {

Diagnostic cut_short_warning(const Input& input) {
  return {input.location(), "the server cut this reply short at its limit of rows, so stars are missing",
          "Ask again with a higher limit (MAXREC in TAP, 'max' in VizieR), or for fewer stars."};
}

bool says_cut_short(std::string_view remark) {
  const std::string lower = to_lower(remark.substr(0, 400));
  const auto has = [&](std::string_view words) { return lower.find(words) != std::string::npos; };
  return has("truncated result") || has("result truncated") || has("query limit was reached") ||
         (has("query_status") && has("overflow"));
}

void warn_if_cut_short(std::string_view text, const Input& input, Diagnostics& warnings) {
  for (std::size_t at = 0; (at = text.find('#', at)) < text.size(); ++at) {
    if (at > 0 && text[at - 1] != '\n' && text[at - 1] != '\r') continue;
    const std::string_view start = text.substr(at, 400);
    if (says_cut_short(start.substr(0, start.find_first_of("\r\n")))) warn_of_cut_reply(input, warnings);
  }
}

void warn_of_cut_reply(const Input& input, Diagnostics& warnings) {
  add_if_absent(warnings, cut_short_warning(input), &Diagnostic::cause);
}

}  // namespace stereoatlas::reading
