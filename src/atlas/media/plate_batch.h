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
  bool starts_on_left = false;  // on an even page
};

// Covers all the plates, in order. They, the book and the sources must outlive the batches.
std::vector<PlateBatch> batch_plates(std::span<const PlateEntry> plates, const BookOptions& book,
                                     const BookSources& sources);

PlateScene scene_of(const PlateEntry& entry, const BookSources& sources);

// Whether a label prints a name, whole or without its constellation or component letter.
bool label_mentions(std::string_view label, std::string_view name);

// Adds the stars that a picture names. `square_of` gives the grid square of a star of the scene, or with
// kNoStar that of a label.
void add_labeled_stars(std::vector<LabeledStar>& named, const PlateScene& plate, const Picture& picture,
                       const std::function<std::string(StarIndex, const Spot&)>& square_of);

// Lists a printed plate in `pages`.
void record_plate(Pages& pages, PlateReport report, const PlateScene& plate, const Picture& picture);

}  // namespace stereoatlas
