#pragma once

#include "media/mount.h"
#include "media/reel/reel.h"

namespace stereoatlas {

// Consecutive plates fill reels. Each batch is a sheet of film and, if they are wanted, the two sheets of its
// masks.
struct ReelMount final : Mount {
  ReelOptions options;

  void check(const Layout& layout, const YamlNode& map) const override;
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

}  // namespace stereoatlas
