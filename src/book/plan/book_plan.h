#pragma once

#include <functional>
#include <vector>

#include "book/book_options.h"

namespace stereoatlas {

// A run of pages that is made in one piece, on any thread. `make` throws an Error for a plate's mistakes.
struct PageTask {
  int first_page = 1;
  int page_count = 1;
  std::function<Pages()> make;
  int plate_count = 0;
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

// `number` counts the plates from 1, as the report lists them. Throws an Error if there is no such plate.
PlateContents plate_contents(const BookOptions& book, const BookSources& sources, int number);

}  // namespace stereoatlas
