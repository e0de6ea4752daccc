#include <gtest/gtest.h>

#include <random>

#include "import/recognize/column_units.h"
#include "import/units/standard_unit.h"

namespace stereoatlas::reading {
namespace {

void expect_units(std::string_view usual, double size, std::initializer_list<std::string_view> spellings) {
  const ColumnUnit base = read_unit(usual).value();
  for (const std::string_view spelling : spellings) {
    const ColumnUnit unit = read_unit(spelling).value_or(ColumnUnit{});
    EXPECT_EQ(unit.measure, base.measure) << spelling;
    EXPECT_NEAR(unit.size / base.size / size, 1, 1e-6) << spelling;
    EXPECT_EQ(unit.log_base, 0) << spelling;
  }
}

TEST(Units, FactorsAndPowersFollowEachGrammar) {
  expect_units("pc", 1000,
               {"10**3 pc", "10^3pc", "10+3pc", "10**(3) pc", "10**+3*pc", "1e3 pc", "1000pc", "10(+3)pc",
                "10³ pc", "KPC", "[kpc]", "1x10+3pc", "kiloparsecs", "sqrt(kpc**2)", "(kpc2)**(1/2)"});
  expect_units("pc", 1, {"3.0856776x10+16m", "3.0856776e13 km", "206264.806 AU"});
  expect_units("mas/yr", 10, {"arcsec/cy", "10-2arcsec/a", "arcsec/ha", "0.01arcsec.yr-1", "arcsec/100yr"});
  expect_units("mas/yr", 1000, {"arcsec.yr**(-1)", "arcsec yr^-1", "arcsec yr(-1)", "\"/yr", "yr-1 arcsec"});
  expect_units("km/s", 1e-3, {"m.s**(-1)", "m s-1", "m/s", "ms-1", "M/SEC", "(m)/(s)", "meters per second"});
  expect_units("km/s", 4.740470, {"AU/yr"});
}

TEST(Units, HeadingsSpellThemOut) {
  expect_units("ly", 1, {"light years", "Light-Years", "lightyear", "light_years", "in ly", "l.y.", "lyr"});
  expect_units("deg", 1, {"decimal degrees", "Degrees", "°", "deg.", "\"d:m:s\"", "+dd:mm:ss.s"});
  expect_units("mas", 1, {"MAS", "milli-arcseconds", "milli arc sec", "marcsec", "1000 µas", "0.001\""});
  expect_units("mas/yr", 1,
               {"milliarcseconds per year", "mas_yr", "masyr", "mas yr⁻¹", "mas_per_year", "mas/y", "masyr-1",
                "$\\mathrm{mas\\,yr^{-1}}$"});
  expect_units("km/s", 1, {"km s$^{-1}$", "km·s−1", "kms", "km_s", "Kilometres per second", "km/sec"});
  expect_units("arcsec", 1, {"seconds of arc", "arc seconds"});
}

TEST(Units, SecondsOfTimeMeasureRightAscension) {
  expect_units("arcsec/yr", 15, {"s/yr", "s/a", "100s/cy", "seconds of time per year"});
  EXPECT_TRUE(read_unit("s/yr")->of_time);
  EXPECT_EQ(read_unit("0.1min")->factor, 0.1);
  EXPECT_EQ(read_unit("hours")->size, 15);
}

TEST(Units, BracketsAreALogarithmOnlyInAStandard) {
  for (const char* text : {"[pc]", "log(pc)", "dex(pc)", "log10(pc)"})
    EXPECT_EQ(read_unit(standard_unit(text))->linear(2), 100) << text;
  EXPECT_NEAR(read_unit("ln(pc)")->linear(2), 7.389056, 1e-6);
  EXPECT_EQ(read_unit("[pc]")->linear(2), 2);
  EXPECT_EQ(standard_unit("Angular Velocity[mas/year]"), "mas/year");
  EXPECT_EQ(standard_unit("m", "RAm") + standard_unit("m", "Vmag") + standard_unit("m", "x"), "minmagmeter");
  EXPECT_EQ(read_unit("mpc")->size, 1e6);
  EXPECT_EQ(read_unit(standard_unit("mpc"))->size, 1e-3);
}

TEST(Units, NothingIsMadeOfWhatIsNotUnderstood) {
  for (const char* text :
       {"",         "furlong", "pc2",      "pc/",   "pc**", "(pc",     "pc)",          "mas/yr/yr",
        "km/s/Mpc", "0pc",     "deg 2000", "J2000", "10",   "dex",     "exp(pc)",      "h-1 Mpc",
        "pm",       "DM",      "m",        "Gmag",  "d",    "1e999pc", "log(log(pc))", "'furlong'/s"})
    EXPECT_FALSE(read_unit(text)) << text;
  EXPECT_FALSE(states_unit("---"));
  EXPECT_TRUE(states_unit("furlong"));
}

TEST(Units, AnyJumbleGivesAFiniteSizeOrNothing) {
  const std::vector<std::string> pieces{"pc", "s", "(", ")", "**",   "-", "10",
                                        "0",  "/", ".", " ", "sqrt", "e9"};
  std::mt19937 random(14);
  int understood = 0;
  for (int trial = 0; trial < 5000; ++trial) {
    std::string text;
    for (auto count = random() % 8; count > 0; --count) text += pieces[random() % pieces.size()];
    const std::optional<ColumnUnit> unit = read_unit(text);
    understood += unit ? 1 : 0;
    EXPECT_TRUE(!unit || std::isnormal(unit->size)) << text;
  }
  EXPECT_GT(understood, 50);
}

}  // namespace
}  // namespace stereoatlas::reading
