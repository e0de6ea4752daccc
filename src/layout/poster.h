#pragma once

#include "drawing/sheet.h"
#include "layout/paper_options.h"

namespace stereoatlas {

// One large page over the fewest small sheets, which run in rows from the upper left.
class Poster {
 public:
  // Throws an Error if the margin and the overlap leave too little of a sheet.
  Poster(const PosterOptions& options, Size page);

  int sheet_count() const { return columns_ * rows_; }
  Affine sheet_from_page(int index) const;
  // With its name, such as "B1", and the marks for cutting and pasting it.
  Sheet sheet(const Sheet& page, int page_number, int index, const FontSet& fonts) const;

 private:
  Size page_, sheet_;
  Rect window_;  // the part of a sheet that shows the page
  double overlap_;
  int columns_ = 0, rows_ = 0;
};

}  // namespace stereoatlas
