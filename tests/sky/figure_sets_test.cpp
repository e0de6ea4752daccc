#include "sky/builtin/figure_sets.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "import/builtin_catalogs.h"

namespace stereoatlas {
namespace {

std::set<std::uint32_t> hip_numbers_in(const HipLines& figure) {
  std::set<std::uint32_t> numbers;
  for (const auto& [from, to] : figure) numbers.insert({from, to});
  return numbers;
}

TEST(FigureSets, NoLineEndsOnAFaintNeighborOfABrightStar) {
  const StarTable stars = read_builtin_stars();
  const std::span<const double> mag = stars.mag(), hip = stars.numbers("hip");
  const std::span<const Vec3> ways = stars.directions();
  std::vector<Row> bright = all_rows(stars.size());
  std::erase_if(bright, [&](Row row) { return !(mag[row] < 5.5 && hip[row] > 0); });
  const double near = cos(degrees(0.5));
  const auto check = [&](const std::string& name, const HipLines& figure) {
    const std::set<std::uint32_t> own = hip_numbers_in(figure);
    EXPECT_TRUE(!own.empty() || name.starts_with("rey ")) << name;  // he left out some faint ones
    for (const std::uint32_t number : own) {
      const Row row = stars.find_hip(number).value_or(kNoRow);
      ASSERT_NE(row, kNoRow) << name << " " << number;
      for (const Row other : bright) {
        if (mag[other] > mag[row] - 1 || dot(ways[row], ways[other]) < near) continue;
        EXPECT_TRUE(own.contains(static_cast<std::uint32_t>(hip[other])))
            << name << ": " << number << " beside " << stars.name(other);
      }
    }
  };
  for (const FigureSet& set : kFigureSets) {
    for (const Constellation& one : constellations_of(set).all)
      check(std::string(set.name) + " " + one.name, one.figure);
  }
  for (const Asterism& one : asterisms()) check(one.names.front(), one.figure);
}

TEST(FigureSets, OrionAndPiscesBendAtTheirBayerStars) {
  const Constellations sky = read_builtin_constellations();
  const std::set<std::uint32_t> orion = hip_numbers_in(sky.find("Orion")->figure);
  const std::set<std::uint32_t> pisces = hip_numbers_in(sky.find("Pisces")->figure);
  EXPECT_TRUE(orion.contains(22797) && !orion.contains(22730));
  EXPECT_TRUE(pisces.contains(3786) && !pisces.contains(3760));
}

TEST(Asterisms, AreFoundByTheirUsualNames) {
  const Asterism* dipper = find_asterism("Big Dipper");
  ASSERT_NE(dipper, nullptr);
  EXPECT_EQ(hip_numbers_in(dipper->figure),
            (std::set<std::uint32_t>{53910, 54061, 58001, 59774, 62956, 65378, 67301}));
  for (const char* name : {"the Plough", "plow", "big_dipper", "Charles’s Wain"})
    EXPECT_EQ(find_asterism(name), dipper) << name;
  EXPECT_EQ(find_asterism("Orion"), nullptr);
  EXPECT_EQ(find_asterism(""), nullptr);
}

}  // namespace
}  // namespace stereoatlas
