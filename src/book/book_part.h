#pragma once

#include "book/book_options.h"
#include "media/footer.h"
#include "typeset/flow.h"

namespace stereoatlas {

// A line of the contents.
struct Heading {
  enum class Kind { section, plate, table, matter };

  std::string title;
  Kind kind = Kind::plate;
  int page = 0;  // known once the book is numbered
};

// A run of pages whose length is known, but not yet its place in the book.
struct BookPart {
  int page_count = 1;
  std::function<Pages(int first_page)> make;
  std::vector<Heading> headings;  // of what starts on its first page
  int plate_count = 0;
  bool starts_on_left = false;  // on an even page, after a blank one if need be
  bool is_slow = false;         // see PageTask
};

// The page of a book that is not a plate's, with its footer and nothing else yet.
struct PlainPage {
  PlainPage(const BookOptions& options, const FontSet& fonts, std::string in_section = {});

  Rect body(int page = 1) const;
  Size room() const { return {body().width() / enlargement, body().height() / enlargement}; }
  Millimeters width() const { return Millimeters(room().width); }
  Sheet sheet(int page) const;
  // For words that fill a page of a book, and should fill a poster too.
  PlainPage in_proportion() const;
  // The room's origin is at its upper left.
  Affine sheet_from_room(int page) const;

  const BookOptions* book;
  Typography type;
  std::string section;
  // On a poster, passages are set at their usual size, in `room`, and drawn this much larger.
  double enlargement;
};

// One part for each page that the passages fill.
std::vector<BookPart> flowed_parts(std::vector<Passage> passages, const PlainPage& plain, Heading::Kind kind);

}  // namespace stereoatlas
