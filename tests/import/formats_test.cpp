#include <random>

#include "core/text/text.h"
#include "import/reading.h"

namespace stereoatlas {
namespace {

using test::is_refused;
using test::read_text;

void expect_the_four_stars(const Catalog& catalog) {
  const StarTable& stars = catalog.stars;
  ASSERT_EQ(stars.size(), 4U);
  EXPECT_TRUE(catalog.report.warnings.empty());
  EXPECT_EQ(catalog.report.rows.bad_parallax, 1U);
  EXPECT_EQ(stars.name(0), "Sirius");
  EXPECT_LT(distance(stars.positions()[0], test::kSirius).value, 1e-5);
  EXPECT_NEAR(in_degrees(lon_lat_of(stars.directions()[1]).lat), -0.29917, 1e-5);
  EXPECT_EQ(stars.mag()[1], 2.23);
  EXPECT_TRUE(std::isnan(stars.mag()[2]));
  EXPECT_NEAR(stars.dist()[2], 50, 1e-9);
  EXPECT_EQ(stars.text("source_id", 2), "5853498713160606721");
  EXPECT_FALSE(is_placed(stars.positions()[3]));
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

std::string as_utf16(const std::string& ascii, bool big_endian) {
  std::string wide = big_endian ? "\xfe\xff" : "\xff\xfe";
  for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string fixture(const std::string& name) { return test::read_file(test::fixture_path(name)); }

TEST(Formats, EachGivesTheSameStars) {
  for (const char* name : {"stars.csv", "stars.csv.gz", "stars.csv.zst", "stars.ecsv", "stars.fits",
                           "stars_ascii.fits", "stars_tabledata.vot", "stars_binary.vot", "stars_binary2.vot",
                           "stars_spaces.txt", "stars_simbad.txt", "stars_vizier.tsv", "stars_journal.txt",
                           "stars.tbl", "stars_heap.fits", "stars_skycoord.ecsv", "cds/stars.dat"}) {
    SCOPED_TRACE(name);
    EXPECT_NO_THROW(expect_the_four_stars(read_catalog({.paths = {{test::fixture_path(name)}}})));
  }
}

TEST(Formats, FilesAsPeopleSaveThemGiveTheSameStars) {
  const std::string clean = fixture("stars.csv");
  const std::string semicolons = replaced(clean, ",", ";");
  const std::string header = clean.substr(0, clean.find('\n') + 1);
  const std::vector<std::string> forms{
      "\xef\xbb\xbf" + clean,
      as_utf16(clean, false),
      as_utf16(replaced(clean, ",", "\t"), true),
      as_utf16(fixture("stars_tabledata.vot"), false),
      replaced(clean, "\n", "\r\n"),
      replaced(clean, "\n", "\r"),
      clean.substr(0, clean.size() - 1),
      replaced(clean, ",", "|"),
      replaced(clean, ",", " , "),
      replaced(replaced(clean, ",\n", ",nan\n"), ",", " "),
      replaced(replaced(clean, ",\n", ",nan\n"), ",", "\u00a0"),
      replaced(fixture("stars_spaces.txt"), " ", "\u00a0"),
      replaced(fixture("stars_spaces.txt"), "  ", "\u00a0 "),
      replaced(fixture("stars_spaces.txt"), " ", "\xa0"),
      replaced(semicolons, ".", ","),
      "sep=;\n" + semicolons,
      "My stars, by name\n\n" + clean,
      "Stars,,,,,\n,,,,,\n" + clean + ",,,,,\n",
      replaced(clean, "\n", "\n\n"),
      replaced(clean, "\n", ",\n"),
      to_upper(header) + clean.substr(header.size()),
      replaced(clean, "-", "−"),
      "#" + clean,
      replaced(clean, "Haven,", header + "Haven,"),
      replaced(clean, "vmag\n", "vmag\n,,deg,deg,mas,mag\n"),
      replaced(clean, "5853498713160606721", "=\"5853498713160606721\""),
      "\"" + replaced(replaced(replaced(clean, ",", "\",\""), "\n", "\"\n\""), ".", ",") + "\"\n"};
  for (const std::string& form : forms) {
    SCOPED_TRACE(form);
    EXPECT_NO_THROW(expect_the_four_stars(read_text(form)));
  }
}

TEST(Formats, AHeaderThatComesAgainIsNoRowWhateverItStartsWith) {
  for (const std::string first : {"name", "Name", "2MASS"}) {
    const std::string header = first + ",x,y,z\n";
    const Catalog catalog =
        read_text(std::string(header).append("Nova,1,2,3\n").append(header).append("2 Cen,4,5,6\n"));
    EXPECT_EQ(catalog.stars.size(), 2U) << first;
    EXPECT_TRUE(catalog.report.warnings.empty()) << first;
  }
}

TEST(Formats, OnlyNoBreakSpacesBetweenColumnsPartThem) {
  const Catalog joined = read_text("name x y z\nNew\u00a0Haven 1 2 3\nRest 4 5 6\n");
  ASSERT_EQ(joined.stars.size(), 2U);
  EXPECT_EQ(joined.stars.positions()[0].z, 3);
  // The second byte of "à" is that of a no-break space.
  const Catalog parted = read_text(replaced("name x y z\nCittà 1 2 3\nRest 4 5 6\n", " ", "\u00a0"));
  EXPECT_EQ(parted.stars.name(0), "Città");
  EXPECT_EQ(parted.stars.positions()[0].z, 3);
  const Catalog windows = read_text(replaced("name x y z\nCaf\xe9 1 2 3\nRest 4 5 6\n", " ", "\xa0"));
  EXPECT_EQ(windows.stars.name(0), "Café");
}

TEST(Formats, QuotesHoldDelimitersAndLineBreaksAndOldCodePagesAreRead) {
  const Catalog catalog =
      read_text("name,x,y,z,note\r\n\xc9toile,1,2,3,\"a, \"\"b\"\"\r\nc\"\r\nB,4,5,6,5'10\"\r\nC,x,0,0,\r\n");
  EXPECT_EQ(catalog.stars.name(0), "Étoile");
  EXPECT_EQ(catalog.stars.text("note", 0), "a, \"b\"\nc");
  EXPECT_EQ(catalog.stars.text("note", 1), "5'10\"");
  ASSERT_EQ(catalog.report.warnings.size(), 1U);
  EXPECT_TRUE(test::mentions(describe(catalog.report.warnings[0]),
                             {"f.csv:5:", "'x' in the column 'x' is not a number"}));
}

TEST(Formats, ACodePageThatCannotBeReadDrawsAWarning) {
  EXPECT_TRUE(test::mentions(read_text("name,x,y,z\n\xc2\xe5\xe3\xe0,1,2,3\n").report.warnings.at(0).remedy,
                             {"UTF-8"}));
}

TEST(Formats, MarksOfThousandsAreToldFromDecimalMarks) {
  for (const char* row : {"1 200,5;0,25;0", "1.200,5;0,25;0", "1,200.5;0.25;0", "1200.5;0,25;0"})
    EXPECT_EQ(read_text(std::string("x;y;z\n") + row + "\n").stars.positions()[0],
              (SpacePoint{1200.5, 0.25, 0}))
        << row;
}

TEST(Formats, ManyBatchesKeepTheirOrderAndLines) {
  std::mt19937 random(4);
  std::string text = "x,y,z,note\r\n";
  long lines = 1;
  for (int row = 0; row < 6000; ++row) {
    const std::size_t breaks = random() % 3;
    text += std::to_string(row) + ",0,1,\"" + std::string(random() % 200, ',') + std::string(breaks, '\n') +
            "\"\"\"\r\n";
    lines += 1 + static_cast<long>(breaks);
  }
  const Catalog catalog = read_text(text + "1,2\r\n");
  ASSERT_EQ(catalog.stars.size(), 6000U);
  for (Row row = 0; row < 6000; ++row) ASSERT_EQ(catalog.stars.positions()[row].x, row);
  EXPECT_EQ(catalog.report.warnings.at(0).location.line, lines + 1);
}

TEST(Formats, TheFirstTableWithStarsIsReadUnlessAnotherIsChosen) {
  const std::string tables = fixture("stars_vizier.tsv");
  EXPECT_TRUE(test::mentions(read_text(tables).report.other_tables, {"table 2", "X/1/stars"}));
  EXPECT_EQ(read_text(tables).stars.credits(), std::vector<std::string>{"Four stars (Test 2000)"});
  EXPECT_EQ(read_text(tables, {.table = {{"more"}}}).stars.name(0), "Other");
  EXPECT_EQ(read_text(tables, {.table = {{"3"}}}).stars.name(0), "Other");
  EXPECT_TRUE(is_refused(tables, {"no table 'X/1/star'", "X/1/stars"}, {.table = {{"X/1/star"}}}));
  EXPECT_TRUE(is_refused(fixture("stars.fits"), {"no position columns", "band"}, {.table = {{"bands"}}}));
}

TEST(Formats, ShardsAreReadInOrderOfName) {
  const test::TempFolder folder;
  folder.write("b.csv", "name,ra,dec,dist,code\nB,200,0,2,x\n");
  folder.write("a.csv", "name,ra,dec,dist,code\nA,10,0,1,7\n");
  folder.write("c.csv", "name,ra,dec,dist,code\n");
  CatalogOptions options{.paths = {{folder.path("*.csv")}}};
  const StarTable stars = read_catalog(options).stars;
  EXPECT_EQ(stars.name(0) + stars.text("code", 0) + stars.name(1) + stars.text("code", 1), "A7Bx");
  EXPECT_EQ(catalog_files(options).size(), 3U);
  EXPECT_EQ(stars.credits(), std::vector<std::string>{"*.csv"});
  options.min_stars = {3};
  EXPECT_TRUE(test::fails_with([&] { read_catalog(options); }, {"has 2 stars, and at least 3"}));
}

TEST(Formats, ALongListOfFilesIsCreditedByItsStart) {
  const test::TempFolder folder;
  CatalogOptions options;
  for (const char* name : {"a.csv", "b.csv", "c.csv", "d.csv"}) {
    folder.write(name, "name,ra,dec,dist\nA,100,0,1\n");
    options.paths.push_back({folder.path(name)});
  }
  EXPECT_EQ(read_catalog(options).stars.credits(), std::vector<std::string>{"a.csv, b.csv, c.csv, …"});
}

TEST(Formats, AMeasureThatOneShardLacksIsMissingOnlyInItsRows) {
  const test::TempFolder folder;
  folder.write("a.csv", "name,ra,dec,dist,rv\nA,100,0,1,\n");
  folder.write("b.csv", "name,ra,dec,dist,rv\nB,200,0,2,-7\n");
  const StarTable stars = read_catalog({.paths = {{folder.path("*.csv")}}}).stars;
  EXPECT_EQ(stars.text("rv", 0) + "|" + stars.text("rv", 1), "|-7");
  ASSERT_EQ(stars.numbers("pmra").size(), 2U);
  EXPECT_TRUE(std::isnan(stars.numbers("pmra")[1]));
}

TEST(BadFiles, ATruncatedOneIsRefused) {
  for (const auto& [name, lost] : {std::pair{"stars.csv.gz", 9},
                                   {"stars.csv.zst", 9},
                                   {"stars.fits", 2800},
                                   {"stars_binary2.vot", 80},
                                   {"stars_tabledata.vot", 120},
                                   {"stars.csv", 9},
                                   {"stars_journal.txt", 25}}) {
    const std::string whole = fixture(name);
    EXPECT_TRUE(is_refused(whole.substr(0, whole.size() - lost), {"truncated"})) << name;
  }
  EXPECT_TRUE(is_refused("name,x,y,z\nA,1,2,3\n\"B,1,2,3\nC,1,2,3\n", {"f.csv:3:", "quote"}));
  EXPECT_TRUE(is_refused("", {"empty"}));
  EXPECT_TRUE(is_refused("name,x,y,z\n", {"no rows"}));
}

TEST(BadFiles, MoreThanAFewMalformedRowsFail) {
  std::string text = "name,ra,dec,dist\n";
  for (int row = 0; row < 40; ++row) text += "Good,100,10,5\n";
  for (int row = 0; row < 5; ++row) text += "Bad,100,95,5\n";
  EXPECT_EQ(read_text(text).report.rows.malformed, 5U);
  EXPECT_TRUE(is_refused(text + "Worse,1,2,3,4\n", {"f.csv:42:", "beyond the pole", "more than 5 rows"}));
}

TEST(BadFiles, LimitsAndForeignKindsAreNamed) {
  EXPECT_TRUE(is_refused("x,y,z" + std::string(10'000, ',') + "\n1,2,3\n", {"more than 10,000 columns"}));
  std::string long_line = "x,y,z\n";
  for (int row = 0; row < 50; ++row) long_line += "1,2,3\n";
  EXPECT_TRUE(is_refused(long_line + std::string(5 << 20, '1'), {"f.csv:52:", "longer than 4 MiB"}));
  EXPECT_TRUE(
      is_refused("<?xml version='1.0'?><!DOCTYPE V [<!ENTITY a 'b'>]><VOTABLE>&a;</VOTABLE>", {"entities"}));
  EXPECT_TRUE(
      is_refused("<VOTABLE>" + replaced(std::string(70, 'R'), "R", "<RESOURCE>"), {"nested more than 64"}));
  EXPECT_TRUE(is_refused("<VOTABLE><TABLE><DATA><BINARY><STREAM href='rows.bin'/>", {"never fetched"}));
  EXPECT_TRUE(is_refused("<!DOCTYPE html><html>", {"web page"}));
  EXPECT_TRUE(is_refused("PK\x03\x04...", {"save the sheet as CSV"}));
}

}  // namespace
}  // namespace stereoatlas
