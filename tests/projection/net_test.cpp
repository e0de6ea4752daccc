#include "projection/net.h"

#include <gtest/gtest.h>

#include "support/dice.h"

namespace stereoatlas {
namespace {

class Net : public testing::TestWithParam<std::tuple<GlobeShape, GlobeSide>> {
 protected:
  static constexpr Rect kRoom{-130, -80, 130, 80};
  const bool is_cube = std::get<0>(GetParam()) == GlobeShape::cube;
  const std::vector<SkyChart> faces = net_faces({std::get<0>(GetParam()), std::get<1>(GetParam())}, true,
                                                centered_on({degrees(40), degrees(25)}), kOrigin, kRoom);
  const std::vector<NetEdge> edges = net_edges(faces);
};

TEST_P(Net, SidesThatAreGluedShowTheSameSkyAllAlong) {
  ASSERT_EQ(faces.size(), is_cube ? 6U : 20U);
  ASSERT_EQ(edges.size(), is_cube ? 12U : 30U);
  EXPECT_EQ(std::ranges::count_if(edges, &NetEdge::is_fold), std::ssize(faces) - 1);
  for (const auto& [first, second] : edges) {
    EXPECT_NEAR(length(first.to - first.from), length(second.to - second.from), 1e-9);
    for (const double share : {0.0, 0.13, 0.5, 0.8}) {
      const SpacePoint star = kOrigin + faces[first.face].direction_at(lerp(first.from, first.to, share));
      EXPECT_LT(length(faces[second.face].project(star).point - lerp(second.to, second.from, share)), 1e-6);
    }
  }
}

TEST_P(Net, EveryStarIsOnOneFace) {
  test::Dice dice(6);
  for (int i = 0; i < 500; ++i) {
    const SpacePoint star = kOrigin + dice.direction();
    const auto shows = [&](const SkyChart& face) {
      return face.sees(star) && face.window.inset(face.project(star).point) > 0;
    };
    EXPECT_EQ(std::ranges::count_if(faces, shows), 1);
  }
}

// Right and up on the paper, crossed, point at the reader.
TEST_P(Net, ThePrintFacesItsReader) {
  for (const SkyChart& face : faces) {
    const PaperPoint middle = face.window.box().center();
    const Vec3 outward = face.direction_at(middle);
    const Vec3 to_reader = cross(face.direction_at(middle + Vec2{1, 0}) - outward,
                                 face.direction_at(middle + Vec2{0, 1}) - outward);
    EXPECT_EQ(dot(to_reader, outward) > 0, std::get<1>(GetParam()) == GlobeSide::outside);
  }
}

TEST_P(Net, TabsLieOnThePaperAndClearOfTheFaces) {
  for (const NetEdge& edge : edges) {
    if (edge.is_fold()) continue;
    for (const PaperPoint corner : edge.tab()) {
      EXPECT_TRUE(kRoom.grown(0.001_mm).contains(corner));
      for (const SkyChart& face : faces) EXPECT_LT(face.window.inset(corner), 1e-6);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Globes, Net,
                         testing::Combine(testing::Values(GlobeShape::cube, GlobeShape::icosahedron),
                                          testing::Values(GlobeSide::outside, GlobeSide::inside)));

}  // namespace
}  // namespace stereoatlas
