#pragma once

#include <span>
#include <vector>

#include "core/geometry/paper.h"

namespace stereoatlas {

// Notes run down the columns in order, and the list of chief stars takes the room that they leave.

inline constexpr double kBetweenNotes = 3.4;
// A heading and three stars.
inline constexpr double kLeastList = 13;

// How far its rows may be spread to fill a column.
inline constexpr double kLoosestList = 1.45;

struct NoteFlow {
  std::vector<PaperPoint> corners;  // upper left, of the first notes: those that fit
  std::vector<Rect> list;           // the list's parts
  double unlisted = 0;              // the height of the list that had no room
  double blank = 0;                 // the area that is left
};

NoteFlow fill_columns(std::span<const double> heights, double list_height, std::span<const Rect> columns,
                      double enlargement);

// The same, but with columns that stand side by side about equally long, and the notes in a full one spaced
// to end at its foot.
NoteFlow flow_notes(std::span<const double> heights, double list_height, std::span<const Rect> columns,
                    double enlargement);

// From the left and then from the top, whichever column was filled first.
std::vector<Rect> in_reading_order(std::vector<Rect> parts);

}  // namespace stereoatlas
