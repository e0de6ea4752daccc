// Files whose values depend on the finer rules of their format.

#include <fmt/core.h>

#include <algorithm>

#include "import/cell_text.h"
#include "import/reading.h"
#include "import/sheets/number_format.h"

namespace stereoatlas::test {
namespace {

Catalog saved_file(const std::string& name, CatalogOptions options = {}) {
  options.paths = {{fixture_path("saved/" + name)}};
  return read_catalog(options, {});
}

// Each row's name and distance in light years.
std::string light_years_in(const Catalog& catalog) {
  std::vector<std::string> rows;
  for (Row row = 0; row < catalog.stars.size(); ++row) {
    const double parsecs = distance(catalog.stars.positions()[row], {}).value;
    rows.push_back(fmt::format("{} {:.4g}", catalog.stars.name(row), parsecs * kLightYearsPerParsec));
  }
  return join(rows, ", ");
}

std::string warnings_of(const Catalog& catalog) {
  std::string all;
  for (const Diagnostic& warning : catalog.report.warnings) all += warning.cause + "\n";
  return all;
}

bool warns_that(const Catalog& catalog, const std::string& words) {
  return warnings_of(catalog).find(words) != std::string::npos;
}

// The cell that a web page gives for this content.
std::string web_cell(const std::string& content, const std::string& head = "") {
  const std::string all = cells_in("<html>" + head + "<table><tr><th>name<th>x<tr><td>A<td>1<tr><td>B<td>" +
                                   content + "</table>");
  return all.substr(all.find("/B,") + 3);
}

std::string flat_ods(const std::string& styles, const std::string& rows) {
  std::string text = "<office:document>" + styles + "<table name='S'><table-row>";
  for (const std::string name : {"ra", "dec"}) text += "<table-cell><p>" + name + "</p></table-cell>";
  return text + "</table-row>" + rows + "</table></office:document>";
}

TEST(CelestiaRules, APositionHasTheAxesOfTheBinaryFile) {
  const StarTable stars = saved_file("stc-position.stc").stars;
  EXPECT_LT(distance(stars.positions()[0], stars.positions()[1]).value, 0.001);
  EXPECT_EQ(light_years_in(read_text("\"A\" { Position<pc> [0 10 0] RA 1 Dec 1 Distance 1 }")), "A 32.62");
}

TEST(CelestiaRules, LaterEntriesChangeEarlierOnes) {
  const Catalog read = saved_file("stc-modify.stc");
  EXPECT_EQ(light_years_in(read),
            "Kor Prime 30, Tal 30, Pair A 10, Duo A 10, Both 326.2, α Foo 10, Mover 10");
  EXPECT_NEAR(read.stars.mag()[4], 6, 1e-3);
  EXPECT_EQ(light_years_in(read_text(R"(
      1000030002 "ALF Cen:Old" { RA 1 Dec 2 Distance 3 Distance 9 }
      Modify "α Cen:Toliman" { Distance 4 }
      7 "Was a star" { RA 1 Dec 2 Distance 5 SpectralType "G2V" }
      Modify Barycenter 7 "Pair" { }
      "B" { OrbitBarycenter 7 RA 9 Dec 9 Distance 99 }
      "C" { OrbitBarycenter "TYC 2-3-1" }
      "Freed" { OrbitBarycenter "PAIR" }
      Modify "Freed" { Distance 6 }
      "B" { RA 1 Dec 2 Distance 7 })")),
            "α Cen 4, B 5, C 4, Freed 6, B 7");
}

TEST(CelestiaRules, AStarThatIsMovedKeepsItsLuminosity) {
  const StarTable stars = read_text(R"(
      "A" { RA 1 Dec 2 Distance<pc> 10 AppMag 3 }
      Modify "A" { Distance<pc> 100 }
      "B" { RA 1 Dec 2 Distance<pc> 100 AbsMag 3 Extinction 0.5 })")
                              .stars;
  EXPECT_NEAR(stars.mag()[0], 8, 1e-6);
  EXPECT_NEAR(stars.mag()[1], 8.5, 1e-6);
}

TEST(CelestiaRules, DeepSkyObjectsHaveHours) {
  const StarTable objects = saved_file("celestia.dsc").stars;
  ASSERT_EQ(objects.size(), 4U);
  EXPECT_EQ(objects.name(1), "Bellwort");
  EXPECT_LT(distance(objects.positions()[1], {-2639.82, 4861.94, -4851.75}).value, 0.1);
  EXPECT_EQ(
      cells_in("galaxy \"G:H\" { Type \"Sb\" RA<deg> 10 Dec 2 Distance 2000 Radius 1000 Axis [1 0 0] }\n"
               "OpenCluster \"\" { RA 1 Dec 2 Distance 3 Radius 4 AbsMag -5 }"),
      "name,aliases,ra:deg,dec:deg,dist:ly,absmag:mag,type,size:arcmin,morphology/"
      "G,H,10,2,2000,,galaxy,3600,Sb/,,15,2,3,-5,open cluster,,");
  const Catalog flawed = read_text("Nebula \"A\" { RA 1 Dec 2 Distance 3 }\nNebula \"B\" { RA<pc> 1 Dec 2 }");
  EXPECT_EQ(warnings_of(flawed), "RA cannot be read in 'pc'\n");
}

TEST(SpeckRules, TheParallaxErrorIsAPercentage) {
  // Hipparcos gives HIP 1 a parallax of 3.54 ± 1.39 mas.
  EXPECT_EQ(cells_in("datavar 0 plx\ndatavar 1 plxerr\n-18.1 143.6 -242.6 3.540 39.27 # HIP1\n"),
            "name,aliases,x:pc,y:pc,z:pc,plx,plxerr/HIP 1,,-18.1,143.6,-242.6,3.540,1.39");
}

TEST(SheetRules, AFormulaThatWasNeverComputedIsRefused) {
  EXPECT_TRUE(fails_with([] { saved_file("xlsx-uncomputed.xlsx"); }, {"B2", "no saved value"}));
  EXPECT_TRUE(fails_with([] { saved_file("xlsx-uncomputed.xlsx", {.table = Located<std::string>{"1"}}); },
                         {"B2", "no saved value"}));
  EXPECT_TRUE(is_refused(workbook_of("<row><c t='str'><f>B1</f></c><c><v>1</v></c></row>"), {"A2"}));
  EXPECT_TRUE(
      is_refused(flat_ods("", "<table-row><table-cell value='50'/><table-cell formula='of:=1'/></table-row>"),
                 {"B2", "no saved value"}));
}

TEST(SheetRules, ATrueZeroIsKept) {
  const std::string rows =
      "<row><c><v>50</v></c><c><f>1-1</f><v>0</v></c></row><row><c><v>60</v></c><c><f>2</f><v>2</v></c></"
      "row>";
  EXPECT_EQ(warnings_of(read_text(workbook_of(rows))), "");
  const Catalog stale = read_text(workbook_of(rows, "<calcPr fullCalcOnLoad='true'/>"));
  EXPECT_EQ(stale.stars.size(), 2U);
  EXPECT_TRUE(warns_that(stale, "B2 of the sheet 'S' is saved as 0"));
  EXPECT_EQ(cells_in(flat_ods("",
                              "<table-row><table-cell value='5'/><table-cell formula='of:=1/0' "
                              "value='0'><p>#DIV/0!</p></table-cell></table-row>")),
            "ra,dec/5,#DIV/0!");
}

TEST(SheetRules, AFootnoteDoesNotJoinANumber) {
  for (const char* file : {"xlsx-superscript.xlsx", "xlsx-superscript.ods"})
    EXPECT_EQ(light_years_in(saved_file(file)), "Vega 25, Sirius A 8.6");
  EXPECT_EQ(
      cells_in(workbook_of("<row><c><v>1</v></c><c t='inlineStr'><is><r><rPr><strike/></rPr><t>1</t></r><r>"
                           "<rPr><strike val='0'/></rPr><t>2_x005F_x0041__x0041__x_</t></r></is></c></row>")),
      "RA,Dec/1,2_x0041_A_x_");
  EXPECT_EQ(cells_in(flat_ods("<style name='T'><text-properties text-position='sub 58%'/></style>"
                              "<style name='U'><text-properties text-position='0% 100%'/></style>",
                              "<table-row><table-cell><p>3<span style-name='T'>1</span></p></table-cell>"
                              "<table-cell><p>3<span style-name='U'>1</span></p></table-cell></table-row>")),
            "ra,dec/3[1],31");
}

TEST(SheetRules, AHiddenSheetIsReadOnlyIfChosenOrAlone) {
  for (const char* file : {"xlsx-hidden.xlsx", "xlsx-hidden.ods"}) {
    const CatalogReport report = saved_file(file).report;
    EXPECT_EQ(report.table, "Stars");
    EXPECT_NE(report.other_tables.find("1 'Old draft' (hidden, 2 rows)"), std::string::npos);
    EXPECT_EQ(saved_file(file, {.table = Located<std::string>{"1"}}).stars.name(0), "Stale");
  }
  EXPECT_EQ(
      read_text("<div hidden><table><tr><td>x<td>y<td>z<tr><td>1<td>2<td>3<tr><td>4<td>5<td>6</table></div>")
          .stars.size(),
      2U);
}

TEST(SheetRules, ADateIsNoNumberInAnyFormat) {
  const Catalog read = saved_file("xlsx-month-format.xlsx");
  EXPECT_EQ(light_years_in(read), "Sirius 8.611");
  EXPECT_TRUE(warns_that(read, "'2024/05/01' in the column 'dist' is not a number"));
  using namespace reading;
  for (const char* code : {"mmmm", "[$-411]ge.m", "MM", "d h:mm"})
    EXPECT_EQ(shown_by_code(code), CellFormat::date) << code;
  for (const char* code : {"[mm]", "mm:ss.0", "h\"d\""})
    EXPECT_EQ(shown_by_code(code), CellFormat::time) << code;
  for (const char* code : {"General", "0.00E+00", "0.0 ly", "[Magenta]0\\m", "@"})
    EXPECT_EQ(shown_by_code(code), CellFormat::number) << code;
  EXPECT_EQ(shown_by_number(56), CellFormat::date);
}

TEST(SheetRules, AWideTableOfEmptyCellsIsRefused) {
  const std::string rows =
      "<row><c r='MAA2'><v>1</v></c></row>" + many_times("<row><c><v>1</v></c></row>", 2500);
  EXPECT_TRUE(is_refused(workbook_of(rows), {"nearly all their cells are empty"}));
}

TEST(WebRules, WhatIsNotShownIsNotRead) {
  EXPECT_EQ(light_years_in(saved_file("html-hidden.html")),
            "Vega 25, Sirius 8.6, Altair 16.7, Deneb 2615, Rigel 860, Spica 250, Mira 30");
  for (const char* cell :
       {"<b HIDDEN=''>1<b>2</b>3</b>8.6", "<img hidden>8.6", "<s>1</s>8.6", "<p hidden>1<p>8.6",
        "<font style='color:red; Display :\nnone !important'>1</font>8.6", "<i title='is hidden'>8</i>.6",
        "<span class='a k'>1</span><span class=wide>8.6</span>"})
    EXPECT_EQ(
        web_cell(
            cell,
            "<style>/* keys */ .j, .k { display: none } @media print { .wide { display: none } }</style>"),
        "8.6")
        << cell;
}

TEST(WebRules, HiddenRowsAndTablesAreLeftOut) {
  const Catalog read = read_text(
      "<table hidden><tr><th>name<th>ra<th>dec<th>dist (ly)<tr><td>Old<td>50<td>1<td>1</table>"
      "<table><tr><th>name<th>ra<th>dec<th>dist (ly)<tr><td>A<td hidden>9<td>50<td>1<td>2"
      "<tr style='display:none'><td>B<td>50<td>1<td>3<tr><td>C<td>50<td>1<td>4</table>");
  EXPECT_EQ(light_years_in(read), "A 2, C 4");
  EXPECT_TRUE(warns_that(read, "hides 1 row"));
}

TEST(WebRules, RaisedDigitsArePowersNotesOrPartsOfNames) {
  for (const auto& [written, read] : {std::pair("2 &times; 10<sup>&minus;3</sup>", "2 × 10^−3"),
                                      {"210<sup>3</sup>", "210[3]"},
                                      {"25<sup>1, 2</sup> ly", "25[1][2] ly"},
                                      {"<sup>1</sup>25", "[1]25"},
                                      {"25<span style='vertical-align:super'>1</span>", "25[1]"},
                                      {"Vega<sup>2</sup>", "Vega[2]"},
                                      {"Pi<sup>3</sup>", "Pi3"},
                                      {"1&zwj;2 👨&zwj;🔬", "12 👨\u200d🔬"},
                                      {"14<sup>h</sup>29<sup>m</sup>", "14h29m"},
                                      {"3 km s<sup>-1</sup>", "3 km s-1"}})
    EXPECT_EQ(web_cell(written), read);
}

TEST(JsonRules, AServersWarningsArePassedOn) {
  const auto reply = [](const std::string& more) {
    return read_text(R"({"columns":[{"name":"ra","unit":"deg"},{"name":"dec"}],"data":[[50,1]],)" + more +
                     "}");
  };
  EXPECT_TRUE(
      warns_that(reply(R"("warnings":["The query limit was reached.  Increase it"])"), "cut this reply"));
  EXPECT_TRUE(warns_that(reply(R"("queryStatus":"Overflowed")"), "cut this reply"));
  EXPECT_TRUE(warns_that(reply(R"("warnings":[{"message":"Old data"}])"), "carries a warning: Old data"));
  EXPECT_EQ(warnings_of(reply(R"("warnings":[],"queryStatus":"OK")")), "");
}

TEST(JsonRules, KeysThatAreDataMakeNoColumns) {
  for (const std::string own : {R"("jumps":{"Star #":1.5})", R"("to #":{"ly":2})"}) {
    std::string text;
    for (int star = 0; star < 1000; ++star) {
      text += R"({"x":1,"y":2,"z":3,)" + std::string(own).replace(own.find('#'), 1, std::to_string(star)) +
              (star == 999 ? ",\"mag\":4}\n" : "}\n");
    }
    const Catalog read = read_text(text);
    EXPECT_EQ(read.report.columns.size(), 4U);
    EXPECT_EQ(read.stars.mag()[999], 4);
    EXPECT_TRUE(warns_that(read, "hundreds of different keys"));
  }
}

TEST(TextRules, AFileCutWithinANameIsRefused) {
  EXPECT_TRUE(fails_with([] { saved_file("aligned-cut.txt"); }, {"aligned-cut.txt:6", "ends within a row"}));
  const std::string table =
      "Name    x    y    z\nA b   1.0  2.0  3.0\nC          2.5  3.5\nD     1.0  2.0  3.0\n";
  EXPECT_EQ(read_text(table + "Compiled from several other lists").stars.size(), 2U);
  EXPECT_EQ(read_text("<pre>" + table + "End</pre>").stars.size(), 2U);
}

TEST(TextRules, ASpoiledCoordinateIsNamed) {
  EXPECT_TRUE(is_refused("x,y,z\n1,2.5-,3\n4,5.5-,6\n", {"'2.5-' in the column 'y' is not a number"}));
  EXPECT_TRUE(
      is_refused("ra,dec,dist\n50,2,2024/05/01\n60,5,2024/06/01\n", {"'2024/05/01' in the column 'dist'"}));
}

TEST(TextRules, NullIsANameUnlessItMarksMissingValues) {
  EXPECT_EQ(read_text("name,x,y,z\nA,1,2,3\nnull,4,5,6\n").stars.name(1), "null");
  EXPECT_EQ(read_text(R"([{"name":"null","x":1,"y":2,"z":3,"mag":null}])").stars.name(0), "null");
  EXPECT_EQ(read_text("name,x,y,z,mag\nA,1,2,3,null\nnull,4,5,6,1\n").stars.name(1), "");
}

TEST(VotableRules, DataMayBeCsv) {
  const StarTable stars = saved_file("votable-with-csv.xml").stars;
  ASSERT_EQ(stars.size(), 4U);
  EXPECT_LT(distance(stars.positions()[3], {3412.43, -6697.27, -1123.35}).value, 0.1);
  const auto table = [](const std::string& csv) {
    return "<VOTABLE><TABLE><FIELD name='ra'/><FIELD name='dec'><VALUES null='-99'/></FIELD><DATA><CSV " +
           csv + "</CSV></DATA></TABLE></VOTABLE>";
  };
  EXPECT_EQ(cells_in(table("headlines='2' colsep='\t'>\n<![CDATA[\nra\tdec\n\t\n1\t-99\t\n 3\t4]]>")),
            "ra,dec/1,/3,4");
  const Catalog large =
      read_text(table("colsep='|'>" + many_times("100.000000|10.000000\n", 15000) + "1|2|3\n"));
  EXPECT_EQ(large.stars.size(), 15000U);
  EXPECT_EQ(warnings_of(large), "row 15001: the row has 3 fields where the table has 2\n");
}

}  // namespace
}  // namespace stereoatlas::test
