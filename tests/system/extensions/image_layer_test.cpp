#include "layers/guides/guide.h"
#include "plate/kinds.h"
#include "plate/plate_scene.h"
#include "system/extensions/extended_job.h"

namespace stereoatlas {
namespace {

// A red square of 3 mm at a star.
class FlagGuide final : public Guide {
  void declare_own(Keys& keys) override { keys.add("at", at_, "The star.").required(); }

  void add_to_scene(PlateScene& plate) const override {
    std::vector<std::uint8_t> pixels;
    for (int i = 0; i < 64; ++i) pixels.insert(pixels.end(), {255, 0, 0});
    plate.scene.scenery.markers.push_back(
        {.at = plate.locate(at_),
         .image = Image{Rect::around({}, {3, 3}), 8, 8, 3, share(std::move(pixels))}});
  }

  Place at_;
};

const bool kFlag = add_kind<Guide, FlagGuide>("flag", "A flag at a star.");

using ImageLayer = test::ExtendedJob;

TEST_F(ImageLayer, ComesOutInStereoAsAnAnaglyphAndInTheWebMap) {
  // The star is not selected, so only the image can be found there.
  expect_everywhere_at("stars: {where: mag > 1}, guides: [flag: {at: Alef}]", {2, 4, -1});
}

TEST_F(ImageLayer, CoversItsStarInEveryViewAndWarp) {
  const std::string keys = "guides: [flag: {at: Alef}], style: {star_color: black}, ";
  EXPECT_NEAR(red_area(keys + "camera: auto"), 9, 2);
  for (const std::string& plate : other_plates()) EXPECT_GT(red_area(keys + plate), 3) << plate;
  EXPECT_EQ(red_area("guides: [flag: {at: Alef}], style: mono"), 0);
}

TEST_F(ImageLayer, ComesOutInEveryFormat) {
  const std::string keys = "guides: [flag: {at: Alef}], style: {star_color: black}, layout: flat";
  build(keys, "out.svg");
  ASSERT_EQ(test::run(folder, "rsvg-convert -b white -d 300 -p 300 out.svg -o svg.png").status, 0);
  build(keys, "out.png");
  for (const char* name : {"svg.png", "out.png"}) {
    EXPECT_NEAR(test::Raster::of_png(folder.path(name), 300, 297_mm)
                    .ink_area({1, 1, 209, 296},
                              [](test::Pixel pixel) {
                                return pixel == test::Pixel{255, 0, 0} ? 1.0 : 0.0;
                              }),
                9, 1)
        << name;
  }
}

}  // namespace

}  // namespace stereoatlas
