#pragma once

#include <functional>
#include <memory>

#include "drawing/sheet.h"
#include "typeset/typography.h"

// Lines of any kind that run down columns and over pages: text, tables, the contents, the index.
namespace stereoatlas {

// One line. It is measured when the book is planned, and drawn only when its page is made.
struct Strip {
  Millimeters height;
  std::function<void(Sheet&, PaperPoint upper_left)> draw;  // empty for a space, which no column starts with
  bool keeps_next = false;                                  // as a heading, which never ends a column
  Millimeters give{};  // the most room that may be added below it, to bring a page's end down to its foot
};

struct ColumnGrid {
  int count = 1;
  Millimeters width, gutter{8};

  // `count` columns that fill the room.
  static ColumnGrid across(Millimeters room, int count);
  // As many as are at least `narrowest` wide, and one if none is.
  static ColumnGrid fitting(Millimeters room, Millimeters narrowest);
};

// Strips under one title. A passage starts below the one before it if the page has room.
struct Passage {
  std::string title;         // for the contents and the bookmarks; may be empty
  Strip opening, reopening;  // across all the columns: on its first page, and on the later ones
  Strip column_head;
  ColumnGrid columns;
  std::vector<Strip> strips;
  Millimeters indent{};   // of all of it
  bool is_whole = false;  // it would rather start a page than be split
};

class Flow {
 public:
  Flow(std::vector<Passage> passages, Size room);

  int page_count() const { return static_cast<int>(pages_.size()); }
  // Pages count from 0.
  const std::vector<std::string>& titles_on(int page) const { return pages_[page].titles; }
  // The flow's origin is at its upper left.
  void draw(int page, Sheet& sheet, const Affine& sheet_from_flow) const;

 private:
  struct Placed {
    const Strip* strip;
    Vec2 offset;
    double give;  // of all that is above it
  };
  struct Page {
    std::vector<Placed> strips;
    std::vector<std::string> titles;
    double used = 0, give = 0;  // of its height
    bool is_whole = true;       // no passage on it is split, whose lines must be spaced as on its other pages
  };
  void add(const Passage& passage);

  std::shared_ptr<const std::vector<Passage>> passages_;
  Size room_;
  std::vector<Page> pages_;
};

void place_with_links(Sheet& sheet, Sheet part, const Affine& sheet_from_part);

Strip strip_of(Block block);

// A passage with its title and caption set, and no strips yet. `is_minor` is for a table, not a chapter.
Passage titled_passage(const std::string& title, std::string_view caption, const Typography& type,
                       Millimeters room, bool is_minor = false);

}  // namespace stereoatlas
