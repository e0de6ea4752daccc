#include "layers/guides/guide.h"
#include "plate/kinds.h"
#include "plate/plate_scene.h"
#include "system/extensions/extended_job.h"

namespace stereoatlas {
namespace {

// A small orbit about a place, with a name below it.
class OrbitGuide final : public Guide {
  void declare_own(Keys& keys) override {
    keys.add("at", at_, "Its center.").required();
    keys.add("label", label_, "Its name.");
  }

  void add_to_scene(PlateScene& plate) const override {
    const SpacePoint center = plate.locate(at_);
    Curve orbit{.role = Role::route, .color = color};
    for (int turn = 0; turn <= 360; turn += 10)
      orbit.points.push_back(center + Vec3{0.1, 0.05, 0} * cos(degrees(turn)) +
                             Vec3{0, 0, 0.1} * sin(degrees(turn)));
    plate.scene.scenery.curves.push_back(orbit);
    plate.scene.scenery.notes.push_back(
        {.at = center - Vec3{0, 0, 2}, .text = label_, .role = NoteRole::place});
  }

  Place at_;
  std::string label_;
};

const bool kOrbit = add_kind<Guide, OrbitGuide>("orbit", "An orbit.");

using CurveLayer = test::ExtendedJob;

TEST_F(CurveLayer, ComesOutInStereoAsAnAnaglyphAndInTheWebMap) {
  const std::string keys = "guides: [orbit: {at: [-1, 6, 2], label: Wanderer, color: '#ff0000'}]";
  expect_everywhere_at(keys, {-1, 6, 2});
  EXPECT_EQ(test::run(folder, "pdftotext -raw out.pdf - | grep -o Wanderer | wc -l").out, "2\n");
  EXPECT_NE(test::read_file(folder.path("map.html")).find(R"("text":"Wanderer")"), std::string::npos);
}

TEST_F(CurveLayer, ComesOutInEveryViewAndWarp) {
  for (const std::string& plate : other_plates())
    EXPECT_GT(
        red_area(
            "guides: [orbit: {at: Alef, color: '#ff0000'}], style: {star_color: black, star_size: 0.1mm}, " +
            plate),
        0.5)
        << plate;
}

}  // namespace

}  // namespace stereoatlas
