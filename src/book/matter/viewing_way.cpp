#include "book/matter/viewing_way.h"

#include "media/medium_for.h"
#include "media/mount.h"

namespace stereoatlas {

std::optional<ViewingWay> viewing_way(const Layout& layout) {
  if ((layout.mount && !layout.mount->is_page()) || !layout.techniques.empty() || layout.color_by_depth)
    return {};
  using enum FrameEye;
  if (layout.glasses && layout.frames == std::vector{both}) return ViewingWay::anaglyph;
  // A pair without the dots is meant for a stereoscope.
  if (!layout.fusion_dots) return {};
  if (layout.frames == std::vector{left, right}) return ViewingWay::parallel;
  if (layout.frames == std::vector{right, left}) return ViewingWay::cross;
  return {};
}

bool needs_lesson(const Layout& layout) {
  return (layout.is_stereo() || layout.color_by_depth) && (!layout.mount || layout.mount->has_lesson());
}

const PlateEntry* typical_stereo_plate(std::span<const PlateEntry> plates) {
  const PlateEntry* typical = nullptr;
  for (const PlateEntry& entry : plates) {
    if (!needs_lesson(entry.layout)) continue;
    if (typical == nullptr) typical = &entry;
    const std::optional<ViewingWay> way = viewing_way(entry.layout);
    if (!way || way != viewing_way(typical->layout) || entry.layout.glasses != typical->layout.glasses)
      return nullptr;
    if (ground_of(*typical) == Ground::black && ground_of(entry) == Ground::white) typical = &entry;
  }
  return typical;
}

}  // namespace stereoatlas
