#include <gtest/gtest.h>

#include <algorithm>

#include "core/geometry/frames.h"
#include "import/builtin_catalogs.h"
#include "import/combine/merge.h"
#include "sky/builtin/constellations.h"
#include "support/make_stars.h"
#include "table/motion.h"
#include "table/names/designation.h"

namespace stereoatlas {
namespace {

const StarTable& standard_stars() {
  static const StarTable stars = read_builtin_stars();
  return stars;
}

double arcseconds_from(Vec3 direction, double ra, double dec) {
  return in_degrees(angle_between(direction, direction_of({degrees(ra), degrees(dec)}))) * 3600;
}

TEST(BuiltinStars, HoldHipparcosAndTheSun) {
  const StarTable& stars = standard_stars();
  EXPECT_EQ(read_builtin_catalog("hipparcos").size(), 118216U);
  const Row sirius = stars.find("Sirius").value();
  EXPECT_LT(arcseconds_from(stars.directions()[sirius], 101.287155, -16.716116), 0.05);
  EXPECT_NEAR(stars.dist()[sirius], 2.637, 0.001);
  EXPECT_NEAR(stars.absmag()[sirius], 1.44, 0.05);
  EXPECT_EQ(stars.text("con", sirius), "CMa");
  EXPECT_EQ(stars.text("hd", sirius), "48915");
  EXPECT_EQ(stars.positions()[stars.find("Sol").value()], kOrigin);
  EXPECT_EQ(stars.name(stars.find_hip(1).value()), "HIP 1");
}

TEST(BuiltinStars, FastStarsAreAtJ2000) {
  // SIMBAD's positions.
  const StarTable& stars = standard_stars();
  EXPECT_LT(arcseconds_from(stars.directions()[stars.find("Proxima").value()], 217.428942, -62.679490), 2);
  EXPECT_LT(arcseconds_from(stars.directions()[stars.find("61 Cyg A").value()], 316.724748, 38.749417), 2);
}

TEST(BuiltinStars, AreFoundInAnyUsualSpelling) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"sirius", "Sirius"},
      {"alpha CMa", "Sirius"},
      {"α Canis Majoris", "Sirius"},
      {"HIP32349", "Sirius"},
      {"hd 48915", "Sirius"},
      {"HR 2491", "Sirius"},
      {"9 CMa", "Sirius"},
      {"Sirius A", "Sirius"},
      {"Alpha Centauri", "Rigil Kentaurus"},
      {"alf02 Cen", "Toliman"},
      {"Alpha Centauri B", "Toliman"},
      {"61 Cygni", "61 Cyg A"},
      {"61 Cyg B", "61 Cyg B"},
      {"Barnards Star", "Barnard's Star"},
      {"GJ 699", "Barnard's Star"},
      {"tau Ceti", "τ Cet"},
      {"Ross 128", "Ross 128"},
      {"Wolf 359", "Wolf 359"},
      {"CN Leonis", "Wolf 359"},
      {"alpha CMa B", "Sirius B"},
      {"36 Ophiuchi", "Guniibuu"},
      {"36 Ophiuchi A", "Guniibuu"},
      {"Gaia DR3 4472832130942575872", "Barnard's Star"},
      {"4472832130942575872", "Barnard's Star"},
      {"RR Lyrae", "RR Lyr"}};
  for (const auto& [typed, name] : cases) {
    const std::optional<Row> row = standard_stars().find(typed);
    EXPECT_EQ(row ? standard_stars().name(*row) : "nothing", name) << typed;
  }
  for (const char* typed : {"", "Sirius C", "1234567890123", "HIP 999999", " A"})
    EXPECT_FALSE(standard_stars().find(typed)) << typed;
}

TEST(BuiltinStars, SayHowCompleteTheyAreUntilTheyAreMerged) {
  const StarTable few = at_epoch(standard_stars().take(all_rows(3)), 3000);
  EXPECT_EQ(few.columns().completeness.at(0).within, 5_pc);
  EXPECT_EQ(few.columns().completeness.at(0).held, 52);
  EXPECT_TRUE(merge_tables(few, few).columns().completeness.empty());
}

TEST(Designations, AreSetForPrint) {
  const std::vector<std::tuple<const char*, const char*, NameKind>> cases{
      {"alf1 Cen", "α¹ Cen", NameKind::bayer},
      {"* pi.03 Ori", "π³ Ori", NameKind::bayer},
      {"9Alp CMa", "α CMa", NameKind::bayer},
      {"Alp1Cen", "α¹ Cen", NameKind::bayer},
      {"Omicron-2 Eridani", "ο² Eri", NameKind::bayer},
      {"61    Cyg A", "61 Cyg A", NameKind::flamsteed},
      {"Gl 244B", "Gliese 244 B", NameKind::gliese},
      {"MU Cep", "MU Cep", NameKind::catalog_number},
      {"BD+39 4272", "BD+39 4272", NameKind::catalog_number},
      {"Proxima Centauri", "Proxima Centauri", NameKind::proper},
      {"Wolf 359", "Wolf 359", NameKind::proper},
      {"LHS 1", "LHS 1", NameKind::catalog_number},
      {"Alpha", "Alpha", NameKind::proper}};
  for (const auto& [typed, text, kind] : cases) {
    EXPECT_EQ(read_designation(typed).text, text);
    EXPECT_EQ(read_designation(typed).kind, kind) << typed;
  }
}

TEST(Motion, TheSunFromAlphaCentauriIsBrightAndInCassiopeia) {
  const Row host = standard_stars().find("alpha Cen").value();
  const StarTable sky = seen_from(standard_stars(), standard_stars().positions()[host]);
  const Row sun = sky.find("Sun").value();
  EXPECT_NEAR(sky.mag()[sun], 0.5, 0.05);
  EXPECT_EQ(sky.directions()[host], Vec3{});
  const auto nearness = [&](Vec3 direction) { return dot(direction, sky.directions()[sun]); };
  const auto behind = std::ranges::max_element(standard_stars().directions(), {}, nearness);
  EXPECT_EQ(standard_stars().text("con", static_cast<Row>(behind - standard_stars().directions().begin())),
            "Cas");
}

TEST(Motion, BarnardsStarComesNearestInAboutTenThousandYears) {
  // 3.75 light-years around the year 11,800.
  const Row barnard = standard_stars().find("Barnard's Star").value();
  const StarTable later = at_epoch(standard_stars().take(std::vector{barnard}), 11800);
  EXPECT_NEAR(later.dist()[0] * kLightYearsPerParsec, 3.75, 0.05);
  EXPECT_NEAR(later.mag()[0], 8.5, 0.1);
}

TEST(Motion, AStarWithNoDistanceKeepsItsPlaceFromAnyViewpoint) {
  const StarTable sky = seen_from(make_star_table({{"Far", kNowhere, 3}}), {0, 5, 0});
  EXPECT_EQ(sky.directions()[0], (Vec3{1, 0, 0}));
  EXPECT_EQ(sky.mag()[0], 3);
}

TEST(BuiltinConstellations, HaveFiguresOfKnownStarsAndFineBoundaries) {
  const Constellations sky = read_builtin_constellations();
  ASSERT_EQ(sky.all.size(), 88U);
  EXPECT_EQ(sky.find("canis majoris"), sky.find("CMA"));
  EXPECT_EQ(sky.find("Bootes")->abbreviation, "Boo");
  EXPECT_EQ(sky.find("Dipper"), nullptr);
  for (const Constellation& one : sky.all) {
    EXPECT_FALSE(one.figure.empty()) << one.name;
    for (const auto& [from, to] : one.figure)
      EXPECT_TRUE(standard_stars().find_hip(from) && standard_stars().find_hip(to));
  }
  EXPECT_FALSE(sky.boundaries->empty());
  for (const Boundary& boundary : *sky.boundaries) {
    EXPECT_TRUE(sky.find(boundary.one) != nullptr && sky.find(boundary.other) != nullptr);
    for (std::size_t at = 1; at < boundary.points.size(); ++at)
      EXPECT_LT(in_degrees(angle_between(boundary.points[at - 1], boundary.points[at])), 2);
  }
}

}  // namespace
}  // namespace stereoatlas
