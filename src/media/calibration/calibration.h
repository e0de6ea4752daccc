#pragma once

#include "media/mount.h"

namespace stereoatlas {

// A page for choosing inks and depth, with the one plate at its foot as a trial of the present ones.
struct CalibrationMount final : Mount {
  bool options = false;  // the key is only a switch

  void check(const Layout& layout, const YamlNode& map) const override;
  bool has_lesson() const override { return false; }
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

}  // namespace stereoatlas
