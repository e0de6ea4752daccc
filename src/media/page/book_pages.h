#pragma once

#include "media/mount.h"
#include "media/plate_batch.h"

namespace stereoatlas {

// Two facing pages: the flat key and the notes on the left, and the stereo picture on the right.
struct SpreadMount final : Mount {
  bool options = false;  // the key is only a switch

  void check(const Layout& layout, const YamlNode& map) const override;
  bool is_page() const override { return true; }
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

// One page of the book, with the first of the plates and those after it that share its page.
PlateBatch book_page_batch(std::span<const PlateEntry> plates, const Publication& book,
                           const BookSources& sources);

}  // namespace stereoatlas
