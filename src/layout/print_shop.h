#pragma once

#include <array>
#include <optional>

#include "drawing/sheet.h"
#include "layout/paper_options.h"

// What becomes of a finished page for trimming and for folding.
namespace stereoatlas {

// Draws the part of `page` that lies in `shown` onto the sheet, with its links.
void place_page(Sheet& sheet, const Affine& sheet_from_page, const Sheet& page, const Rect& shown);

// How much larger than its page a sheet is on every side, for the bleed and the crop marks.
Millimeters trim_allowance(const PaperOptions& paper);
// The page on that larger sheet. `number` tells on which side a bound page has its gutter, which may have no
// bleed. A cover has none.
Sheet with_bleed(Sheet page, const PaperOptions& paper, std::optional<int> number = {});

// A booklet has a multiple of four pages. Its sides, like its pages, count from 1.
class Booklet {
 public:
  Booklet(int page_count, Size page) : last_page_((page_count + 3) / 4 * 4), page_(page) {}

  int side_count() const { return last_page_ / 2; }
  Size side_size() const { return {2 * page_.width, page_.height}; }
  int side_of(int page) const { return std::min(page, last_page_ + 1 - page); }
  // The left one and the right one.
  std::array<int, 2> pages_on(int side) const;

  // A page that lies the other way is turned to fit. Returns where it went.
  Affine mount(Sheet& side, const Sheet& page, int number) const;

 private:
  int last_page_;
  Size page_;
};

}  // namespace stereoatlas
