#pragma once

#include "book/plan/book_plan.h"

namespace stereoatlas {

// In place of plan_book(): a sheet for each plate, which holds its scene for the browser to draw.
// page/model.js declares the JSON's fields. The options and the sources must outlive the tasks.
BookPlan plan_web_map(const BookOptions& options, const BookSources& sources);

}  // namespace stereoatlas
