#pragma once

#include <functional>
#include <string>
#include <vector>

#include "atlas/plate_report.h"
#include "catalog/constellations.h"
#include "drawing/sheet.h"
#include "filter/selection.h"
#include "layout/paper_options.h"
#include "page/plate_entry.h"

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

struct Pages {
  std::vector<Sheet> sheets;
  std::vector<PlateReport> plates;
  Diagnostics warnings;
};

// A run of pages that is made in one piece, on any thread. `make` throws an Error for a plate's mistakes.
struct PageTask {
  int first_page = 1;
  int page_count = 1;
  std::function<Pages()> make;
};

// The tasks in page order. The options must outlive them.
std::vector<PageTask> plan_book(const BookOptions& options, const BookSources& sources);

}  // namespace stereoatlas
