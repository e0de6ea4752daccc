#pragma once

#include <optional>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"
#include "media/mount.h"

namespace stereoatlas {

struct PlanisphereOptions {
  std::optional<Millimeters> diameter;  // of the wheel; else as large as the paper allows
  std::optional<Color> color;           // of the cover; else by the theme
};

void declare(Keys& keys, PlanisphereOptions& o);

// Two sheets for each plate: the star wheel with the steps of assembly, and its cover.
struct PlanisphereMount final : Mount {
  PlanisphereOptions options;

  void check(const Layout& layout, const YamlNode& map) const override;
  bool has_lesson() const override { return false; }
  std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                  const BookSources& sources) const override;
};

}  // namespace stereoatlas
