// Spreadsheets, JSON, web pages, aligned text and the files of planetarium programs.

#include "import/cell_text.h"
#include "import/reading.h"

namespace stereoatlas::test {
namespace {

Catalog five_stars_from(const std::string& name, CatalogOptions options = {}) {
  options.paths = {{fixture_path("five/" + name)}};
  return read_catalog(options, {});
}

class FiveStars : public testing::TestWithParam<const char*> {};

TEST_P(FiveStars, AreReadWithNoOptions) {
  const StarTable wanted = five_stars_from("five-stars.csv").stars;
  const Catalog read = five_stars_from(GetParam());
  ASSERT_EQ(read.stars.size(), 5U);
  EXPECT_EQ(read.report.rows.total(), 5U);
  for (Row row = 0; row < 5; ++row) {
    const bool numbered = std::string_view(GetParam()) == "celestia.dat";
    EXPECT_EQ(read.stars.name(row), numbered ? "HIP " + std::to_string(row + 1) : wanted.name(row));
    EXPECT_LT(distance(read.stars.positions()[row], wanted.positions()[row]).value, 0.001);
    EXPECT_NEAR(read.stars.mag()[row], wanted.mag()[row], 0.005);
  }
}

INSTANTIATE_TEST_SUITE_P(OtherFormats, FiveStars,
                         testing::Values("aligned-with-gaps.txt", "report.txt", "markdown.md", "boxed.txt",
                                         "records.json", "tap-reply.json", "lines.jsonl", "nested.json",
                                         "keyed.json", "columns.json", "pandas.json", "split.json",
                                         "arrays.json", "features.json", "page.html", "workbook.xlsx",
                                         "merged.xlsx", "workbook.ods", "celestia.stc", "celestia.dat",
                                         "starplot.stars", "partiview.speck", "simbad-semicolons.csv"));

TEST(OtherFormats, ASheetIsChosenByNameOrNumber) {
  for (const char* file : {"merged.xlsx", "workbook.ods"}) {
    for (const char* table : {"stars", "2"})
      EXPECT_EQ(five_stars_from(file, {.table = Located<std::string>{table}}).report.table, "Stars");
    EXPECT_TRUE(
        fails_with([&] { five_stars_from(file, {.table = Located<std::string>{"Star"}}); }, {"'Stars'"}));
  }
}

TEST(OtherFormats, AWorkbookGivesValuesAsTheyWereTyped) {
  EXPECT_EQ(cells_in(workbook_of("<row><c s='1'><v>0.25</v></c><c s='1'><v>-1.84375</v></c></row>"
                                 "<row r='9'><c r='B9' s='3'><f>2*2.1</f><v>4.2000000000000002</v></c></row>"
                                 "<row><c><v>5853498713160606720</v></c><c s='2'><v>45326</v></c></row>")),
            "RA,Dec/06:00:00.0000,-44:15:00.0000/,4.2/5853498713160606720,2024/02/04");
  EXPECT_TRUE(is_refused(workbook_of("<row><c r='A2'><f>1+1</f><v/></c></row>"), {"A2", "no saved value"}));
}

TEST(OtherFormats, ASpreadsheetHasLimits) {
  std::string bomb = workbook_of("");
  bomb[bomb.find("PK\1\2") + 27] = 0x7f;  // the highest byte of a part's size
  EXPECT_TRUE(is_refused(bomb, {"200 times its size"}));
  std::string changed = workbook_of("");
  changed[changed.find(">Dec<") + 1] = 'R';
  EXPECT_TRUE(is_refused(changed, {"damaged"}));
  EXPECT_TRUE(is_refused(workbook_of("").substr(0, 300), {"truncated"}));
  std::string locked = workbook_of("");
  locked[locked.find("PK\1\2") + 8] = 1;  // the flag for encryption
  EXPECT_TRUE(is_refused(locked, {"password"}));
  std::string longer = workbook_of("");
  --longer[longer.find("PK\1\2") + 24];  // the lowest byte of a part's size
  EXPECT_TRUE(is_refused(longer, {"damaged"}));
  EXPECT_TRUE(is_refused(workbook_of("<row><c r='XFD2'><v>1</v></c></row>"), {"10,000 columns"}));
  EXPECT_TRUE(is_refused(workbook_of(many_times("<a>", 70)), {"more than 64 deep"}));
  EXPECT_TRUE(is_refused(zip_of("\fcontent.xml\n<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"), {"DOCTYPE"}));
  EXPECT_TRUE(
      is_refused(zip_of("\fcontent.xml\n<table><table-row number-rows-repeated='999999999'><table-cell><p>" +
                        std::string(9000, 'a') + "</p></table-cell></table-row></table>"),
                 {"repeated cells"}));
  EXPECT_TRUE(is_refused(zip_of("\fstars.csv\nx,y,z\n"), {"unzip -p"}));
}

TEST(OtherFormats, JsonKeepsEveryKeyAndDigit) {
  EXPECT_EQ(cells_in("```json\n// Stars\n[{\"a\":\",]\",},\n]\n```\n"), "a/,]");
  EXPECT_EQ(cells_in("{\"id\":5853498713160606720,\"pos\":[1,2,3]}\n{\"v\":{\"x\":-Infinity},\"names\":["
                     "\"NaN\",\"\xe9\"]}"),
            "id,x,y,z,v_x,names/5853498713160606720,1,2,3,,/,,,,,NaN|é");
  EXPECT_EQ(
      cells_in(R"({"data":[[1,[7,8],2]],"metadata":[{"name":"a","unit":"pc"},{"name":"b"},{"name":"c"}]})"),
      "a:pc,b,c/1,,2");
  EXPECT_EQ(
      read_text(many_times("{\"x\":1,\"y\":2,\"z\":NaN,\"name\":\"é\"}\n{\"x\":1,\"y\":2,\"z\":3}\n", 3000))
          .stars.size(),
      3000U);
}

TEST(OtherFormats, BadJsonIsRefusedWithItsLine) {
  EXPECT_TRUE(is_refused("[{\"x\":1},\n{\"x\" 2}]", {"f.csv:2", "not valid JSON"}));
  EXPECT_TRUE(is_refused("[{\"x\":1,\"y\":2,\"z\":3},\n{\"x\":", {"truncated"}));
  EXPECT_TRUE(is_refused(std::string(70, '['), {"more than 64 deep"}));
  EXPECT_TRUE(is_refused(R"({"ra":[1,2],"dec":[3]})", {"differ in length"}));
}

TEST(OtherFormats, AWebTableIsReadAsItIsShown) {
  EXPECT_EQ(cells_in("<TABLE><TR><TH>Name<TH>Dist<TH>Mag<TR><TD>&alpha;<sup>1</sup> Cen<TD "
                     "ROWSPAN='2'>4.3<sup>2</sup><TD>1"
                     "<TR><TD>R&D &#150;<TD>2<TR><TH>Name<TH>Dist<TH>Mag</TABLE>"),
            "Name,Dist,Mag/α1 Cen,4.3[2],1/R&D –,4.3[2],2");
  EXPECT_EQ(
      cells_in("<html><pre>Name    x    y    z\n<b>A b</b>   1.0  2.0  3.0\nC          2.5  3.5\n</pre>"),
      "Name,x,y,z/A b,1.0,2.0,3.0/C,,2.5,3.5");
  EXPECT_TRUE(is_refused("<html><table><tr><td>404<td>Not found<tr><td>Try<td>again</table>", {"web page"}));
  EXPECT_TRUE(is_refused("<table><tr><td>x<td>y<td>z<tr><td>1<td>2<td>3<tr><td>1", {"truncated"}));
  EXPECT_TRUE(is_refused("<table><tr>" + many_times("<td colspan=99999>a", 11), {"10,000 columns"}));
  EXPECT_TRUE(is_refused(many_times("<table><tr><td>", 70), {"more than 64 deep"}));
}

TEST(OtherFormats, RowsOfHeadingsAreJoined) {
  EXPECT_EQ(
      cells_in(
          "Name\tDistance\tEpoch J2000.0\t\tProper motion\t\n\t(ly)\tRA\tDec\tRA\tDec\nA\t1\t2\t3\t4\t5\n"),
      "Name,Distance:(ly),RA,Dec,Proper motion RA,Proper motion Dec/A,1,2,3,4,5");
  EXPECT_EQ(cells_in("Name,RA,,,Dist\n,h,m,s,pc\nA,1,2,3,4\n"), "Name,RA h,RA m,RA s,Dist:pc/A,1,2,3,4");
  EXPECT_EQ(cells_in("Name,RA,Dec,Type\nSun,-,n/a,star\nA,1,2,star\n"),
            "Name,RA,Dec,Type/Sun,-,n/a,star/A,1,2,star");
  EXPECT_EQ(cells_in("Details,Values,Values,Values\nName,RA,Dec,Dist\nA,1,2,3\n"),
            "Name,RA,Dec,Dist/A,1,2,3");
  EXPECT_EQ(cells_in("Made by,me\n,ra,dec\n0,1,2\n"), ",ra,dec/0,1,2");
}

TEST(OtherFormats, AlignedTextIsReadByPlace) {
  EXPECT_EQ(cells_in("Name      RA (2000.0) DEC      V\nGJ 1    14 29 43.0 -62 40 46  1.5\nGJ 2 A  14 39 "
                     "36.5 +60 50 02\n"),
            "Name,RA (2000.0),DEC,V/GJ 1,14 29 43.0,-62 40 46,1.5/GJ 2 A,14 39 36.5,+60 50 02,");
  EXPECT_EQ(cells_in("(1) Name\n(2-4) Place in kpc, from the Sun\n\nName    x    y    z\nA b   1.0  2.0  "
                     "3.0\nC          2.5  3.5\n"),
            "Name,x:kpc,y:kpc,z:kpc/A b,1.0,2.0,3.0/C,,2.5,3.5");
  EXPECT_EQ(cells_in("Name       Dist R_gc     RA           Dec\n"
                     "α Cen A     1.3  7.4  14 39 36.5 -60 50 02\n"
                     "Wolf 359        17.4  10 56 29.0 +07 00 53\n"),
            "Name,Dist,R_gc,RA,Dec/α Cen A,1.3,7.4,14 39 36.5,-60 50 02/Wolf 359,,17.4,10 56 29.0,+07 00 53");
  EXPECT_TRUE(is_refused("Name    x    y    z\nA b   1.0  2.0  3.0\nC     1.0  2.0  3.0\nD     1.0  2.",
                         {"truncated"}));
}

TEST(OtherFormats, CelestiasCompanionsStandAtTheirBarycenter) {
  const StarTable stars = read_text(
                              "Barycenter \"Pair:P\" { RA<hRA> 6 Dec 0 Distance<pc> 2 }\n"
                              "7 \"Pair A\" { OrbitBarycenter \"P\" AppMag 1 EllipticalOrbit { Period 3 } }\n"
                              "Modify 7 { AppMag 2 } # later\n\"Far\" { Position [32.615638 0 0] AbsMag 3 }")
                              .stars;
  ASSERT_EQ(stars.size(), 2U);
  EXPECT_NEAR(stars.positions()[0].y, 2, 1e-6);
  EXPECT_EQ(stars.mag()[0], 2);
  EXPECT_NEAR(stars.positions()[1].x, 10, 1e-5);
  EXPECT_TRUE(is_refused("1 { RA 1 Dec 2 Distance 3 }\n2 { RA", {"f.csv:2", "truncated"}));
  EXPECT_TRUE(is_refused(std::string("CELSTARS\0\1\5\0\0\0", 14), {"truncated"}));
}

TEST(OtherFormats, ASpeckTakesItsLabels) {
  const TempFolder folder;
  folder.write("near.label", "textcolor 1\n1.0 2.0 3.0 text -size 2 Far Light\n");
  EXPECT_EQ(cells_in("datavar 0 lum\ntexture -M 1 halo.sgi\n1 2 3 4 # HIP1 HD22 Gli\n5 6 7 8\n",
                     folder.write("near.speck", "")),
            "name,aliases,x:pc,y:pc,z:pc,lum/Far Light,HIP 1|HD22,1,2,3,4/,,5,6,7,8");
}

TEST(OtherFormats, ATableWithinACellIsText) {
  EXPECT_EQ(read_text("x,y,z,notes\n1,2,3,\"Planets:\n|a|b|\n|-|-|\n|1|2|\"\n").stars.size(), 1U);
}

TEST(OtherFormats, ParquetGetsAConversion) { EXPECT_TRUE(is_refused("PAR1....", {"duckdb -csv"})); }

}  // namespace
}  // namespace stereoatlas::test
