#include "import/text/placed_words.h"

#include <algorithm>

#include "core/text/encoding.h"
#include "core/text/utf8.h"

namespace stereoatlas::reading {

PlacedWords placed_words(std::string_view line) {
  const std::string text = mend_utf8(line);
  PlacedWords words;
  for (std::size_t at = 0, place = 0; at < text.size(); ++place) {
    const char32_t c = read_character(text, at);
    if (c == '\t') place |= 7;
    if (c <= ' ' || c == 0xa0) continue;
    if (words.empty() || words.back().end != place) words.push_back({{}, place, place});
    append_character(words.back().text, c);
    words.back().end = place + 1;
  }
  return words;
}

long overlap_of(const PlacedWord& a, const PlacedWord& b) {
  return static_cast<long>(std::min(a.end, b.end)) - static_cast<long>(std::max(a.begin, b.begin));
}

std::size_t nearest_word(const PlacedWords& all, const PlacedWord& word) {
  auto at = std::ranges::lower_bound(all, word.begin, {}, &PlacedWord::end);
  auto best = at == all.begin() ? at : at - 1;
  for (; at != all.end(); ++at) {
    if (overlap_of(*at, word) > overlap_of(*best, word)) best = at;
    if (at->begin > word.end) break;
  }
  return static_cast<std::size_t>(best - all.begin());
}

void append_word(std::string& text, std::string_view word) {
  text.append(text.empty() ? "" : " ").append(word);
}

}  // namespace stereoatlas::reading
