#include "sky/deep_sky/deep_sky.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "core/geometry/frames.h"
#include "import/builtin_catalogs.h"
#include "table/names/name_index.h"
#include "table/star_builder.h"

namespace stereoatlas {
namespace {

std::string object_called(std::string_view name) {
  const std::optional<Row> row = find_object(name);
  return row ? deep_sky_objects().name(*row) : "";
}

double figure_of(std::string_view object, std::string_view column) {
  return deep_sky_objects().numbers(column)[find_object(object).value_or(kNoRow)];
}

ObjectShapes shapes_of(const std::map<std::string, std::vector<std::string>>& cells) {
  StarColumns columns;
  for (const auto& [heading, values] : cells) {
    Texts texts;
    for (const std::string& value : values) texts.push_back(value);
    columns.size = values.size();
    columns.set(inferred_column(heading, std::move(texts)));
  }
  return ObjectShapes(StarTable(std::move(columns)));
}

double arcminutes_of(Angle angle) { return in_degrees(angle) * 60; }

TEST(DeepSky, HasEveryMessierAndCaldwellObject) {
  for (int number = 1; number <= 110; ++number) {
    const std::string name = "Messier " + std::to_string(number);
    ASSERT_EQ(object_called(name), "M" + std::to_string(number));
    EXPECT_EQ(figure_of(name, "messier"), number);
    EXPECT_GT(figure_of(name, "dist"), 100) << name;
    EXPECT_LE(figure_of(name, "rank"), 2) << name;
  }
  for (int number = 1; number <= 109; ++number) {
    ASSERT_NE(object_called("C" + std::to_string(number)), "") << number;
    EXPECT_EQ(figure_of("Caldwell " + std::to_string(number), "caldwell"), number);
  }
}

TEST(DeepSky, FindsTheUsualSpellings) {
  const std::map<std::string, std::string> expected{{"m 45", "M45"},
                                                    {"the Pleiades", "M45"},
                                                    {"Praesepe", "M44"},
                                                    {"NGC869", "NGC 869"},
                                                    {"NGC 0869", "NGC 869"},
                                                    {"Double Cluster", "NGC 869"},
                                                    {"C14", "NGC 869"},
                                                    {"Hyades", "Mel 25"},
                                                    {"Melotte 111", "Mel 111"},
                                                    {"omega Cen", "NGC 5139"},
                                                    {"47 Tuc", "NGC 104"},
                                                    {"NGC 224", "M31"},
                                                    {"NGC 6523", "M8"},
                                                    {"Bootes I", "Boötes I"},
                                                    {"Palomar 5", "Pal 5"},
                                                    {"Leo", ""},
                                                    {"Centaurus", ""},
                                                    {"Large Magellanic Cloud", "LMC"},
                                                    {"M111", ""},
                                                    {"", ""}};
  for (const auto& [name, object] : expected) EXPECT_EQ(object_called(name), object) << name;
}

TEST(DeepSky, ListsNoObjectOrNameTwice) {
  const StarTable& all = deep_sky_objects();
  std::set<std::uint64_t> keys;
  for (const std::string& name : all.known_names()) EXPECT_TRUE(keys.insert(name_key(name)).second) << name;
  for (Row row = 0; row < all.size(); ++row) {
    for (Row other = 0; other < row; ++other) {
      if (dot(all.directions()[row], all.directions()[other]) < cos(degrees(1.0 / 60))) continue;
      EXPECT_NE(all.text("type", row), all.text("type", other)) << all.name(row) << ", " << all.name(other);
    }
  }
}

TEST(DeepSky, NoBuiltInStarHidesAnObjectsPrintedNames) {
  const StarTable stars = read_builtin_stars();
  const StarTable& all = deep_sky_objects();
  for (Row row = 0; row < all.size(); ++row) {
    if (all.numbers("rank")[row] > 2) continue;
    for (const std::string& name : {all.name(row), all.text("familiar", row)})
      EXPECT_FALSE(!name.empty() && stars.find(name)) << name;
  }
}

// The Unified Cluster Catalogue (Perren et al. 2023) for Blanco 1; Pietrzyński et al. 2019 for the LMC;
// Savino et al. 2022 for Andromeda's satellites; Gaia Collaboration 2018 for the other clusters.
TEST(DeepSky, AgreesWithPublishedDistances) {
  const std::map<std::string, double> parsecs{
      {"Blanco 1", 236.6}, {"Pleiades", 135.8}, {"Hyades", 47.5},
      {"Mel 111", 85.9},   {"Praesepe", 186.2}, {"IC 2602", 152.2},
      {"LMC", 49590},      {"NGC 185", 648600}, {"Andromeda I", 776200}};
  for (const auto& [name, published] : parsecs)
    EXPECT_NEAR(figure_of(name, "dist") / published, 1, 0.06) << name;
}

TEST(DeepSky, GlobularClustersSurroundTheGalacticCenter) {
  const StarTable& all = deep_sky_objects();
  Vec3 sum;
  int count = 0;
  for (Row row = 0; row < all.size(); ++row) {
    if (all.text("type", row) != "globular cluster" || !(all.dist()[row] < 20000)) continue;
    sum = sum + (all.positions()[row] - kOrigin);
    ++count;
  }
  EXPECT_GT(count, 110);
  EXPECT_LT(length(frame_from_icrs(Frame::galactic) * sum / count - Vec3{8200, 0, 0}), 2000);
}

TEST(DeepSky, EveryObjectHasAShape) {
  const ObjectShapes shapes(deep_sky_objects());
  for (Row row = 0; row < deep_sky_objects().size(); ++row)
    EXPECT_EQ(name_of(shapes.of(row).value_or(ObjectShape{}).type), deep_sky_objects().text("type", row));
  const ObjectShape andromeda = shapes.of(find_object("M31").value_or(0)).value_or(ObjectShape{});
  EXPECT_NEAR(in_degrees(andromeda.major), 3, 0.2);
  EXPECT_NEAR(in_degrees(andromeda.minor), 1.1, 0.2);
  EXPECT_NEAR(in_degrees(andromeda.position_angle), 35, 3);
}

TEST(ObjectShapes, ReadsTheTypesOfOtherCatalogs) {
  const std::vector<std::string> cells{"G",   "OCl", "GlC",  "Planetary Nebula",
                                       "HII", "DN",  "*Ass", "Spiral galaxy"};
  const std::vector<std::string> types{"galaxy", "open cluster", "globular cluster", "planetary nebula",
                                       "nebula", "dark nebula",  "star group",       "galaxy"};
  const ObjectShapes shapes = shapes_of({{"Type", cells}});
  for (Row row = 0; row < cells.size(); ++row) {
    ASSERT_TRUE(shapes.of(row)) << cells[row];
    EXPECT_EQ(name_of(shapes.of(row).value_or(ObjectShape{}).type), types[row]);
  }
}

TEST(ObjectShapes, LeavesStarsAlone) {
  EXPECT_FALSE(shapes_of({{"type", {"G", "K"}}, {"size", {"1", "0.8"}}}).of(0));
  EXPECT_FALSE(shapes_of({{"type", {"DN", "RG", "N"}}}).of(0));
  EXPECT_FALSE(shapes_of({{"type", {"cluster", "field"}}}).of(0));
  EXPECT_FALSE(shapes_of({{"otype", {"*", "GlC"}}}).of(0));
  EXPECT_FALSE(shapes_of({{"size", {"3"}}}).may_have_any());
}

TEST(ObjectShapes, ReadsSizesInTheirUnits) {
  const auto shape = [](const std::string& heading, const std::string& size,
                        const std::string& angle = "30") {
    return shapes_of({{"type", {"galaxy"}}, {heading, {size}}, {"PosAng", {angle}}})
        .of(0)
        .value_or(ObjectShape{});
  };
  EXPECT_NEAR(arcminutes_of(shape("MajAx", "12.5").major), 12.5, 1e-9);
  EXPECT_NEAR(arcminutes_of(shape("Size (arcsec)", "90").major), 1.5, 1e-9);
  EXPECT_NEAR(arcminutes_of(shape("size", "1.5°").major), 90, 1e-9);
  EXPECT_NEAR(arcminutes_of(shape("size", "30 x 15\"").major), 0.5, 1e-9);
  EXPECT_NEAR(arcminutes_of(shape("size", "16'×8'").minor), 8, 1e-9);
  EXPECT_NEAR(arcminutes_of(shape("size", "16x8", "").minor), 16, 1e-9);
  EXPECT_EQ(arcminutes_of(shape("size", "large").major), 0);
  EXPECT_EQ(arcminutes_of(shape("size_pc", "4").major), 0);
  EXPECT_TRUE(is_object_column("galdim_majaxis"));
  EXPECT_FALSE(is_object_column("parallax"));
}

}  // namespace
}  // namespace stereoatlas
