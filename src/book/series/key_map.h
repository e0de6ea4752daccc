#pragma once

#include <span>

#include "book/book_part.h"

namespace stereoatlas {

// Where the sectors or tiles of a series lie. Its coordinates are any that have x to the right and y up.
struct KeyMap {
  struct Cell {
    Rect box;
    int plates_ahead = 0;  // of the series' first
  };
  struct Star {
    PaperPoint point;
    double magnitude = 0;
  };
  // One layer of sectors, or the whole sky.
  struct Panel {
    std::string name;
    std::vector<Cell> cells;
    std::vector<Star> stars;
  };

  std::string title, caption;
  Rect bounds;  // of every panel
  std::vector<Panel> panels;
  // The coordinates to print along the lower and the left edge.
  std::vector<std::pair<double, std::string>> across, upward;
  Location location;
};

// The plates and their pages start with the series' first. They are listed if the map leaves room.
Sheet draw_key_map(const KeyMap& map, std::span<const PlateEntry> plates, std::span<const int> pages,
                   int page, const PlainPage& plain);

}  // namespace stereoatlas
