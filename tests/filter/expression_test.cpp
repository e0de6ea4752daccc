#include "filter/expression.h"

#include <gtest/gtest.h>

#include <random>

#include "filter/selection.h"
#include "support/make_stars.h"

namespace stereoatlas {
namespace {

Column cells_named(const char* name, const std::vector<const char*>& cells) {
  Texts texts;
  for (const char* cell : cells) texts.push_back(cell);
  return inferred_column(name, std::move(texts));
}

StarSource four_stars() {
  StarColumns columns = make_star_table({{"Sun", {0, 0, 0}, -26.7, "G2V"},
                                         {"alf1 Cen", {0, 1.5, 0}, 0, "G2V"},
                                         {"Ross 1", {0, 0, -4}, kMissing, "dM4"},
                                         {"Far", kNowhere, 5}})
                            .columns();
  columns.set(cells_named("Gaia ID", {"", "5853498713160606720", "5853498713160606721", "7"}));
  columns.set(cells_named("settled", {"True", "False", "", "True"}));
  return {StarTable(std::move(columns)), make_star_table({{"Sirius", {0, 0, -5}, -1.4}})};
}

Located<std::string> written(const std::string& text) {
  return {text, {std::make_shared<SourceFile>("job", text), 1, 1}};
}

template <class Step>
std::string complaint_of(Step step) {
  try {
    step();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(Where, SelectsTheRowsForWhichItIsTrue) {
  const std::vector<std::pair<const char*, std::vector<Row>>> cases{
      {"dist <= 1.5", {0, 1}},
      {"dist > 5 ly", {2}},
      {"1pc < dist < 2pc", {1}},
      {"mag < 1 AND NOT dist = 0", {1}},
      {"not mag < 1", {3}},
      {"mag > 1 or z < -1", {2, 3}},
      {"mag != 0", {0, 3}},
      {"-2^2 + 2*3 == mag - 3", {3}},
      {"spect like \"G*\"", {0, 1}},
      {"spect not like 'G?V'", {2}},
      {"spect like \"D*\"", {}},
      {"name like \"?¹*\"", {1}},
      {"name in [\"sun\", \"alpha Cen\"]", {0, 1}},
      {"name != \"Far\"", {0, 1, 2}},
      {"mag in [-26.7, 5]", {0, 3}},
      {"has(dist) and not has(mag)", {2}},
      {"has(hip)", {}},
      {"distance_to(\"Sirius\") < 2", {2}},
      {"distance_to(0, 2, 0) < 1", {1}},
      {"angle_to(\"Sirius\") < 1deg", {2}},
      {"ra > 5h30m and dec == 0", {1}},
      {"`Gaia ID` == 5853498713160606721", {2}},
      {"`Gaia ID` < 5853498713160606721", {1, 3}},
      {"`Gaia ID` in [7, 5853498713160606720]", {1, 3}},
      {"settled", {0, 3}},
      {"settled == false", {1}},
      {"max(abs(z), 1) > 3", {2}},
      {"parallax > 0.5arcsec", {1}},
      {"mag / 0 > 1", {}}};
  const StarSource source = four_stars();
  for (const auto& [text, rows] : cases)
    EXPECT_EQ(Expression(written(text), source).filter(all_rows(4)), rows) << text;
}

TEST(Where, GivesNumbersAndExactText) {
  const StarSource source = four_stars();
  EXPECT_EQ(Expression(written("dist * 2"), source).numbers(all_rows(3)), (std::vector<double>{0, 3, 8}));
  EXPECT_EQ(Expression(written("mag < 1"), source).numbers(all_rows(4)), (std::vector<double>{1, 1, 0, 0}));
  EXPECT_EQ(Expression(written("`Gaia ID`"), source).texts(std::vector<Row>{2})[0], "5853498713160606721");
}

TEST(Where, CoordinatesFollowTheFrame) {
  const StarSource source{
      make_star_table({{"Pole", kOrigin + direction_of({degrees(192.85948), degrees(27.12825)})}}),
      {},
      Frame::galactic};
  EXPECT_NEAR(Expression(written("z"), source).numbers(all_rows(1))[0], 1, 1e-9);
}

TEST(Where, MistakesArePointedAt) {
  const std::vector<std::pair<std::string, const char*>> cases{
      {"mag < 1 and dsit < 3", "job:1:13: error: unknown column 'dsit'"},
      {"dsit < 3", "Did you mean 'dist'?"},
      {"mag <", "job:1:6: error: expected a column"},
      {"mag < 5pc", "a magnitude is compared with a length"},
      {"dist < 5yd", "unknown unit 'yd'"},
      {"spect > 3", "text is compared with a number"},
      {"mag", "not a condition"},
      {"distance_to(\"Siruis\") < 1", "Did you mean 'Sirius'?"},
      {"distance_to(\"Far\") < 1", "no place in space"},
      {"spect like \"G", "never closed"},
      {"hass(mag)", "Did you mean 'has'?"},
      {std::string(5000, '('), "nested more than 100"}};
  for (const auto& [text, expected] : cases) {
    const std::string complaint =
        complaint_of([&, &text = text] { Expression(written(text), four_stars()).filter(all_rows(4)); });
    EXPECT_NE(complaint.find(expected), std::string::npos) << complaint;
  }
}

TEST(Selection, AVolumeMatchesBruteForce) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> across(-10, 10);
  std::vector<SimpleStar> stars(500);
  for (SimpleStar& star : stars) star.position = {across(random), across(random), across(random)};
  const StarSource source{make_star_table(stars), {}, Frame::galactic};
  for (int round = 0; round < 20; ++round) {
    const SpacePoint center{across(random), across(random), across(random)};
    std::vector<Row> expected;
    for (Row row = 0; row < stars.size(); ++row) {
      if (distance(frame_from_icrs(Frame::galactic) * stars[row].position, center) <= 6_pc)
        expected.push_back(row);
    }
    EXPECT_EQ(select_stars(source, {.around = Place{.point = center}, .within = 6_pc}, Unplaced::keep),
              expected);
  }
}

TEST(Selection, CountsApplyAfterConditions) {
  const StarSource source = four_stars();
  EXPECT_EQ(select_stars(source, {}, Unplaced::drop), (std::vector<Row>{0, 1, 2}));
  EXPECT_EQ(select_stars(source, {.where = written("mag > -5"), .brightest = 1}, Unplaced::keep),
            std::vector<Row>{1});
  EXPECT_EQ(select_stars(source, {.around = Place{"Sirius"}, .nearest = 2}, Unplaced::keep),
            (std::vector<Row>{0, 2}));
}

TEST(Selection, AnEmptyOneNamesTheConditionThatEmptiedIt) {
  const auto complaint = [](const SelectionOptions& options) {
    return complaint_of([&] { select_stars(four_stars(), options, Unplaced::drop); });
  };
  EXPECT_NE(
      complaint({.where = written("dist > 1 and mag < -3")}).find("'mag < -3' is true for none of 2 stars"),
      std::string::npos);
  EXPECT_NE(complaint({.where = written("rv > 1")}).find("has a value for 'rv'"), std::string::npos);
  EXPECT_NE(complaint({.where = written("dist > 1"), .within = 1_pc}).find("The nearest is 1.5 pc"),
            std::string::npos);
  EXPECT_NE(complaint({.where = written("dist > 2"), .brightest = 3}).find("'brightest: 3'"),
            std::string::npos);
}

}  // namespace
}  // namespace stereoatlas
