#include "projection/sky_map.h"

#include <array>

#include "projection/maps/maps.h"

namespace stereoatlas {

std::span<const SkyMap* const> sky_maps() {
  static constexpr std::array kAll{&maps::kStereographic, &maps::kOrthographic,    &maps::kEquidistant,
                                   &maps::kEqualArea,     &maps::kGnomonic,        &maps::kCylindrical,
                                   &maps::kMercator,      &maps::kEquirectangular, &maps::kAitoff,
                                   &maps::kHammer,        &maps::kMollweide};
  return kAll;
}

const SkyMap* find_sky_map(std::string_view name) {
  if (name == "fisheye") return &maps::kEquidistant;
  for (const SkyMap* map : sky_maps()) {
    if (map->name == name) return map;
  }
  return nullptr;
}

}  // namespace stereoatlas
