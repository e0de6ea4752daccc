#pragma once

#include <span>

#include "atlas/book.h"
#include "plate/picture.h"

namespace stereoatlas {

// Consecutive plates that are printed together: on one page, on a sheet of cards, on a reel.
struct PlateBatch {
  std::span<const PlateEntry> plates;
  int page_count = 1;
  std::function<Pages(int first_page)> make;
};

// Covers all the plates, in order. They, the book and the sources must outlive the batches.
std::vector<PlateBatch> batch_plates(std::span<const PlateEntry> plates, const BookOptions& book,
                                     const BookSources& sources);

PlateScene scene_of(const PlateEntry& entry, const BookSources& sources);

// Lists a printed plate in `pages`.
void record_plate(Pages& pages, PlateReport report, const PlateScene& plate, const Picture& picture);

}  // namespace stereoatlas
