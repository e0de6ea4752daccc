#include "book/plan/plate_contents.h"

#include <fmt/format.h>

#include "book/plan/book_plan.h"
#include "core/text/text.h"

namespace stereoatlas {

PlateContents plate_contents(const BookOptions& book, const BookSources& sources, int number) {
  int passed = 0;
  for (const BookPlan plan = plan_pages(book, sources); const PageTask& task : plan.tasks) {
    if (number > passed && number <= passed + task.plate_count)
      return task.make().contents.at(number - passed - 1);
    passed += task.plate_count;
  }
  throw Error({}, fmt::format("there is no plate {}: the job has {}", number, count_of(passed, "plate")),
              "Plates count from 1.");
}

}  // namespace stereoatlas
