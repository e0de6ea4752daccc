#pragma once

#include "media/mount.h"
#include "media/planisphere/planisphere_options.h"

namespace stereoatlas {

// Two sheets for each plate: the star wheel with the steps of assembly, and its cover.
struct PlanisphereMount final : Mount {
  PlanisphereOptions options;

  void check(const Layout& layout, const YamlNode& map) const override;
  bool has_lesson() const override { return false; }
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

}  // namespace stereoatlas
