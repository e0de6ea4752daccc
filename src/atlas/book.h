#pragma once

#include <functional>
#include <string>
#include <vector>

#include "catalog/constellations.h"
#include "drawing/sheet.h"
#include "filter/selection.h"
#include "layout/paper_options.h"
#include "page/plate_entry.h"
#include "page/plate_report.h"

namespace stereoatlas {

struct BookOptions {
  std::string title;
  PaperOptions paper;
  FontOptions font;
  std::vector<PlateEntry> plates;
};

// What a book is made from. It must outlive the book's tasks.
struct BookSources {
  // The merged catalogs that a selection's `from` names. Any thread may call it.
  std::function<StarTable(const SelectionOptions&)> stars_for;
  StarTable builtin;
  Constellations constellations;
  FontSet fonts;
};

// What one plate prints, as `stars --plate` and `links --plate` list it.
struct PlateContents {
  StarSource source;        // at the plate's epoch, and seen from its observer
  std::vector<Row> rows;    // the stars in view, ascending
  std::vector<Link> links;  // their ends are rows of the source
};

struct Pages {
  std::vector<Sheet> sheets;
  std::vector<PlateReport> plates;
  std::vector<PlateContents> contents;  // one for each of `plates`
  Diagnostics warnings;
};

// A run of pages that is made in one piece, on any thread. `make` throws an Error for a plate's mistakes.
struct PageTask {
  int first_page = 1;
  int page_count = 1;
  std::function<Pages()> make;
  int plate_count = 0;
};

// The tasks in page order. The options must outlive them.
std::vector<PageTask> plan_book(const BookOptions& options, const BookSources& sources);

}  // namespace stereoatlas
