#pragma once

#include "media/mount.h"
#include "media/screen/packing.h"

namespace stereoatlas {

// A plate as the one or two images that a display takes.
struct ScreenMount final : Mount {
  ScreenOptions options;

  void check(const Layout& layout, const YamlNode& map) const override;
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

}  // namespace stereoatlas
