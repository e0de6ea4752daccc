// What the readers of FITS, VOTable, CDS and IPAC make of a file, before any column has a role.
#include <fmt/core.h>

#include "import/astronomy/ipac.h"
#include "import/cells/other_tables.h"
#include "import/reading.h"

namespace stereoatlas::reading {
namespace {

using Cells = std::vector<std::string>;

struct FirstTable {
  TableHeader header;
  Cells cells, later;
  std::vector<BadRow> flaws;
  Diagnostics warnings;
};

FirstTable first_table(const std::string& bytes) {
  const CatalogOptions options;
  Input input = input_from_bytes(bytes, "f");
  const auto reader =
      is_ipac(bytes) ? read_ipac(std::move(input)) : open_tables(std::move(input), "", options);
  FirstTable table{reader->next_table().value()};
  while (const auto batch = reader->next_batch()) {
    batch->split();
    table.flaws.insert(table.flaws.end(), batch->flaws.begin(), batch->flaws.end());
    for (Row row = 0; row < batch->size(); ++row) {
      for (std::size_t field = 0; field < table.header.fields.size(); ++field)
        table.cells.emplace_back(batch->cell(row, field));
    }
  }
  table.later = pass_later_tables(*reader, 1);
  table.warnings = reader->warnings;
  return table;
}

std::string votable_of(const std::string& above, const std::string& fields, const std::string& data,
                       const std::string& below = "") {
  return fmt::format("<VOTABLE><RESOURCE>{}<TABLE ID='t'>{}<DATA>{}</DATA></TABLE>{}</RESOURCE></VOTABLE>",
                     above, fields, data, below);
}

const std::string kOneCell = "<TABLEDATA><TR><TD>1</TD></TR></TABLEDATA>";

std::string fits_of(const std::string& kind, const std::string& row, const Cells& cards) {
  const auto header = [](const Cells& lines) {
    std::string text;
    for (const std::string& line : lines) {
      const std::size_t equals = line.find('=');
      text += fmt::format("{:8}= {:70}", line.substr(0, equals), line.substr(equals + 1));
    }
    return fmt::format("{:2880}", text + "END");
  };
  Cells all{"XTENSION='" + kind + "'", "BITPIX=8", "NAXIS=2", fmt::format("NAXIS1={}", row.size()),
            "NAXIS2=1"};
  all.insert(all.end(), cards.begin(), cards.end());
  return header({"SIMPLE=T", "NAXIS=0"}) + header(all) + fmt::format("{:2880}", row);
}

// The equinox and the epoch, or 0 for none.
std::pair<double, double> years_of(const CoordinateSystem& system) {
  return {system.equinox.value_or(0), system.epoch.value_or(0)};
}

TEST(Standards, WordsTellTheEquinoxFromTheEpoch) {
  const std::vector<std::tuple<const char*, double, double>> cases{
      {"Right ascension (B1950) at Ep=J2000", 1950, 2000},
      {"Right ascension (B1875)", 1875, 0},
      {"Right ascension (J2000) at epoch 1950", 2000, 1950},
      {"Right ascension (ICRS) at Ep=2016.0", 2000, 2016},
      {"Right ascension (ICRS, Epoch=J1991.25)", 2000, 1991.25},
      {"Right ascension (FK5, Equinox=J2000.0) at Epoch=J2010, proper motions taken into account", 2000,
       2010},
      {"Hours RA, equinox B1900, epoch 1900.0", 1900, 1900},
      {"RA, equinox and epoch 1950", 1950, 1950},
      {"RA, epoch and equinox J2000.", 2000, 2000},
      {"RA J2000/1991.25", 2000, 1991.25},
      {"ICRS (J2015.5)", 2000, 2015.5},
      {"Right Ascension 1855 (hours)", 1855, 0},
      {"Right ascension (FK4)", 1950, 0},
      {"RA (J2000), converted from FK4 B1950", 2000, 0},
      {"Right ascension from Luyten 1979", 0, 0},
      {"Right ascension (van Altena et al. 1975)", 0, 0},
      {"Right ascension (Luyten 1975) in J2000", 2000, 0},
      {"Right ascension (2007A&A...474..653V)", 0, 0}};
  for (const auto& [text, equinox, epoch] : cases)
    EXPECT_EQ(years_of(system_in_words(text)), std::pair(equinox, epoch)) << text;
}

TEST(Standards, AFieldFindsItsCoosys) {
  const std::string old = "<COOSYS ID='a' system='eq_FK4' epoch='J2000'/>";
  const std::string both = old + "<COOSYS ID='b' system='eq_FK5' epoch='J1950'/>";
  const auto years = [](const std::string& above, const std::string& fields) {
    return years_of(stated_system(first_table(votable_of(above, fields, kOneCell)).header, 0));
  };
  EXPECT_EQ(years(old, "<FIELD name='ra'/>"), std::pair(1950.0, 2000.0));
  EXPECT_EQ(years("<RESOURCE>" + old + "</RESOURCE>", "<FIELD name='ra'/>"), std::pair(1950.0, 2000.0));
  EXPECT_EQ(years(old, "<FIELD name='RAJ2000'/>"), std::pair(0.0, 0.0));
  EXPECT_EQ(years(both, "<FIELD name='ra' ref='b'/>"), std::pair(2000.0, 1950.0));
  EXPECT_EQ(years(both, "<GROUP ref='a'><FIELDref ref='r'/></GROUP><FIELD ID='r'/>"),
            std::pair(1950.0, 2000.0));
  EXPECT_EQ(first_table(votable_of(both, "<FIELD name='ra'/>", kOneCell)).warnings.size(), 1U);
  EXPECT_TRUE(
      test::fails_with([&] { first_table(votable_of("", "<FIELD name='ra' ref='a'/>", kOneCell, old)); },
                       {"COOSYS 'a' comes after"}));
}

TEST(Standards, ANullIsMissingHoweverItIsSpelled) {
  const std::string fields =
      "<FIELD name='a' datatype='short'><VALUES ID='n' null='0x7FFF'/></FIELD>"
      "<FIELD name='b' datatype='short'><VALUES ref='n'/></FIELD>";
  for (const char* data : {"<TABLEDATA><TR><TD>7</TD><TD>+32767</TD></TR></TABLEDATA>",
                           "<BINARY><STREAM encoding='base64'>AAd//w==</STREAM></BINARY>"})
    EXPECT_EQ(first_table(votable_of("", fields, data)).cells, (Cells{"7", ""}));
  EXPECT_EQ(
      first_table(fits_of("BINTABLE", "\x7f\xff", {"TFIELDS=1", "TFORM1='I'", "TNULL1=+32767", "TSCAL1=2"}))
          .cells,
      Cells{""});
}

TEST(Standards, AnAsciiFitsTableIsReadAsFortranWould) {
  EXPECT_EQ(first_table(
                fits_of("TABLE", "  1234 1.5+03 -00 999",
                        {"TFIELDS=4", "TFORM1='F6.2'", "TBCOL1=1", "TFORM2='E7.1'", "TBCOL2=7", "TFORM3='I4'",
                         "TBCOL3=14", "TFORM4='I4'", "TBCOL4=18", "TNULL4=' 999'", "TSCAL4=0.1"}))
                .cells,
            (Cells{"12.34", "1500", "-00", ""}));
}

TEST(Standards, BracketsInFitsAreALogarithmIfVizierWroteThem) {
  Cells cards{"TFIELDS=1", "TTYPE1='Dist'", "TFORM1='I1'", "TBCOL1=1", "TUNIT1='[pc]'"};
  EXPECT_EQ(first_table(fits_of("TABLE", "2", cards)).warnings.size(), 1U);
  cards.emplace_back("CDS-NAME='X/1/stars'");
  EXPECT_EQ(first_table(fits_of("TABLE", "2", cards)).header.fields[0].unit, "log(pc)");
}

TEST(Standards, TextOutsideTheHeapIsRefused) {
  const std::string pointer("\0\0\0\5\0\0\0\0", 8);
  EXPECT_TRUE(test::fails_with(
      [&] {
        first_table(fits_of("BINTABLE", pointer, {"TFIELDS=1", "TFORM1='PA(5)'", "PCOUNT=4"}));
      },
      {"row 1 points outside"}));
}

TEST(Standards, AnArraysCountMayBeOfItemsOrOfSteps) {
  const std::string fields =
      "<FIELD name='a' datatype='short' arraysize='2x*'/><FIELD name='b' datatype='short'/>";
  // The count 2 or 1, the pair (8, 9), and 7.
  for (const std::string stream : {"AAAAAgAIAAkABw==", "AAAAAQAIAAkABw=="}) {
    const std::string data = "<BINARY><STREAM encoding='base64'>" + stream + "</STREAM></BINARY>";
    EXPECT_EQ(first_table(votable_of("", fields, data)).cells, (Cells{"", "7"}));
  }
}

TEST(Standards, AReplyCutShortDrawsOneWarning) {
  const std::string overflow = "<INFO name='QUERY_STATUS' value='OVERFLOW'/>";
  const std::string vizier = "<INFO name='Warning' value='truncated result (maxtup=50)'/>";
  const std::string failure = "<INFO name='QUERY_STATUS' value='ERROR'>No such table</INFO>";
  const auto warnings = [](const std::string& below) {
    return first_table(votable_of("", "<FIELD name='a'/>", kOneCell, below)).warnings.size();
  };
  for (const std::string& below : {overflow, vizier, vizier + overflow + failure})
    EXPECT_EQ(warnings(below), 1U);
  EXPECT_EQ(warnings("<INFO name='QUERY_STATUS' value='OK'/>"), 0U);
  EXPECT_TRUE(test::fails_with([&] { warnings(failure); }, {"query failed: No such table"}));
}

TEST(Standards, LaterTablesAreNamedAndCounted) {
  const std::string second = "<TABLE name='members' ref='t'><DATA>" + kOneCell + "</DATA></TABLE>";
  EXPECT_EQ(first_table(votable_of("", "<FIELD name='a'/>", kOneCell, second)).later,
            Cells{"2 'members' (1 row)"});
}

TEST(Ipac, TheHeaderGivesUnitsNullsAndTheEquinox) {
  const FirstTable table = first_table(
      "\\EQUINOX = 'B1950'\r\n\\ ra (deg)\r\n\\ ___ at epoch 1991.25\r\n"
      "|--name--|---ra-|  v  |\r\n|  char  |   d  |  r  |\r\n|        |  deg | mag |\r\n|  null  | null "
      "|-99. |\r\n"
      " Étoile Ä 100.25 -99.0\r\n null        1.5   4.5\r\n");
  EXPECT_EQ(table.cells, (Cells{"Étoile Ä", "100.25", "", "", "1.5", "4.5"}));
  EXPECT_EQ(table.header.fields[1].name + table.header.fields[1].unit, "radeg");
  EXPECT_EQ(years_of(stated_system(table.header, 1)), std::pair(1950.0, 1991.25));
  EXPECT_EQ(table.header.first_line, 8);
}

TEST(Ipac, AValueIsNeverCutAtABar) {
  const std::string header = "|  x |  y |\n| int| int|\n";
  for (const char* row : {" 123456  7\n", "    1    234\n", "   1\t2\n"})
    EXPECT_EQ(first_table(header + row).flaws.size(), 1U) << row;
  EXPECT_TRUE(first_table(header + "    1    2\n   1").flaws.at(0).truncation);
  EXPECT_TRUE(test::fails_with([] { first_table("\\a = 1\n| x | y |\n| int |\n"); }, {"number of bars"}));
}

TEST(Ipac, RowsThatTheHeaderCountsAndTheFileLacksDrawAWarning) {
  const std::string table = "\\RowsRetrieved = 2\n|  x |\n    1\n\n";
  EXPECT_EQ(first_table(table).warnings.size(), 1U);
  EXPECT_EQ(first_table(table + "    2\n").warnings.size(), 0U);
}

TEST(Ipac, MarkdownAndLatexAreNotTakenForIt) {
  for (const char* text :
       {"| a | b |\n|---|---|\n| 1 | 2 |\n", "| a | b |\n| 1 | 2 |\n", "\\begin{tabular}{ll}\n"})
    EXPECT_FALSE(is_ipac(text)) << text;
  EXPECT_TRUE(is_ipac("| a | b |\n  1   2\n"));
}

}  // namespace
}  // namespace stereoatlas::reading
