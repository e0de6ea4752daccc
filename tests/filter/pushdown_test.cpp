#include "filter/pushdown.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace stereoatlas {
namespace {

std::string random_survey() {
  std::mt19937 random(9);
  std::string text = "name,RA (deg),dec,parallax,vmag,ruwe,spect\n";
  for (int row = 0; row < 600; ++row) {
    text += "S" + std::to_string(row);
    for (const long value : {long(random() % 360), long(random() % 180) - 90, long(random() % 200) - 10,
                             long(random() % 12), long(random() % 4)})
      text += "," + (random() % 20 == 0 ? "" : std::to_string(value));
    text += random() % 2 == 0 ? ",G2\n" : ",K1\n";
  }
  return text;
}

std::vector<std::string> selected_names(const StarTable& stars, const StarQuery& query) {
  std::vector<std::string> names;
  for (const Row row : select_stars({stars, {}, query.frame}, query.selection, Unplaced::keep))
    names.push_back(stars.name(row));
  return names;
}

TEST(Pushdown, KeepsFewerRowsAndSelectsTheSameStars) {
  const std::string survey = random_survey();
  const StarTable whole = read_catalog_bytes(survey, {}).stars;
  std::vector<StarQuery> each{{{.around = Place{.point = {5, 0, 0}}, .within = 8_pc}}};
  for (const char* where :
       {"dist <= 10", "ruwe < 2 and (10pc > dist and spect like 'G*')", "absmag > 8 or not has(dist)",
        "z > 5 and b > 40", "parallax > 100 and not name in ['S1', 'S2']"})
    each.push_back({{.where = {{where}}}, Frame::galactic});
  std::vector<std::vector<StarQuery>> demands{{each[0], each[1]}, {each[2], each[4]}};
  for (const StarQuery& query : each) demands.push_back({query});
  for (const std::vector<StarQuery>& queries : demands) {
    std::vector<StarBounds> bounds(queries.size());
    std::ranges::transform(queries, bounds.begin(), bounds_for_one_reading);
    const StarTable cut = read_catalog_bytes(survey, {}, {.filters = pushed_filters(bounds)}).stars;
    EXPECT_LT(cut.size(), whole.size() * 3 / 4);
    for (const StarQuery& query : queries)
      EXPECT_EQ(selected_names(cut, query), selected_names(whole, query));
  }
}

TEST(Pushdown, KeepsTheStarsAndColumnsThatAreNamed) {
  const StarTable cut =
      read_catalog_bytes("name,x,y,z,a,c\nNear,1,0,0,1,2\nFar,50,0,0,3,4\nFarther,60,0,0,5,6\n",
                         {.unit = 1_pc, .frame = Frame::equatorial},
                         {[](std::string_view column) { return column == "a"; },
                          pushed_filters({{.radius = 5_pc}}),
                          {"far"}})
          .stars;
  ASSERT_EQ(cut.size(), 2U);
  EXPECT_EQ(cut.text("a", 1), "3");
  EXPECT_EQ(cut.columns().find("c"), nullptr);
}

TEST(Pushdown, KeepsANamedStarUnderEverySpellingThatFindsIt) {
  const std::string file =
      "name,bayer,con,hip,hd,aliases,RA (deg),dec,parallax\nNear,,,1,,,1,1,500\nOne,Alp,CMa,,,,2,2,5\n"
      "Two,,,32349,,,3,3,5\nThree,,,,48915,,4,4,5\nFour,,,,,Old name|Older,5,5,5\n61 Cygni A,,,,,,6,6,5\n";
  const StarTable whole = read_catalog_bytes(file, {}).stars;
  for (const char* name : {"alpha Canis Majoris", "HIP 32349", "hd 48915", "older", "61 Cyg"}) {
    const StarTable cut =
        read_catalog_bytes(file, {}, {.filters = pushed_filters({{.radius = 5_pc}}), .kept_names = {name}})
            .stars;
    ASSERT_EQ(cut.size(), 2U) << name;
    EXPECT_EQ(cut.name(1), whole.name(whole.find(name).value_or(0))) << name;
  }
}

}  // namespace
}  // namespace stereoatlas
