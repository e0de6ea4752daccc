#pragma once

#include <string>
#include <string_view>
#include <vector>

// A column's heading as words: "star_distance_ly", "RAJ2000", "Galactic Coordinates (l°)", "Distance[6]".
namespace stereoatlas::reading {

enum class WordKind {
  unknown,
  term,     // names a quantity, or part of one
  owner,    // says whose it is, as "star" does
  filler,   // adds nothing to the name of a measure, as "value" does
  unit,     // "deg", "ly"
  frame,    // "galactic"
  year,     // "j2000"
  foreign,  // makes the column one about something else, as "error" and "orbit" do
};

struct Word {
  std::string text;  // in small letters, and in one spelling: "dec" for "Declination" and "DE"
  WordKind kind = WordKind::unknown;
  bool bracketed = false;
};

struct Heading {
  std::vector<Word> words;
  std::vector<std::string> brackets;  // what stands in them, as written and cut at commas; no footnotes

  bool has(std::string_view word) const;
};

// A heading too long to be a quantity's name has no words.
// With `cuts_joined_words`, "radeg" is two words. So is "map", which is why it can be turned off.
Heading read_heading(std::string_view text, bool cuts_joined_words = true);

}  // namespace stereoatlas::reading
