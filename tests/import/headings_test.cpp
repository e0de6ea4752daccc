// How rows of headings are laid over the columns, and which of several columns gets a role.

#include <fstream>

#include "core/text/text.h"
#include "import/reading.h"

namespace stereoatlas::test {
namespace {

// At 02 05 00, +12 30 and 1.3 kpc.
constexpr SpacePoint kArdent{1085.04, 658.419, 281.371};

StarTable expect_ardent(const std::string& content) {
  SCOPED_TRACE(content);
  StarTable stars;
  EXPECT_NO_THROW(stars = read_text(content).stars);
  EXPECT_EQ(stars.size(), 2U);
  if (stars.size() == 0) return read_text("x,y,z\n1,1,1\n").stars;
  EXPECT_EQ(stars.name(0), "Ardent");
  EXPECT_LT(distance(stars.positions()[0], kArdent).value, 1);
  return stars;
}

TEST(Kinds, EachFileGivesItsTruthWithNoOptions) {
  std::ifstream truth(fixture_path("kinds/truth.csv"));
  std::string line, file;
  std::getline(truth, line);
  StarTable stars;
  int rows = 0;
  for (Row row = 0; std::getline(truth, line); ++row, ++rows) {
    SCOPED_TRACE(line);
    const std::vector<std::string_view> cells = split(trim(line), ',');
    if (cells[0] != file) {
      file = cells[0];
      stars = read_catalog({.paths = {{fixture_path("kinds/" + file)}}}).stars;
      row = 0;
    }
    const SpacePoint wanted{number_in(cells[2]), number_in(cells[3]), number_in(cells[4])};
    ASSERT_LT(row, stars.size());
    EXPECT_EQ(stars.name(row), cells[1]);
    EXPECT_LT(distance(stars.positions()[row], wanted) / distance(kOrigin, wanted), 0.003);
    if (const std::vector<std::string_view> also = split(cells[5], '='); also.size() == 2) {
      EXPECT_NEAR(stars.numbers(also[0])[row] / number_in(also[1]), 1, 0.003);
    }
  }
  EXPECT_EQ(rows, 71);
}

TEST(Headings, AnyNumberOfDelimitedRowsAreJoined) {
  for (const std::string headings :
       {"Name,RA,Dec,Distance\nstring,double,double,double\n,deg,deg,kpc\n(1),(2),(3),(4)\n",
        "obj,c_ra,c_dec,d_kpc\nObject name,Right ascension,Declination,Distance\n",
        "Star,Right ascension,Declination,Distance (kpc)\nf1,f2,f3,f4\n",
        "Name,RA,Dec,Distance\nobj_name,ra_str,dec_str,dist_kpc\n", "#Name,RA,Dec,Distance\n#,deg,deg,kpc\n"})
    expect_ardent(headings + "Ardent,31.25,12.5,1.3\nBell,118.5,-41.25,2.4\n");
}

TEST(Headings, AUnitInAlignedTextBelongsToTheColumnThatItStandsOver) {
  for (const std::string headings : {"Name     RA       Dec     Dist   Vmag\n"
                                     "                          kpc\n",
                                     "# name   ra       dec     dist   vmag\n"
                                     "#                         [kpc]\n",
                                     "Name     RA       Dec     Dist   Vmag\n"
                                     "---      deg      deg     kpc    mag\n"
                                     "(1)      (2)      (3)     (4)    (5)\n",
                                     "Catalog    Equatorial     Dist   Visual\n"
                                     "Number     Coordinates    (kpc)  Mag\n"
                                     "         RA       Dec\n"
                                     "---------------------------------------\n"})
    EXPECT_EQ(expect_ardent(headings +
                            "Ardent   31.25    12.5    1.3    5.3\nBell    118.5    -41.25   2.4    6.3\n")
                  .mag()[0],
              5.3);
}

TEST(Headings, ThoseThatHaveSlippedAreTakenInOrder) {
  for (const char* content : {"Name        RA    Dec     Dist   Vmag\n"
                              "            deg   deg     kpc    mag\n"
                              "Ardent          31.2500    +12.5000      1.3      5.3\n"
                              "Bell           118.5000    -41.2500      2.4      6.3\n",
                              "ID     Name    RA   DEC   L   B   Dist_kpc  Vmag\n"
                              "V 1    Ardent     02 05 00.0  +12 30 00  149.53  -46.54   1.3   5.3   a\n"
                              "V 2               07 54 00.0  -41 15 00  256.10   -6.91   2.4   6.3\n"}) {
    EXPECT_EQ(expect_ardent(content).mag()[0], 5.3);
    EXPECT_NE(join(read_text(content).report.doubts, "").find("taken in order"), std::string::npos);
  }
}

TEST(Headings, AlignedTextKeepsTheSunAndWholeNames) {
  const StarTable stars = read_text(
                              "|Name        |RA      |Dec     |Dist_pc |Type |\n"
                              "|------------|--------|--------|--------|-----|\n"
                              " Vex +12 1234  31.25    12.5     1.3     star\n"
                              " Vex -41  567 118.50   -41.25    2.4\n")
                              .stars;
  EXPECT_EQ(stars.name(0), "Vex +12 1234");
  EXPECT_EQ(read_text("Name     RA      Dec     Dist_pc   Type\n"
                      "Sun                                star\n"
                      "Ardent   31.25   12.5    1.3       star\n")
                .stars.name(0),
            "Sun");
}

TEST(Headings, AGroupSpansItsCoordinates) {
  const StarTable stars = expect_ardent(
      "               Position (J2000)       Proper motion\n"
      "           -----------------------   ---------------\n"
      "Star       RA           Dec            RA      Dec      Distance   Abs\n"
      "           (h m s)      (d m s)      (mas/yr) (mas/yr)   (kpc)     Mag\n"
      "======================================================================\n"
      "Ardent     02 05 00.0   +12 30 00     120.0    -33.0       1.3     2.5\n"
      "Bell Wort  07 54 00.0   -41 15 00      -5.0     12.0       2.4     3.5\n");
  EXPECT_EQ(stars.numbers("pmdec")[0], -33);
  EXPECT_EQ(stars.absmag()[0], 2.5);
}

TEST(Headings, AHeadingOverAValueAndItsErrorIsTheValues) {
  expect_ardent(
      "   Cat Name  # Obj   RA (2000.0) DEC       Trig Parallax\n"
      "                                               (mas)\n\n"
      "1  Ardent      1    02 05 00.0 +12 30 00  0.76923 0.00029\n"
      "2  Bell 4      1    07 54 00.0 -41 15 00  0.54551 0.00117\n");
}

TEST(Headings, ThePartsOfAnAngleAreKnownByTheirValues) {
  for (const char* content :
       {"Name,RA,,,Dec,,,Dist (kpc)\nArdent,2,5,0,12,30,0,1.3\nBell,7,54,0,-0,15,0,2.4\n",
        "Name RA Dec Dist_kpc\nArdent 02 05 00.0 +12 30 00 1.3\nBellwort 07 54 00.0 -00 15 00 2.4\n",
        "Name        RA          Dec       Dist\n"
        "          h  m  s     d  m  s     (kpc)\n"
        "Ardent    2  5  0.0  +12 30  0     1.3\n"
        "Bell     17 54 10.0  - 0 15 20     2.4\n",
        "GalaxyName |RA        |Dec      |EB-V |(m-M)|\n"
        "123456789012345678901234567890123456789012345678901\n"
        "Ardent       2  5  0.0  12 30  0 0.264 10.57 0.30\n"
        "Bellwort II 11 32 57.0  -0 32 10 0.026 20.94 0.09\n"}) {
    const StarTable stars = expect_ardent(content);
    EXPECT_LT(stars.directions().back().z, 0) << content;
  }
}

TEST(Preference, TheBandNearestToTheEyesIsTheMagnitude) {
  for (const std::string bands : {"Kmag,Mag (H),mag_i,mag_b,Vmag", "Kmag,Hmag,Jmag,Bmag,Rmag",
                                  "magnitude_K,h_mag,sy_jmag,sy_gaiamag,sy_vmag"})
    EXPECT_EQ(read_text("x,y,z," + bands + "\n1,1,1,1,2,3,4,5\n").stars.mag()[0], 5) << bands;
  EXPECT_TRUE(std::isnan(read_text("x,y,z,Bmag\n1,1,1,7\n").stars.color_index()[0]));
}

TEST(Preference, TheNameIsTheColumnThatTellsTheStarsApart) {
  for (const std::string names :
       {"System name,Member", "System,Star or dwarf", "kind,Cluster", "method,pl_name"})
    expect_ardent(names + ",ra,dec,dist_kpc\nHarrow,Ardent,31.25,12.5,1.3\nHarrow,Bell,31.25,12.5,1.3\n");
  expect_ardent(
      "DESIGNATION,DESIGNATION,RA,DEC,DIST （KPC）\nSystem,Star or dwarf,RA,Dec,Dist (kpc)\n"
      "Harrow,Ardent,31.25,12.5,1.3\nHarrow,Bell,31.25,12.5,1.3\n");
  const StarTable numbered =
      expect_ardent("id,Cloud,ra,dec,dist_kpc\n7,Ardent,31.25,12.5,1.3\n8,Bell,31.25,12.5,1.3\n");
  EXPECT_EQ(numbered.find("8"), 1U);
}

TEST(Preference, ATableWithNoNamesSaysWhereTheyMayBe) {
  const std::string content = "Seq,ra,dec,dist_pc\n4,31.25,12.5,1.3\n9,118.5,-41.25,2.4\n";
  EXPECT_EQ(
      read_text(content).report.doubts,
      std::vector<std::string>{"the rows have no names; if 'Seq' holds them, use columns: {name: Seq}"});
  EXPECT_TRUE(read_text(content, {.columns = pairs_of({{"name", "none"}})}).report.doubts.empty());
}

TEST(Headings, LengthsTakeSmallAndLargeUnits) {
  // By Astropy.
  for (const auto& [heading, parsecs] : {std::pair<std::string, double>{"Distance (m)", 3.240779e-17},
                                         {"dist_m", 3.240779e-17},
                                         {"dist_km", 3.240779e-14},
                                         {"Dist (kly)", 306.6014},
                                         {"D_Mly", 306601.4},
                                         {"Distance (million light years)", 306601.4},
                                         {"dist_Gly", 3.066014e8},
                                         {"DistGpc", 1e9}})
    EXPECT_NEAR(read_text("ra,dec," + heading + "\n30,0,1\n").stars.dist()[0] / parsecs, 1, 1e-6) << heading;
  EXPECT_NEAR(read_text("ra,dec,Distance (m-M)\n30,0,5\n").stars.dist()[0], 100, 1e-9);
  EXPECT_TRUE(is_refused("x,y,z\n3e16,4e16,5e16\n", {"beyond the universe", "--unit m"}, {.unit = 1_pc}));
}

}  // namespace
}  // namespace stereoatlas::test
