#pragma once

#include "core/error.h"
#include "typeset/typography.h"

// Words in small rooms, as on a card or a reel.
namespace stereoatlas {

inline constexpr double kLeading = 1.22;  // in ems

// Near black or near white, whichever reads on the ground.
Color ink_on(const Color& ground);

// As many of the text's whole sentences as go into `count` lines, or else its start and an ellipsis.
struct Excerpt {
  std::vector<std::string> lines;
  bool is_whole = true;
};
Excerpt excerpt(const Pen& pen, std::string_view text, Millimeters width, std::size_t count);

// Centers the lines on a point, one below the other.
void add_centered(Drawing& drawing, const Pen& pen, const std::vector<std::string>& lines, PaperPoint center);

// One warning for each line of the drawing, outside its groups, with a character that no font has.
void warn_of_missing_letters(Diagnostics& warnings, const Drawing& drawing, const Location& location);

}  // namespace stereoatlas
