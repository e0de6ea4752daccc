#include "import/reading.h"

namespace stereoatlas {
namespace {

using test::is_refused;
using test::pairs_of;
using test::read_text;

double miss_from_sirius(const std::string& content, const CatalogOptions& options = {}) {
  return distance(read_text(content, options).stars.positions()[0], test::kSirius).value;
}

// The other frames' figures are Astropy's.
TEST(Recognizer, ReadsEveryWayOfGivingAPlace) {
  for (const char* content : {
           "RA (deg),Dec (deg),Distance (ly)\n101.28708,-16.71611,8.600943\n",
           "ra_hours,dec,dist_pc\n6.752472,-16.71611,2.637061\n",
           "rarad,decrad,dist [kpc]\n1.7677930,-0.2917512,0.002637061\n",
           "ra,dec,plx\n6h45m08.9s,−16° 42′ 58″,379.21\n",
           "Right Ascension,Declination,Parallax (arcsec)\n06:45:08.9,16 42 58 S,0.37921\n",
           "ra,dec,distance\n101d17m13.5s,-16:42.9667,8.600943 ly\n",
           "coordinates,distance modulus\n06 45 08.9 -16 42 58,-2.894399\n",
           "radec;plx\n101.28708, -16.71611;379.21\n",
           "RAh,RAm,RAs,DE-,DEd,DEm,DEs,Plx\n6,45,8.9,-,16,42,58,379.21\n",
           "ra_h,ra_m,ra_s,dec_d,dec_m,dec_s,plx\n6,45,8.9,-16,42,58,379.21\n",
           "l,b,plx\n227.230254,-8.890344,379.21\n",
           "ELON,ELAT,plx\n104.081575,-39.605239,379.21\n",
           "RAB1950,DEB1950,plx\n100.728451,-16.662964,379.21\n",
           "RA1900,DE1900,plx\n100.170147,-16.612461,379.21\n",
           "Xg,Yg,Zg\n-1.769193,-1.912579,-0.407542\n",
           "r,theta,z\n2.525623,101.28708,-0.758497\n",
       }) {
    EXPECT_NO_THROW(EXPECT_LT(miss_from_sirius(content), 2e-5) << content) << content;
  }
}

TEST(Recognizer, OptionsOverrideTheFile) {
  EXPECT_LT(miss_from_sirius("a,b,c,x\n-5.770336,6.237998,-1.329224,9\n",
                             {.columns = pairs_of({{"x", "A"}, {"y", "b"}, {"z", "3"}}),
                              .unit = light_years(1),
                              .frame = Frame::galactic,
                              .left_handed = true}),
            2e-5);
  EXPECT_LT(miss_from_sirius("6.752472 -16.71611 0.37921\n",
                             {.columns = pairs_of({{"ra", "1"}, {"dec", "2"}, {"parallax", "3"}}),
                              .units = pairs_of({{"ra", "hours"}, {"parallax", "arcsec"}})}),
            2e-5);
  EXPECT_LT(miss_from_sirius("ra,dec,plx\n101.566396,-16.74369,379.21\n", {.equinox = 2025}), 2e-5);
  EXPECT_TRUE(is_refused("x,y,z\n1,2,3\n", {"no column 'w'"}, {.columns = pairs_of({{"x", "w"}})}));
  EXPECT_TRUE(
      is_refused("x,y,z\n1,2,3\n", {"not a role", "'dist'"}, {.columns = pairs_of({{"distance", "x"}})}));
}

TEST(Recognizer, ADoubtIsSettledByOtherColumnsOrKnownStars) {
  for (const char* content : {
           "ra,dec,plx,l,b\n6.752472,-16.71611,379.21,227.230254,-8.890344\n",
           "name,ra,dec,dist\nSirius,6.752472,-16.71611,8.600943\n",
           "hip,ra,dec,plx\n32349,1.7677930,-0.2917512,0.37921\n",
           "ra,dec,dist,mag,absmag\n101.28708,-16.71611,8.600943,-1.46,1.43\n",
           "ra,dec,dist,parallax\n101.28708,-16.71611,0.0123,379.21\n",
           "name,x,y,z\nalpha CMa,-1.769193,-1.912579,-0.407542\n",
       }) {
    EXPECT_NO_THROW(EXPECT_LT(miss_from_sirius(content), 2e-5) << content) << content;
  }
}

TEST(Recognizer, ADoubtThatNothingSettlesIsRefusedWithTheKey) {
  EXPECT_TRUE(
      is_refused("name,ra,dec,dist\nHaven,6.75,-16.7,3\n", {"hours or degrees", "units: {ra: hours}"}));
  EXPECT_TRUE(is_refused("ra,dec,plx\n101,-16.7,0.379\n", {"units: {parallax: arcsec}"}));
  EXPECT_TRUE(is_refused("ra,dec,dist (hexes)\n101,-16.7,3\n", {"'hexes'", "'unit'"}));
  EXPECT_TRUE(is_refused("lon,lat,dist\n101,-16.7,3\n", {"'frame'"}));
  EXPECT_TRUE(is_refused("x,y,z\n\"1,234\",0,0\n", {"decimal comma"}));
  EXPECT_TRUE(is_refused("hip,vmag\n1,9.1\n", {"no position columns", "hip, vmag"}));
}

TEST(Recognizer, AFileSortedByRightAscensionIsKnownByItsLastRows) {
  std::string text = "ra,dec,dist\n";
  while (text.size() < 300'000) text += "1.500000000000000000000000000000000000000000000000000,0,1\n";
  EXPECT_NEAR(in_degrees(lon_lat_of(read_text(text + "300,0,1\n").stars.directions()[0]).lon), 1.5, 1e-9);
}

TEST(Astronomy, StarsAreMovedFromTheFilesEpochToJ2000) {
  const auto declination = [](const std::string& content, const CatalogOptions& options = {}) {
    return in_degrees(lon_lat_of(read_text(content, options).stars.directions()[0]).lat) * 3600;
  };
  EXPECT_NEAR(declination("ra,dec,plx,pmra,pmdec,ref_epoch\n90,0,10,0,1000,2016.0\n"), -16, 1e-6);
  EXPECT_NEAR(declination("source_id,ra,dec,plx,pmra,pmdec\n5,90,0,10,0,1000\n"), -16, 1e-6);
  EXPECT_NEAR(declination("ra,dec,plx,pm (arcsec/yr),pmPA\n90,0,10,1,180\n", {.epoch = 1991.25}), -8.75,
              1e-6);
  EXPECT_NEAR(declination("ra,dec,plx,pmra,pmdec\n90,0,10,0,1000\n"), 0, 1e-6);
}

TEST(Astronomy, ACopyOfHipparcosIsKnownToBeAtItsOwnEpoch) {
  // Sirius at J2000.0, taken back by 8.75 years of its motion.
  EXPECT_EQ(read_text("HIP,RAdeg,DEdeg,Plx,pmRA,pmDE\n32349,101.288541,-16.713143,379.21,-546.01,-1223.08\n")
                .report.epoch,
            "1991.25");
  EXPECT_EQ(read_text("HIP,RAdeg,DEdeg,Plx,pmRA,pmDE\n32349,101.287155,-16.716116,379.21,-546.01,-1223.08\n")
                .report.epoch,
            "2000");
}

TEST(Astronomy, RowsWithNoPlaceAreCountedByCauseAndKeepTheirDirection) {
  const Catalog catalog = read_text(
      "name,ra,dec,dist,plx\nSun,,,,\nA,90,0,,\nB,90,0,,0\nC,90,0,,-2\nD,90,0,100000,\nE,,,5,\nF,90,0,,"
      "200\n");
  EXPECT_EQ(
      skipped_summary(catalog.report),
      "f.csv: no place in space for 5 of 7 rows: 1 with a blank 'dist', 2 with a zero or negative parallax, "
      "1 with a placeholder for a distance, 1 with no position");
  EXPECT_EQ(catalog.stars.positions()[0], kOrigin);
  EXPECT_NEAR(catalog.stars.directions()[4].y, 1, 1e-12);
  EXPECT_EQ(catalog.stars.dist()[5], 5);
}

TEST(Astronomy, MagnitudesFillEachOtherIn) {
  const StarTable stars = read_text("x_pc,y,z,Vmag,Mv,Bmag\n100,0,0,7,,7.5\n100,0,0,,1,\n").stars;
  EXPECT_EQ(stars.absmag()[0], 2);
  EXPECT_EQ(stars.mag()[1], 6);
  EXPECT_EQ(stars.color_index()[0], 0.5);
}

TEST(Names, TheMostFamiliarIsChosenAndAllFindTheStar) {
  const StarTable stars =
      read_text(
          "id,hip,gl,bayer,flam,con,proper,xeq_pc,y,z\n1,32349,Gl "
          "244A,Alp,9,CMa,Sirius,1,0,0\n2,71681,,Alp-2,,Cen,,2,0,0\n"
          "3,104214,Gl 820A,,61,Cyg,,3,0,0\n4,439,Gl 1,,,Scl,,4,0,0\n5,7,,,,,,5,0,0\n6,,,,,,Tau Ceti,6,0,0\n",
          {.columns = pairs_of({{"x", "xeq_pc"}})})
          .stars;
  const std::vector<std::string> names{"Sirius", "α² Cen", "61 Cyg", "Gliese 1", "HIP 7", "Tau Ceti"};
  for (Row row = 0; row < names.size(); ++row) EXPECT_EQ(stars.name(row), names[row]);
  for (const char* name : {"alpha CMa", "9 CMa", "GJ 244 A", "HIP 32349"})
    EXPECT_EQ(stars.find(name), 0U) << name;
  EXPECT_EQ(stars.find("tau Cet"), 5U);
}

}  // namespace
}  // namespace stereoatlas
