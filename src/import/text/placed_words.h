#pragma once

#include <string>
#include <string_view>
#include <vector>

// The words of a line of aligned text. Places count characters, with a tab stop at every eighth.
namespace stereoatlas::reading {

struct PlacedWord {
  std::string text;
  std::size_t begin, end;
};
using PlacedWords = std::vector<PlacedWord>;

PlacedWords placed_words(std::string_view line);

// Negative for the gap between two that are apart.
long overlap_of(const PlacedWord& a, const PlacedWord& b);
// The index of the one that overlaps the word most. There must be one.
std::size_t nearest_word(const PlacedWords& all, const PlacedWord& word);
void append_word(std::string& text, std::string_view word);

}  // namespace stereoatlas::reading
