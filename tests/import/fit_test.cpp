// What built-in objects settle, what advice they allow, and redshifts.

#include "core/text/text.h"
#include "import/builtin_catalogs.h"
#include "import/reading.h"

namespace stereoatlas::test {
namespace {

// Saves loading them for each table.
Catalog read_fitted(const std::string& content, const CatalogOptions& options = {}) {
  static const StarTable stars = read_builtin_stars();
  return read_text(content, options, {.builtin = [] { return stars; }});
}

testing::AssertionResult says(const std::vector<std::string>& messages, const std::string& phrase) {
  const std::string all = join(messages, "\n");
  return all.find(phrase) != std::string::npos ? testing::AssertionSuccess()
                                               : testing::AssertionFailure() << all;
}

// On galactic axes, in light-years.
std::string three_stars(const std::array<std::size_t, 3>& order, const std::array<double, 3>& factors) {
  std::string text = "name,x,y,z\n";
  for (const auto& [name, at] :
       {std::pair<std::string, std::array<double, 3>>{"Sirius", {-5.770, -6.238, -1.329}},
        {"Vega", {9.07, 21.83, 8.25}},
        {"Procyon", {-9.29, -6.19, 2.58}}}) {
    text += name;
    for (std::size_t axis = 0; axis < 3; ++axis)
      text += "," + exact_text(at.at(order.at(axis)) * factors.at(axis));
    text += "\n";
  }
  return text;
}

TEST(Fit, AxesMayBeInAnyOrderWithAnySignsAndUnit) {
  std::array<std::size_t, 3> order{0, 1, 2};
  do {
    for (const std::array<double, 3> factors :
         {std::array{1.0, -1.0, 1.0}, {-9.4607e12, -9.4607e12, 9.4607e12}, {63241.0, 63241.0, -63241.0}}) {
      const Catalog catalog = read_fitted(three_stars(order, factors));
      EXPECT_LT(distance(catalog.stars.positions()[0], kSirius).value, 0.001) << three_stars(order, factors);
      EXPECT_TRUE(says(catalog.report.notes, "the axes are galactic"));
      EXPECT_TRUE(catalog.report.doubts.empty());
    }
  } while (std::ranges::next_permutation(order).found);
}

TEST(Fit, WhatTheUserChoseIsObeyedAndQuestioned) {
  const std::string y_up = three_stars({1, 2, 0}, {-1, 1, 1});
  EXPECT_LT(distance(read_fitted(y_up, {.frame = Frame::galactic}).stars.positions()[0], kSirius).value,
            0.001);
  const Catalog chosen = read_fitted(y_up, {.columns = pairs_of({{"x", "x"}}), .unit = 1_pc});
  EXPECT_EQ(chosen.stars.positions()[0].x, 6.238);
  EXPECT_TRUE(says(chosen.report.doubts, "galactic, with x from 'z', y from minus 'x' and z from 'y'"));
}

TEST(Fit, ANamesakeElsewhereInTheSkySettlesNothing) {
  const Catalog catalog =
      read_fitted("name,ra,dec,dist\nSirius,200,40,8.6\nVega,30,-10,25\nProcyon,300,0,11.4\n");
  EXPECT_EQ(catalog.stars.dist()[0], 8.6);
  EXPECT_TRUE(says(catalog.report.doubts, "do not fit the built-in objects"));
}

TEST(Fit, DeepSkyObjectsAreKnownByTheirNumbers) {
  const Catalog catalog =
      read_fitted("NGC,RA,Dec,Distance\n7089,21.558,-0.82,37.9\n6205,16.695,36.46,25.1\n");
  EXPECT_NEAR(catalog.stars.dist()[0], 11620, 1);
  EXPECT_TRUE(says(catalog.report.notes, "'RA' is in hours"));
  EXPECT_TRUE(says(catalog.report.notes, "'Distance' is in kly"));
}

TEST(Fit, EachPartOfAMotionHasItsOwnUnit) {
  // Kapteyn's Star, at whose declination the cosine is 0.7069.
  for (const std::string motion : {"6502,-5724", "6.502,-5.724", "650.2,-572.4", "0.6132,-5.724",
                                   "61.32,-572.4", "613.2,-5724", "9198,-5724"}) {
    const StarTable stars =
        read_fitted("hip,ra,dec,plx,pmra,pmdec\n24186,77.919,-45.018,254," + motion + "\n").stars;
    EXPECT_NEAR(stars.numbers("pmra")[0], 6502, 2) << motion;
    EXPECT_NEAR(stars.numbers("pmdec")[0], -5724, 1e-6) << motion;
  }
}

TEST(Fit, ALargeTableThatStatesEverythingLoadsNoBuiltInStars) {
  for (auto [content, name] :
       {std::pair<std::string, std::string>{
            "name,RA (ICRS J2016),Dec (ICRS J2016),dist_pc,pmra (mas/yr),pmdec (mas/yr)\n", "Star "},
        {"source_id,ra,dec,parallax,pmra,pmdec\n", "447283213094257"}}) {
    for (int row = 1000; row < 2000; ++row) content += name + std::to_string(row) + ",269.4,4.7,12,3,4\n";
    int loads = 0;
    const auto load = [&] {
      ++loads;
      return StarTable();
    };
    EXPECT_EQ(read_text(content, {}, {.builtin = load}).stars.size(), 1000U);
    EXPECT_EQ(loads, 0) << name;
  }
}

TEST(Advice, IsWhatGivesTheRightMap) {
  const std::string rows =
      "Sirius,101.287,-16.716,9940,8.6\nVega,279.23,38.78,9600,25\nProcyon,114.83,5.22,6530,11.4\n";
  EXPECT_TRUE(
      says({read_fitted("name,ra,dec,teff,howfar\n" + rows).report.advice}, "columns: {dist: howfar}"));
  EXPECT_TRUE(
      is_refused("name,p,q,dist_ly\nSirius,227.23,-8.89,8.6\nVega,67.45,19.24,25\nProcyon,213.7,13.02,11.4\n",
                 {"columns: {l: p, b: q}"}));
  EXPECT_TRUE(says({read_fitted("name,ra,dec,Vhel (km/s)\nArdent,31,12,7000\n").report.advice},
                   "columns: {redshift: 4}"));
}

TEST(Advice, NamesNoColumnThatNothingSpeaksFor) {
  for (const std::string heading : {"teff", "Diameter (ly)", "rv"})
    EXPECT_FALSE(
        says({read_fitted("name,ra,dec," + heading + "\nArdent,31,12,60\n").report.advice}, "columns: {"))
        << heading;
}

TEST(Redshift, IsZOrCz) {
  // By Astropy, for z = 0.1.
  for (const std::string column : {"z\n30,0,0.1", "zspec\n30,0,0.1", "cz\n30,0,29979.2458",
                                   "Redshift\n30,0,29979.2458", "Redshift (km/s)\n30,0,29979.2458"})
    EXPECT_NEAR(read_text("ra,dec," + column + "\n").stars.dist()[0], 418.4545e6, 1e3) << column;
  const StarTable both = read_text("ra,dec,dist,z\n30,0,98,0.023\n30,0,,0.1\n").stars;
  EXPECT_EQ(both.dist()[0], 98e6);
  EXPECT_NEAR(both.dist()[1], 418.4545e6, 1e3);
  EXPECT_EQ(both.numbers("file_z")[1], 0.1);
}

TEST(Redshift, IsNoBandMetallicityOrMotionOfAStar) {
  EXPECT_EQ(read_text("ra,dec,r,i,z\n30,0,5,4,3\n").report.rows.placed, 0U);
  EXPECT_EQ(read_text("ra,dec,dist_pc,Z\n30,0,980,0.02\n30,0,,0.01\n").report.rows.placed, 1U);
  const Catalog mixed = read_text("ra,dec,redshift\n30,0,-0.0001\n30,0,0.0002\n30,0,0.1\n");
  EXPECT_EQ(skipped_causes(mixed.report), "2 with a redshift too small to give a distance");
  EXPECT_TRUE(says(read_text("ra,dec,dist_pc\n30,0,1\n", {.cosmology = Cosmology{}}).report.doubts,
                   "'cosmology' is not used"));
}

}  // namespace
}  // namespace stereoatlas::test
