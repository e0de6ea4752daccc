#pragma once

#include <cstdint>

#include "core/geometry/frames.h"

namespace stereoatlas::test {

// Seeded random numbers (SplitMix64) that are the same with every standard library.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  double between(double low, double high) {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return low + (high - low) * static_cast<double>((bits ^ (bits >> 31)) >> 11) * 0x1p-53;
  }
  int below(int count) { return static_cast<int>(between(0, count)); }
  Angle angle() { return degrees(between(-180, 180)); }
  Vec3 direction() { return direction_of({angle(), Angle(std::asin(between(-1, 1)))}); }
  SpacePoint in_ball(double radius) {
    const Vec3 way = direction();
    return kOrigin + way * (radius * std::cbrt(between(0, 1)));
  }

 private:
  std::uint64_t state_;
};

}  // namespace stereoatlas::test
