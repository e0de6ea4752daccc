#pragma once

#include "media/layout.h"
#include "media/plate_entry.h"

namespace stereoatlas {

// Makes the plate's chart the wheel of a planisphere.
struct StarWheel final : Technique {
  void settle_layout(Layout& layout, const YamlNode& map) const override;
  void settle_plate(PlateEntry& entry, const YamlNode& map) const override;
};

}  // namespace stereoatlas
