#include "import/recognize/healpix.h"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "core/geometry/frames.h"

namespace stereoatlas::reading {

std::optional<Vec3> direction_of_gaia_source(std::string_view source_id) {
  constexpr unsigned kLevel = 12;
  source_id.remove_prefix(source_id.rfind(' ') + 1);
  std::uint64_t number = 0;
  const char* const end = source_id.data() + source_id.size();
  if (source_id.size() < 10 || std::from_chars(source_id.data(), end, number).ptr != end) return std::nullopt;
  const std::uint64_t cell = number >> 35U;
  const std::uint64_t face = cell >> (2 * kLevel);
  if (number == 0 || face >= 12) return std::nullopt;
  // The cell's bits alternate between the two sides of its face, which here run from 0 to 1.
  double east = 0.5;
  double west = 0.5;
  for (unsigned bit = 0; bit < kLevel; ++bit) {
    east += static_cast<double>((cell >> (2 * bit) & 1U) << bit);
    west += static_cast<double>((cell >> (2 * bit + 1) & 1U) << bit);
  }
  east /= 1U << kLevel;
  west /= 1U << kLevel;
  const std::uint64_t belt = face / 4;
  // From 0 at the north pole to 4 at the south pole.
  const double ring = static_cast<double>(belt) + 2 - east - west;
  const double from_pole = std::min({ring, 4 - ring, 1.0});
  const double height =
      from_pole < 1 ? std::copysign(1 - from_pole * from_pole / 3, 2 - ring) : (2 - ring) * 2 / 3;
  const auto middle = static_cast<double>(face % 4 * 2 + (belt == 1 ? 0 : 1));
  return direction_of(
      {degrees(45 * (middle + (east - west) / from_pole)), degrees(std::asin(height) * 180 / kPi)});
}

}  // namespace stereoatlas::reading
