#include "layout/poster.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/typeset.h"
#include "layout/frames.h"
#include "layout/print_shop.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kPosterBand = 3.5_mm;  // around the window, for the marks
constexpr double kLeastPosterStep = 20;

// "A" to "Z", then "AA".
std::string column_letters(int column) {
  return (column >= 26 ? column_letters(column / 26 - 1) : "") + static_cast<char>('A' + column % 26);
}

}  // namespace

Poster::Poster(const PosterOptions& options, Size page) : page_(page), overlap_(options.overlap.value) {
  for (const Size sheet : {options.size, Size{options.size.height, options.size.width}}) {
    const Rect window = Rect{0, 0, sheet.width, sheet.height}.grown(-options.margin - kPosterBand);
    if (window.size().shorter() - overlap_ < kLeastPosterStep) {
      throw Error(
          options.location,
          fmt::format("the margin and the overlap leave too little of a sheet of {}", size_text(sheet)),
          "Give the poster a larger 'size', or a smaller 'margin' or 'overlap'.");
    }
    const auto needed = [&](double whole, double part) {
      return std::max(1, static_cast<int>(std::ceil((whole - overlap_) / (part - overlap_) - 1e-9)));
    };
    const int columns = needed(page.width, window.width());
    const int rows = needed(page.height, window.height());
    if (columns_ > 0 && columns * rows >= sheet_count()) continue;
    sheet_ = sheet;
    window_ = window;
    columns_ = columns;
    rows_ = rows;
  }
}

// What the sheets cover beyond the page is shared between its two sides.
Affine Poster::sheet_from_page(int index) const {
  const auto [row, column] = std::div(index, columns_);
  const PaperPoint middle{page_.width / 2 + (column - (columns_ - 1) / 2.0) * (window_.width() - overlap_),
                          page_.height / 2 - (row - (rows_ - 1) / 2.0) * (window_.height() - overlap_)};
  return Affine::translation(window_.center() - middle);
}

Sheet Poster::sheet(const Sheet& page, int page_number, int index, const FontSet& fonts) const {
  const auto [row, column] = std::div(index, columns_);
  const std::string name = column_letters(column) + std::to_string(row + 1);
  Sheet sheet{.size = sheet_, .label = fmt::format("{} {}", page_number, name), .precision = page.precision};
  if (index == 0) sheet.bookmarks = page.bookmarks;
  const Affine transform = sheet_from_page(index);
  const Rect shown = window_.moved({-transform.e, -transform.f});
  place_page(sheet, transform, page,
             {std::max(shown.left, 0.0), std::max(shown.bottom, 0.0), std::min(shown.right, page_.width),
              std::min(shown.top, page_.height)});

  const Rect outer = window_.grown(kPosterBand);
  const Rect inner = window_.grown(0.5_mm);
  const Stroke cut{kBlack, points(0.25)};
  const Stroke meet{kBlack, points(0.6), 0.3_mm, 0.6_mm};
  const auto mark_x = [&](double x, const Stroke& stroke) {
    sheet.drawing.add(Line{{x, outer.bottom}, {x, inner.bottom}, stroke});
    sheet.drawing.add(Line{{x, inner.top}, {x, outer.top}, stroke});
  };
  const auto mark_y = [&](double y, const Stroke& stroke) {
    sheet.drawing.add(Line{{outer.left, y}, {inner.left, y}, stroke});
    sheet.drawing.add(Line{{inner.right, y}, {outer.right, y}, stroke});
  };
  if (column > 0) mark_x(window_.left, cut);
  if (row > 0) mark_y(window_.top, cut);
  if (column + 1 < columns_) mark_x(window_.right - overlap_, meet);
  if (row + 1 < rows_) mark_y(window_.bottom + overlap_, meet);
  const std::string words = fonts.language().say(
      "Page {page}, sheet {sheet} of {columns} across and {rows} down. Cut at the solid marks, and paste "
      "each cut edge on the dotted marks of the sheet before.",
      {page_number, name, columns_, rows_});
  sheet.drawing.add(Pen{&fonts, {Face::sans, points(5.5)}, kBlack}.fitted(
      words, {window_.left + 2, outer.bottom + 0.7}, Align::left, Millimeters(window_.width() - overlap_ - 4),
      points(5)));
  return sheet;
}

}  // namespace stereoatlas
