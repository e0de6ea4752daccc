#include <algorithm>

#include "layers/guides/guide.h"
#include "plate/kinds.h"
#include "plate/plate_scene.h"
#include "system/extensions/extended_job.h"
#include "table/star_builder.h"

namespace stereoatlas {
namespace {

// A tint over half a degree of the sky, about a direction.
class PatchGuide final : public Guide {
  void declare_own(Keys& keys) override { keys.add("toward", way_, "Its middle.").required(); }

  void add_to_scene(PlateScene& plate) const override {
    const auto [east, north] = sky_axes(unit(way_));
    SkyRing ring;
    for (int turn = 0; turn < 360; turn += 10)
      ring.push_back(unit(unit(way_) + (east * cos(degrees(turn)) + north * sin(degrees(turn))) * 0.005));
    plate.scene.scenery.tints.push_back(
        {.levels = {{.rings = {ring}}}, .color = rgb(0xFF0000), .strength = 9});
  }

  Vec3 way_;
};

const bool kPatch = add_kind<Guide, PatchGuide>("patch", "A patch of the sky.");

using AreaLayer = test::ExtendedJob;

TEST_F(AreaLayer, LiesBehindACamerasSceneOnPaperAndInTheWebMap) {
  const std::string keys = kCamera + std::string("guides: [patch: {toward: [-2, 20, 1]}], layout: flat");
  const Vec2 way = seen({-2, 0, 1}, 0);
  const FrameReport frame = build(keys, "out.pdf").plates.at(0).report.frames.at(0);
  const PaperPoint expected = frame.center + way * (frame.size.shorter() / 2);
  const auto found = test::Raster::of_pdf(folder.path("out.pdf"), 1, 200).centroid(expected, 4_mm);
  ASSERT_TRUE(found);
  EXPECT_LT(length(*found - expected), 0.15);

  build(keys, "map.html");
  if (test::lacks_chromium(folder)) return;
  const nlohmann::json dots = test::run_in_map(folder, "return user.view().dots;");
  EXPECT_TRUE(std::ranges::any_of(dots, [&](const auto& dot) {
    return length(Vec2{dot[0], dot[1]} - way) < 0.005;
  })) << dots;
}

}  // namespace

}  // namespace stereoatlas
