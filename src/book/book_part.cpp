#include "book/book_part.h"

#include "media/page/plate_page.h"
#include "typeset/lettering.h"

namespace stereoatlas {

PlainPage::PlainPage(const BookOptions& options, const FontSet& fonts, std::string in_section)
    : book(&options),
      type(fonts, make_palette(ThemeName::paper)),
      section(std::move(in_section)),
      enlargement(enlargement_for(printable_area(options.paper, sheet_size(options.paper), 1))) {}

Rect PlainPage::body(int page) const {
  Rect area = printable_area(book->paper, sheet_size(book->paper), page);
  area.bottom += kFooterHeight.value * enlargement_for(area);
  return area;
}

PlainPage PlainPage::in_proportion() const {
  constexpr Size kBodyOfA4{190, 270};
  PlainPage larger = *this;
  larger.enlargement =
      std::max(enlargement, std::min(body().width() / kBodyOfA4.width, body().height() / kBodyOfA4.height));
  return larger;
}

Sheet PlainPage::sheet(int page) const {
  Sheet sheet{.size = sheet_size(book->paper)};
  const Rect area = printable_area(book->paper, sheet.size, page);
  add_enlarged_footer(sheet.drawing, numbered_footer(*book, section, page), area, type,
                      enlargement_for(area));
  return sheet;
}

Affine PlainPage::sheet_from_room(int page) const {
  return Affine::origin_at({body(page).left, body(page).top}) * Affine::scaling(enlargement, enlargement);
}

std::vector<BookPart> flowed_parts(std::vector<Passage> passages, const PlainPage& plain,
                                   Heading::Kind kind) {
  const auto flow = share(Flow(std::move(passages), plain.room()));
  std::vector<BookPart> parts(flow->page_count());
  for (int index = 0; index < flow->page_count(); ++index) {
    for (const std::string& title : flow->titles_on(index)) parts[index].headings.push_back({title, kind});
    parts[index].make = [flow, plain, index, level = kind == Heading::Kind::table ? 1 : 0](int page) {
      Pages pages;
      Sheet& sheet = pages.sheets.emplace_back(plain.sheet(page));
      flow->draw(index, sheet, plain.sheet_from_room(page));
      for (const std::string& title : flow->titles_on(index)) sheet.bookmarks.push_back({title, level});
      warn_of_missing_letters(pages.warnings, sheet.drawing, {});
      return pages;
    };
  }
  return parts;
}

}  // namespace stereoatlas
