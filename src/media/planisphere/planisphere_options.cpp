#include "media/planisphere/planisphere_options.h"

namespace stereoatlas {

void declare(Keys& keys, PlanisphereOptions& o) {
  keys.add("diameter", o.diameter, "Of the wheel.")
      .range(100, 2000)
      .word("auto")
      .default_text("as large as the paper allows");
  keys.add("color", o.color, "Of the cover.").default_text("dark blue, or without colors the ground's");
}

}  // namespace stereoatlas
