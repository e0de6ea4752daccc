#include "core/text/text.h"
#include "import/convert/cell_values.h"
#include "import/reading.h"
#include "import/recognize/column_names.h"
#include "import/recognize/healpix.h"
#include "table/csv/write_csv.h"
#include "table/sift_stars.h"

// What a table's headings and cells are taken to mean, and what is said of each guess.
namespace stereoatlas {
namespace {

Catalog read_sample(const std::string& name) {
  return read_catalog({.paths = {{test::fixture_path("headings/" + name)}}});
}

testing::AssertionResult doubts(const Catalog& catalog, const std::string& phrase) {
  const std::string all = join(catalog.report.doubts, "\n");
  return all.find(phrase) != std::string::npos ? testing::AssertionSuccess()
                                               : testing::AssertionFailure() << all;
}

LonLat first_place(const std::string& content) {
  return lon_lat_of(test::read_text(content).stars.directions()[0]);
}

TEST(Meaning, FiveStarsAreTheSameInEveryForm) {
  const StarTable wanted = read_sample("five-stars.csv").stars;
  for (const std::string name :
       {"ra-in-hours.csv", "names-in-a-list.csv", "one-row-a-planet.csv", "axes-with-prefixes.csv",
        "wordy-headers.csv", "noted-numbers.csv", "pasted-table.tsv", "simbad-semicolons.csv"}) {
    SCOPED_TRACE(name);
    StarTable stars;
    EXPECT_NO_THROW(stars = read_sample(name).stars);
    EXPECT_EQ(stars.size(), wanted.size());
    for (Row row = 0; row < std::min(stars.size(), wanted.size()); ++row) {
      EXPECT_EQ(stars.name(row), wanted.name(row));
      EXPECT_LT(distance(stars.positions()[row], wanted.positions()[row]).value, wanted.dist()[row] * 0.001);
      if (!name.starts_with("axes")) {
        EXPECT_EQ(stars.mag()[row], wanted.mag()[row]);
      }
      if (name.starts_with("names") || name.starts_with("pasted")) {
        EXPECT_EQ(stars.spect(row), wanted.spect(row));
      }
      if (name.starts_with("simbad")) {
        EXPECT_EQ(stars.numbers("pmdec")[row], wanted.numbers("pmdec")[row]);
      }
    }
  }
}

TEST(Meaning, NoDistanceIsInvented) {
  const StarTable wanted = read_sample("five-stars.csv").stars;
  for (const auto& [name, phrase] :
       {std::pair{"not-a-modulus.tsv", "'MM' is not read as"}, {"unit-vectors.csv", "read as directions"}}) {
    const Catalog catalog = read_sample(name);
    EXPECT_EQ(catalog.report.rows.no_distance, 5U) << name;
    EXPECT_TRUE(doubts(catalog, phrase));
    EXPECT_LT(length(catalog.stars.directions()[3] - wanted.directions()[3]), 1e-4);
  }
  EXPECT_EQ(test::read_text("x,y,z,dist_pc\n0.6,0,0.8,5\n0,0.8,0.6,7\n0.96,0,0.28,2\n").stars.dist()[1], 7);
}

TEST(Meaning, AHeadingsWordsGiveItsRoleAndUnit) {
  const std::vector<std::array<std::string, 3>> cases{
      {"DistanceFromSunLightYears", "dist", "ly"},
      {"Distance[6] (light-years)", "dist", "light-years"},
      {"Heliocentric distance, kpc", "dist", "kpc"},
      {"R.A. (h m s)", "ra", "hms"},
      {"Epoch J2000.0 Right ascension[5]", "ra", ""},
      {"Galactic Coordinates (l°)", "l", "deg"},
      {"pos.x", "x", ""},
      {"Distance[6] (light-years (±err))", "dist", "light-years"},
      {"Parallax ± error (mas)", "parallax", "mas"},
      {"Distance （ly）", "dist", "ly"},
      {"Magnitude (absolute)", "absmag", "mag"},
      {"apparentMagnitude", "mag", "mag"},
      {"proper_motion_dec_arcsec_per_year", "pmdec", "arcsec/yr"},
      {"radial_velocity_km_s", "rv", "km/s"},
      {"Stellar class†", "spect", ""},
      {"HIP number", "hip", ""}};
  for (const auto& [heading, role, unit] : cases) {
    const std::vector<reading::RoleGuess> guesses = reading::guess_roles({heading});
    EXPECT_EQ(guesses.empty() ? "" : spec_of(guesses[0].role).name, role) << heading;
    if (role != "ra") {
      EXPECT_EQ(reading::stated_unit({heading}), unit) << heading;
    }
  }
  for (const char* heading :
       {"ra_error", "e_RAdeg", "dist_max", "Distance from galactic centre", "orbit_distance", "pixel_x",
        "n_Vmag", "std", "mass", "parallax_over_error", "vx", "distance_gc"})
    EXPECT_TRUE(reading::guess_roles({heading}).empty()) << heading;
}

TEST(Meaning, NumbersMayCarryNotes) {
  for (const char* cell :
       {"1,250", "≈1,250", "<1250", "1 250", "1'250", "１２５０", "1250 ± 30", "1250+30−20", "1250(12)",
        "1,250[a][12]", "1.25×10³", "1.25 x 10^3", "1.25 thousand", "1200–1300", "~1250 ly",
        "1250 ± 3 ly (383 pc)", "(1250)", "1250†"})
    EXPECT_EQ(reading::measured_value(cell, reading::DecimalMark::point).value, 1250) << cell;
  for (const char* cell : {"12 30", "2024-01-05", "1.2.3", "4 furlongs", "M2V", "1/2", "6h45m", "5+3"})
    EXPECT_TRUE(std::isnan(reading::measured_value(cell, reading::DecimalMark::point).value)) << cell;
  // "k" may stand for a thousand.
  EXPECT_EQ(test::read_text("ra,dec,dist\n30,0,2 k\n30,0,3\n30,0,4\n").report.rows.malformed, 1U);
}

TEST(Meaning, ANumberInBracketsIsNotGuessedWhereItCouldBeNegative) {
  const Catalog catalog =
      test::read_text("name,ra,dec,dist\nA,30,(44.25),2\nB,30,10,(3)\nC,30,(-5),4\nD,30,1,5\n");
  EXPECT_EQ(catalog.report.rows.malformed, 1U);
  EXPECT_EQ(catalog.stars.name(0), "B");
  EXPECT_EQ(catalog.stars.dist()[0], 3);
}

TEST(Meaning, TheVOfAVelocityIsNoMagnitude) {
  EXPECT_TRUE(std::isnan(test::read_text("x,y,z,U,V,W\n1,2,3,4,5,6\n").stars.mag()[0]));
  EXPECT_EQ(test::read_text("x,y,z,U,B,V\n1,2,3,4,5,6\n").stars.mag()[0], 6);
}

TEST(Meaning, EveryGuessIsSaidWithItsKey) {
  EXPECT_TRUE(doubts(test::read_text("x,y,z\n1,2,3\n"), "'unit' and 'frame'"));
  EXPECT_TRUE(doubts(test::read_text("ra,dec,mu\n30,2,3\n"), "columns: {distance_modulus: none}"));
  const Catalog game = test::read_text("x,y,map_x,map_y,map_z\n400,300,3,0,4\n");
  EXPECT_EQ(game.stars.dist()[0], 5);
  EXPECT_TRUE(doubts(game, "'map_x' as x"));
  EXPECT_TRUE(
      doubts(test::read_text("name,ra_deg,dec,dist_ly\nSirius,6.7525,-16.716,8.6\n"), "units: {ra: hours}"));
  EXPECT_TRUE(doubts(test::read_text("name,ra,dec,dist_pc\nSirius,101.287,-16.716,8.6\n"), "unit: ly"));
  EXPECT_TRUE(test::read_text("name,ra,dec,dist\nSirius,101.287,-16.716,8.6\n").report.doubts.empty());
}

TEST(Meaning, ARefusalShowsWhatWasUnderstoodAndWhatToTry) {
  EXPECT_TRUE(test::is_refused(
      "name,East,North,Up\nA,-1,2,3\n",
      {"'name' as name", "columns: {x: East, y: North, z: Up}", "--columns x=East,y=North,z=Up"}));
  EXPECT_TRUE(test::is_refused("ra,how high\n100,-3\n", {"columns: {ra: ra, dec: 2}"}));
  EXPECT_TRUE(test::is_refused("ra,dec,plx,pmra (furlongs),pmdec\n100,3,5,1,1\n",
                               {"'furlongs'", "units: {pmra: mas/yr}"}));
}

TEST(Meaning, GaiasIdentifiersAreEvidenceAndNoShortCut) {
  // Barnard's Star, Proxima and 61 Cygni A: one from each belt of cells.
  for (const auto& [id, ra, dec] : {std::tuple{"4472832130942575872", 269.4485, 4.7394},
                                    {"5853498713190525696", 217.3923, -62.6761},
                                    {"1872046609345556480", 316.7485, 38.7638}})
    EXPECT_LT(in_degrees(angle_between(reading::direction_of_gaia_source(id).value_or(Vec3{1, 0, 0}),
                                       direction_of({degrees(ra), degrees(dec)}))),
              0.05)
        << id;
  EXPECT_NEAR(
      in_degrees(first_place("source_id,ra,dec,parallax\n4472832130942575872,17.96323,4.7394,547\n").lon),
      269.448, 1e-3);
  EXPECT_NEAR(
      in_degrees(first_place("source_id,hip,ra,dec,parallax,pmra,pmdec\n"
                             "4472832130942575872,87937,269.4485025,4.7394201,546.9759,-801.551,10362.394\n")
                     .lat),
      4.69337, 3e-5);
  for (const char* content :
       {"source_id,_RAJ2000,_DEJ2000,ra,dec,ref_epoch,parallax,pmra,pmdec\n"
        "4472832130942575872,269.452077,4.693365,269.4485025,4.7394201,2016,546.9759,-801.551,10362.394\n",
        "source_id,ra,dec,_RAJ2000,_DEJ2000,parallax,pmra,pmdec\n"
        "4472832130942575872,269.4485025,4.7394201,269.452077,4.693365,546.9759,-801.551,10362.394\n"}) {
    EXPECT_NEAR(in_degrees(first_place(content).lon), 269.45208, 3e-5) << content;
    EXPECT_NEAR(in_degrees(first_place(content).lat), 4.69337, 3e-5) << content;
  }
}

TEST(Meaning, AnOldEquinoxIsKnownByItsStars) {
  const Catalog catalog =
      test::read_text("name,ra,dec\nSirius,100.736,-16.646\nVega,278.811,38.736\nRigel,78.033,-8.258\n");
  EXPECT_TRUE(doubts(catalog, "B1950"));
  EXPECT_NEAR(in_degrees(lon_lat_of(catalog.stars.directions()[2]).lon), 78.634, 0.002);
  EXPECT_NEAR(in_degrees(first_place("RA (B1875),Dec (B1875)\n100,20\n").lon), 101.849, 0.001);
}

TEST(Meaning, PlaceholdersTotalsAndNoiseAreNoMeasurements) {
  const Catalog zeros = test::read_text("ra,dec,dist_pc,mag\n30,1,5,0\n40,1,5,0.00\n50,1,5,0\n60,1,5,7\n");
  EXPECT_TRUE(std::isnan(zeros.stars.mag()[1]));
  EXPECT_TRUE(doubts(zeros, "0 in 'mag'"));
  EXPECT_EQ(test::read_text("ra,dec,dist_pc\n30,1,780000\n40,1,1e7\n50,1,3.6e6\n").stars.dist()[1], 1e7);
  EXPECT_EQ(test::read_text("ra,dec,dist_kpc\n30,1,100\n").stars.dist()[0], 1e5);

  const Catalog summed = test::read_text("name,x,y,z\nA,1,2,3\nB,2,3,4\nTotal,3,5,7\n");
  EXPECT_EQ(summed.stars.size(), 2U);
  EXPECT_EQ(summed.report.warnings.size(), 1U);
  EXPECT_TRUE(test::is_refused("name,ra,dec\nA,20,2\nB,15,3\nTotal,35,5\n", {"hours or degrees"}));

  const StarTable stars =
      without_noise_distances(test::read_text("ra,dec,plx,e_plx\n30,0,0.01,1.5\n30,0,10,1.5\n").stars);
  EXPECT_FALSE(is_placed(stars.positions()[0]));
  EXPECT_EQ(stars.dist()[1], 100);
}

TEST(Meaning, TheOutputOfStarsReadsBackUnchanged) {
  const auto written = [](const std::string& content) {
    const StarTable stars = test::read_text(content).stars;
    std::string text;
    write_stars_csv(stars, all_rows(stars.size()), Frame::equatorial,
                    [&](std::string_view part) { text += part; });
    return text;
  };
  const std::string once = written("NAME,X,Y,Z,=hdr\nA,1,2,3,4\n");
  EXPECT_NE(once.find(",file_NAME,file_X,file_Y,file_Z,'=hdr\n"), std::string::npos) << once;
  EXPECT_EQ(written(once), once);
  EXPECT_EQ(written("NAME,X,Y,Z" + once.substr(10)), once);
}

}  // namespace
}  // namespace stereoatlas
