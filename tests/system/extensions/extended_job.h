#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "core/geometry/space.h"
#include "pipeline/run.h"
#include "support/raster.h"
#include "system/web_map/browser.h"

namespace stereoatlas {

namespace test {

// Each file of this folder adds a kind that the program does not have, with one line and no other change.
// That this can be done is what keeps the design open. Jobs run in this process, which has those kinds.
class ExtendedJob : public testing::Test {
 protected:
  // From 20 pc away along +y, with the paper at the origin.
  static constexpr const char* kCamera =
      "camera: {from: [0, -20, 0], at: [0, 0, 0], fov: 40}, stereo: {base: 0.5pc, window: 20pc}, ";

  JobResult build(const std::string& keys, const std::string& output) const {
    folder.write(
        "stars.csv",
        "name,x,y,z,mag,heat,age,iron\nAlef,2,4,-1,1,10,7,0\nBet,-4,-2,3,2,30,1,5\nGimel,4,3,4,3,50,9,20\n"
        "Dalet,-4,1,-4,4,,2,2\n");
    const std::string job = folder.write(
        "job.yaml",
        "catalogs: {own: {path: stars.csv, unit: pc}}\nplates: [{labels: none, furniture: none, " + keys +
            "}]");
    const auto ignore = [](auto...) {};
    const JobResult result = stereoatlas::Run({job}, {.output = folder.path(output), .force = true})
                                 .run_job(0, {ignore, ignore, ignore});
    EXPECT_EQ(result.error, "") << keys;
    return result;
  }

  // By the pinhole formula, in halves of the frame's shorter side. `eye` is -1 for the left, and 1 for the
  // right.
  static Vec2 seen(Vec3 place, int eye) {
    const double depth = place.y + 20;
    return Vec2{place.x / depth + eye * 0.25 * (1 / 20.0 - 1 / depth), place.z / depth} / tan(degrees(20));
  }

  // Something red and small must be centered on the place: in a pair, in an anaglyph and in the web map.
  void expect_everywhere_at(const std::string& keys, Vec3 place) const {
    for (const std::string layout : {"parallel", "anaglyph"}) {
      const std::vector<FrameReport> frames =
          build(kCamera + keys + ", layout: " + layout, "out.pdf").plates.at(0).report.frames;
      const Raster page = Raster::of_pdf(folder.path("out.pdf"), 1, 200);
      for (const int eye : {-1, 1}) {
        const FrameReport& frame = eye < 0 ? frames.front() : frames.back();
        const PaperPoint expected = frame.center + seen(place, eye) * (frame.size.shorter() / 2);
        // The left eye's red lens sees the red light that the ink takes away.
        const bool is_red_lens = layout == "anaglyph" && eye < 0;
        const auto found = page.centroid(
            expected, 4_mm, [&](Pixel pixel) { return (is_red_lens ? pixel.r : pixel.b) < 200 ? 1.0 : 0.0; });
        ASSERT_TRUE(found) << layout << eye;
        EXPECT_LT(length(*found - expected), 0.15) << layout << eye;
      }
    }
    build(kCamera + keys, "map.html");
    if (lacks_chromium(folder)) return;
    double least = kInfinity;
    const nlohmann::json dots = run_in_map(folder, "return user.view().dots;");
    for (const auto& dot : dots) least = std::min(least, length(Vec2{dot[0], dot[1]} - seen(place, 0)));
    EXPECT_LT(least, 0.005) << dots;
  }

  // In square millimeters, on a flat plate.
  double red_area(const std::string& keys) const {
    build("layout: flat, " + keys, "out.pdf");
    return Raster::of_pdf(folder.path("out.pdf"), 1, 100).ink_area({1, 1, 209, 296}, [](Pixel pixel) {
      return pixel.r > 200 && pixel.g < 100 && pixel.b < 100 ? 1.0 : 0.0;
    });
  }

  // Other views, and each way of warping.
  static std::vector<std::string> other_plates() {
    return {"sky: Alef",
            "sky: {projection: hammer}",
            "sky: {site: Quito, time: 2027-01-15 22:00}",
            "camera: {projection: cabinet}",
            "warp: [box: [[-3, -3, -1], [3, 3, 1]]]",
            "warp: [affine: {rotate: 30, scale: 0.7}]",
            "warp: [quad: [[0, 0], [1, 0], [0.8, 1], [0.2, 1]]]",
            "warp: [anamorphic: cylinder]"};
  }

  TempFolder folder;
};

}  // namespace test

}  // namespace stereoatlas
