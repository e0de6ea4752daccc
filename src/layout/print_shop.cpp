#include "layout/print_shop.h"

#include "drawing/shapes.h"
#include "layout/printer_marks.h"

namespace stereoatlas {
namespace {

Rect mapped_box(const Rect& box, const Affine& transform) {
  return Rect::nothing()
      .united(transform * PaperPoint{box.left, box.bottom})
      .united(transform * PaperPoint{box.right, box.top});
}

}  // namespace

void place_page(Sheet& sheet, const Affine& sheet_from_page, const Sheet& page, const Rect& shown) {
  sheet.drawing.place(page.drawing, sheet_from_page, {rectangle(shown)});
  for (const PageLink& link : page.links) {
    if (shown.contains(link.area.center()))
      sheet.links.push_back({mapped_box(link.area, sheet_from_page), link.page});
  }
}

Millimeters trim_allowance(const PaperOptions& paper) {
  return paper.crop_marks ? std::max(paper.bleed, 2_mm) + kCropMarkLength + 1_mm : paper.bleed;
}

Sheet with_bleed(Sheet page, const PaperOptions& paper, std::optional<int> number) {
  const Rect own{0, 0, page.size.width, page.size.height};
  Rect printed = own.grown(paper.bleed);
  if (number && paper.binding && !paper.binding->gutter_bleed) {
    if (is_left_hand(paper, *number)) {
      printed.right = own.right;
    } else {
      printed.left = own.left;
    }
  }
  const Rect whole = paper.crop_marks ? own.grown(trim_allowance(paper)) : printed;
  const Vec2 shift{-whole.left, -whole.bottom};
  Sheet sheet{.size = whole.size(),
              .label = std::move(page.label),
              .trim = own.moved(shift),
              .bleed = printed.moved(shift),
              .bookmarks = std::move(page.bookmarks),
              .precision = page.precision};
  place_page(sheet, Affine::translation(shift), page, printed);
  if (paper.crop_marks) {
    add_crop_marks(sheet.drawing, {sheet.size, {page.size}, {Affine::origin_at(sheet.trim->center())}},
                   sheet.trim->grown(std::max(paper.bleed, 2_mm)));
  }
  return sheet;
}

std::array<int, 2> Booklet::pages_on(int side) const {
  const int other = last_page_ + 1 - side;
  return side % 2 == 1 ? std::array{other, side} : std::array{side, other};
}

Affine Booklet::mount(Sheet& side, const Sheet& page, int number) const {
  const bool is_right = number % 2 == 1;
  const bool is_turned = page.size != page_;
  Affine side_from_page = Affine::translation({is_right ? page_.width : 0, 0});
  if (is_turned) side_from_page = side_from_page * Affine{0, 1, -1, 0, page_.width, 0};
  // A dark ground bleeds off every edge but the fold.
  Rect shown = Rect{0, 0, page.size.width, page.size.height}.grown(kMostBleed);
  if (is_right) {
    (is_turned ? shown.top : shown.left) = is_turned ? page.size.height : 0;
  } else {
    (is_turned ? shown.bottom : shown.right) = is_turned ? 0 : page.size.width;
  }
  place_page(side, side_from_page, page, shown);
  return side_from_page;
}

}  // namespace stereoatlas
