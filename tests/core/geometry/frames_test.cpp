#include "core/geometry/frames.h"

#include <gtest/gtest.h>

#include "support/paths.h"
#include "support/reference.h"

namespace stereoatlas {
namespace {

TEST(Frames, MatchAstropyToAnArcsecond) {
  for (const auto& row : test::read_reference(test::source_path("tests/reference/frames.csv"))) {
    const auto direction = [&](const char* lon, const char* lat) {
      return direction_of({degrees(row.number(lon)), degrees(row.number(lat))});
    };
    const Vec3 icrs = direction("ra", "dec");
    const Angle arcsecond = degrees(1.0 / 3600);
    EXPECT_LT(angle_between(frame_from_icrs(Frame::galactic) * icrs, direction("galactic_l", "galactic_b")),
              arcsecond);
    EXPECT_LT(
        angle_between(frame_from_icrs(Frame::ecliptic) * icrs, direction("ecliptic_lon", "ecliptic_lat")),
        arcsecond);
  }
}

TEST(Frames, LongitudeIsNeverNegative) { EXPECT_NEAR(in_degrees(lon_lat_of({1, -1, 0}).lon), 315, 1e-12); }

}  // namespace
}  // namespace stereoatlas
