#include "layers/figures/sky_areas.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/dice.h"

namespace stereoatlas {
namespace {

long level_at(const std::vector<SkyArea>& levels, Vec3 direction) {
  return std::ranges::count_if(levels, [&](const SkyArea& level) { return level.holds(direction); });
}

TEST(MilkyWay, HasItsCloudsAndHolesWhereTheSkyDoes) {
  const auto levels = milky_way_areas({1, 0, 0}, degrees(180), degrees(0.01));
  const auto at = [&](double l, double b) {
    return level_at(levels, icrs_from_frame(Frame::galactic) * direction_of({degrees(l), degrees(b)}));
  };
  EXPECT_EQ(at(1, -3.9), 5);   // Baade's Window
  EXPECT_GE(at(27, -2.5), 4);  // the Scutum Star Cloud
  EXPECT_EQ(at(180, 0), 1);
  EXPECT_EQ(at(302, -1), 0);  // the Coalsack
  EXPECT_EQ(at(0, 90), 0);
  EXPECT_EQ(at(0, -90), 0);
}

TEST(MilkyWay, IsTheSameInAFieldAsOnTheWholeSky) {
  const auto whole = milky_way_areas({1, 0, 0}, degrees(180), degrees(0.002));
  test::Dice dice(5);
  for (int round = 0; round < 30; ++round) {
    const Vec3 center =
        icrs_from_frame(Frame::galactic) * direction_of({dice.angle(), degrees(dice.between(-15, 15))});
    const Angle radius = degrees(dice.between(0.1, 20));
    const auto part = milky_way_areas(center, radius, degrees(0.002));
    EXPECT_LT(part[1].rings.size(), whole[1].rings.size() / 2);
    for (int i = 0; i < 10; ++i) {
      const Vec3 point = unit(center + dice.direction() * sin(radius));
      ASSERT_EQ(level_at(part, point), level_at(whole, point));
    }
  }
}

TEST(ConstellationAreas, ShareOutTheSky) {
  const Constellations sky = read_builtin_constellations();
  std::vector<SkyArea> areas;
  for (const Constellation& one : sky.all) areas.push_back(area_of_constellations(std::array{&one}, sky));
  test::Dice dice(88);
  for (int i = 0; i < 500; ++i) ASSERT_EQ(level_at(areas, dice.direction()), 1);

  const auto holds = [&](const char* name, double ra, double dec) {
    return area_of_constellations(std::array{sky.find(name)}, sky)
        .holds(direction_of({degrees(ra), degrees(dec)}));
  };
  EXPECT_TRUE(holds("UMi", 0, 90));
  EXPECT_TRUE(holds("Oct", 0, -90));
  EXPECT_TRUE(holds("Ori", 88.79, 7.41));    // Betelgeuse
  EXPECT_TRUE(holds("And", 2.10, 29.09));    // Alpheratz
  EXPECT_TRUE(holds("Ser", 236.07, 6.43));   // α Ser, in the head
  EXPECT_TRUE(holds("Ser", 275.33, -2.90));  // η Ser, in the tail
  EXPECT_FALSE(holds("Ser", 254.42, 9.38));  // κ Oph, between them
}

TEST(ConstellationAreas, JoinNeighborsWithoutALine) {
  const Constellations sky = read_builtin_constellations();
  EXPECT_EQ(area_of_constellations(std::array{sky.find("Ser")}, sky).rings.size(), 2U);
  EXPECT_EQ(area_of_constellations(std::array{sky.find("Ser"), sky.find("Oph")}, sky).rings.size(), 1U);
  std::vector<const Constellation*> all;
  for (const Constellation& one : sky.all) all.push_back(&one);
  EXPECT_TRUE(area_of_constellations(all, sky).holds({1, 0, 0}));
}

}  // namespace
}  // namespace stereoatlas
