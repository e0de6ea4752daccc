#pragma once

#include <functional>
#include <string>
#include <vector>

#include "atlas/matter/matter_options.h"
#include "drawing/sheet.h"
#include "filter/selection.h"
#include "layout/paper_options.h"
#include "page/plate_entry.h"
#include "page/plate_report.h"
#include "scene/scene.h"
#include "sky/builtin/constellations.h"

namespace stereoatlas {

struct BookOptions {
  std::string title, author;
  PaperOptions paper;
  FontOptions font;
  Language language;
  std::vector<PlateEntry> plates;  // as the job lists them: a series is one entry
  std::vector<MatterOptions> front, back;
  Located<int> max_pages{5000};
};

// What a book is made from. It must outlive the book's tasks.
struct BookSources {
  // The merged catalogs that a selection's `from` names. Any thread may call it.
  std::function<StarTable(const SelectionOptions&)> stars_for;
  StarTable builtin;
  Constellations constellations;
  FontSet fonts;
};

// A star that a plate names.
struct LabeledStar {
  Row row = 0;
  std::string label;
  std::string square;         // such as "B3"; empty if the plate has no grid squares
  bool is_companion = false;  // the label names its system
  bool is_guide = false;      // the row is one of deep_sky_objects()
};

// What one plate prints, as `stars --plate` and `links --plate` list it.
struct PlateContents {
  StarSource source;        // at the plate's epoch, and seen from its observer
  std::vector<Row> rows;    // the stars in view, ascending
  std::vector<Link> links;  // their ends are rows of the source
  std::vector<LabeledStar> named;
  std::vector<Route> routes;  // their legs' ends are rows too
  SpacePoint center;          // of the selection, in the plate's frame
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
  bool is_slow = false;  // beside most pages, as a sky chart is
};

struct BookPlan {
  std::vector<PageTask> tasks;  // in page order
  // The pages that `tasks` leave out: the index, all after it, and contents that list those. It may be called
  // once, and is cheap if the tasks have been made. Empty if the book has no index.
  std::function<std::vector<PageTask>()> late_tasks;
};

// The pages as they are read. The options must outlive the plan.
BookPlan plan_pages(const BookOptions& options, const BookSources& sources);
// The sheets as they are printed, which differ for a booklet, a poster or a bleed.
BookPlan plan_book(const BookOptions& options, const BookSources& sources);

}  // namespace stereoatlas
