#include "render/project/seen_tints.h"

namespace stereoatlas {

SeenTint look_at_tint(const Tint& tint, const SkyChart& sky, std::optional<Millimeters> back,
                      Millimeters bleed) {
  // The window cuts a tint, so it must not stand before the paper.
  const Millimeters shift = back && !tint.in_paper ? std::max(*back, 0_mm) / 2 : 0_mm;
  const auto moved = [](PaperArea area, Millimeters by) {
    for (std::vector<PaperPoint>& outline : area) {
      for (PaperPoint& point : outline) point.x += by.value;
    }
    return area;
  };
  SeenTint seen{&tint};
  for (const SkyArea& level : tint.levels) {
    PaperArea area = project_area(level, sky, shift + bleed + 1_mm);
    if (back) seen.levels[index_of(Eye::right)].push_back(moved(area, shift));
    seen.levels[index_of(Eye::left)].push_back(moved(std::move(area), -shift));
  }
  return seen;
}

}  // namespace stereoatlas
