#include "atlas/plate_batch.h"

#include "atlas/book_pages.h"

namespace stereoatlas {

std::vector<PlateBatch> batch_plates(std::span<const PlateEntry> plates, const BookOptions& book,
                                     const BookSources& sources) {
  std::vector<PlateBatch> batches;
  while (!plates.empty()) {
    batches.push_back(book_page_batch(plates, book, sources));
    plates = plates.subspan(batches.back().plates.size());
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
