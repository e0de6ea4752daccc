#pragma once

#include "keys/keys.h"
#include "media/layout.h"
#include "media/plate_entry.h"
#include "projection/globe_options.h"

namespace stereoatlas {

// Makes the plate a chart of the whole sky, on a net that folds into a globe.
struct GlobeNet final : Technique {
  GlobeOptions options;

  void settle_plate(PlateEntry& entry, const YamlNode& map) const override;
};

void declare(Keys& keys, GlobeOptions& o);

}  // namespace stereoatlas
