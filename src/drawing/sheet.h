#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/drawing.h"

namespace stereoatlas {

// An area that leads to another page of the book, counted from 1.
struct PageLink {
  Rect area;
  int page = 0;
};

struct Bookmark {
  std::string title;
  int level = 0;  // nests under the latest bookmark of a lower level
};

struct PixelSize {
  int width = 0, height = 0;
};

// One finished page, with its origin at the lower left corner. Every output format draws from this alone.
struct Sheet {
  Size size;
  Drawing drawing;
  std::string label;  // the page number as a PDF viewer should show it; empty for its place in the book
  std::optional<Rect> trim, bleed;
  std::vector<Contour> cuts;  // where a cutter goes, in order; they are not printed
  std::vector<PageLink> links;
  std::vector<Bookmark> bookmarks;
  Millimeters precision{0.01};      // coordinates may be rounded to steps of this size
  std::optional<PixelSize> pixels;  // for a screen: a PNG has exactly this size, whatever the dpi
  std::string file_suffix;          // such as "left", in formats with one file for each sheet
  std::optional<int> file_number;   // in place of the page number, so that the files of a pair share one
  std::string model;  // JSON, in place of the drawing, for the format that shows the scene itself
};

}  // namespace stereoatlas
