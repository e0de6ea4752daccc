#pragma once

#include <string>
#include <vector>

#include "drawing/sheet.h"
#include "media/plate_entry.h"
#include "plate/draw_picture.h"
#include "typeset/typography.h"

namespace stereoatlas {

// What stands around a plate's chart: the letters and numbers of its grid squares, and its signposts.
struct Rim {
  // How much room it needs on each side.
  static Millimeters width(const PlateEntry& entry, const Typography& type);

  void paint(Sheet& sheet) const;
  // Such as "B3": letters run from the left, and numbers from the top. Empty if the plate shows no squares.
  std::string grid_square(const Spot& spot) const;

  const PlateEntry& entry;
  const Typography& type;
  const Picture& chart;
  Rect inside;               // the key chart, or else the row of frames
  std::vector<Rect> frames;  // within that
};

}  // namespace stereoatlas
