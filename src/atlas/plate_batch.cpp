#include "atlas/plate_batch.h"

#include "atlas/book_pages.h"
#include "atlas/calibration_batch.h"
#include "atlas/card_sheets.h"
#include "atlas/reel_sheets.h"
#include "atlas/screen_pages.h"

namespace stereoatlas {
namespace {

// The first plate's layout chooses, by the section that it has.
std::vector<PlateBatch> next_batches(std::span<const PlateEntry> plates, const BookOptions& book,
                                     const BookSources& sources) {
  const LayoutOptions& layout = plates.front().layout;
  if (layout.card) return card_batches(plates, *layout.card, book, sources);
  if (layout.reel) return reel_batches(plates, book, sources);
  if (layout.screen) return {screen_batch(plates, *layout.screen, sources)};
  if (layout.calibration) return {calibration_batch(plates.first(1), book, sources)};
  return {book_page_batch(plates, book, sources)};
}

}  // namespace

std::vector<PlateBatch> batch_plates(std::span<const PlateEntry> plates, const BookOptions& book,
                                     const BookSources& sources) {
  std::vector<PlateBatch> batches;
  while (!plates.empty()) {
    for (PlateBatch& batch : next_batches(plates, book, sources)) {
      plates = plates.subspan(batch.plates.size());
      batches.push_back(std::move(batch));
    }
  }
  return batches;
}

PlateScene scene_of(const PlateEntry& entry, const BookSources& sources) {
  return prepare_plate(entry.plate, sources.stars_for(entry.plate.stars), sources.builtin,
                       sources.constellations);
}

void record_plate(Pages& pages, PlateReport report, const PlateScene& plate, const Picture& picture) {
  const std::vector<Row>& rows = plate.scene.rows;
  PlateContents contents{plate.scene.source};
  for (const SeenStar& seen : picture.stars) contents.rows.push_back(rows[seen.star]);
  for (const Link& link : picture.links)
    contents.links.push_back({rows[link.from], rows[link.to], link.length});
  pages.plates.push_back(std::move(report));
  pages.contents.push_back(std::move(contents));
}

}  // namespace stereoatlas
