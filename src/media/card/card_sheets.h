#pragma once

#include "media/card/card.h"
#include "media/mount.h"

namespace stereoatlas {

// Plates with the same card make a set. Each batch is one sheet of them, with its back if they have backs.
struct CardMount final : Mount {
  CardOptions options;

  void check(const Layout& layout, const YamlNode& map) const override;
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

}  // namespace stereoatlas
