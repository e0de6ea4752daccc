#include "atlas/book.h"

#include "atlas/plate_batch.h"
#include "atlas/series.h"

namespace stereoatlas {

std::vector<PageTask> plan_book(const BookOptions& options, const BookSources& sources) {
  std::vector<PageTask> tasks;
  int page = 1;
  const auto plates = share(expand_plates(options, sources));
  for (PlateBatch& batch : batch_plates(*plates, options, sources)) {
    tasks.push_back({page, batch.page_count,
                     [plates, make = std::move(batch.make), page] { return make(page); },
                     static_cast<int>(batch.plates.size())});
    page += batch.page_count;
  }
  return tasks;
}

}  // namespace stereoatlas
