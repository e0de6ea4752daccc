#pragma once

#include "keys/keys.h"
#include "media/layout.h"
#include "projection/table_eyes.h"
#include "render/paint/picture.h"

namespace stereoatlas {

// The scene stands on a sheet that lies on a table.
struct Phantogram final : Technique {
  TableEyes options;

  void settle_plate(PlateEntry& entry, const YamlNode& map) const override;
  void adjust(Medium& medium, const PlateEntry& entry, Size frame) const override;
  void fill_advice(std::string& advice, const Language& language) const override;
  Box note(const Typography& type, Size picture) const override;
};

void declare(Keys& keys, TableEyes& o);

}  // namespace stereoatlas
