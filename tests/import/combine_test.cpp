#include "import/combine/compare.h"
#include "import/combine/merge.h"
#include "import/reading.h"
#include "support/make_stars.h"
#include "table/csv/write_csv.h"

namespace stereoatlas {
namespace {

StarTable table_of(const std::string& content) {
  return test::read_text(content, {.unit = 1_pc, .frame = Frame::equatorial},
                         {.allow_annotations = true, .builtin = [] { return StarTable(); }})
      .stars;
}

std::string all_names(const StarTable& stars) {
  std::string names;
  for (Row row = 0; row < stars.size(); ++row) names += stars.name(row) + ";";
  return names;
}

std::string csv_of(const StarTable& stars, Frame frame = Frame::equatorial) {
  std::string text;
  write_stars_csv(stars, all_rows(stars.size()), frame, [&](std::string_view piece) { text += piece; });
  return text;
}

TEST(Merge, TheFirstWinsAndTheSecondFillsItsGaps) {
  const StarTable merged = merge_tables(
      table_of("hip,ra,dec,dist,mag\n5,90,0,10,4\n6,180,0,,5\n"),
      table_of(
          "name,hip,ra,dec,dist,mag,owner\nNew,7,270,0,1,1,C\nOne,5,90,1,11,4.4,A\nTwo,6,180,1,20,5,B\n"));
  EXPECT_EQ(all_names(merged), "One;Two;New;");
  EXPECT_EQ(merged.dist()[0], 10);
  EXPECT_EQ(merged.mag()[0], 4);
  EXPECT_LT(distance(merged.positions()[1], {-20, 0, 0}).value, 1e-9);
  EXPECT_EQ(merged.text("owner", 1), "B");
}

TEST(Merge, PositionAndMagnitudeTellTheStarsOfADoubleApart) {
  const StarTable merged = merge_tables(
      table_of("gliese,ra,dec,dist,mag\n244 B,100,0.004,2.6,8.4\n244 A,100,0.004,2.6,-1.4\n9,200,0,1,\n"),
      table_of("name,ra,dec,dist,mag\nSirius,100,0,2.64,-1.46\nBehind,200,0,2,\n"));
  EXPECT_EQ(all_names(merged), "Sirius B;Sirius;Gliese 9;Behind;");
  EXPECT_EQ(merged.find("Sirius A"), 1U);
}

TEST(Merge, RowNumbersAreNotIdentifiers) {
  EXPECT_EQ(merge_tables(table_of("id,x,y,z\n1,1,0,0\n"), table_of("id,x,y,z\n1,0,1,0\n")).size(), 2U);
}

TEST(Join, AddsColumnsAndNewNamesToTheStarsThatItNames) {
  const StarTable stars =
      table_of("name,bayer,hip,x,y,z\nSirius,alf CMa,32349,1,0,0\n,tau Cet,8102,2,0,0\nVega,,91262,3,0,0\n");
  const Joined owned =
      join_annotations(stars, table_of("star,owner\nalpha CMa,League\ntau ceti,Union\nNowhere,None\n"));
  EXPECT_EQ(all_names(owned.stars), all_names(stars));
  EXPECT_EQ(owned.stars.text("owner", 0) + owned.stars.text("owner", 1) + owned.stars.text("owner", 2),
            "LeagueUnion");
  EXPECT_EQ(owned.unmatched, std::vector<std::string>{"Nowhere"});
  for (const char* renames :
       {"hip,name\n91262,Haven\n", "name,new_name\nVega,Haven\n", "star,name\nVega,Haven\n"}) {
    const StarTable renamed = join_annotations(stars, table_of(renames)).stars;
    EXPECT_EQ(all_names(renamed), "Sirius;τ Cet;Haven;") << renames;
    EXPECT_EQ(renamed.find("Vega"), 2U);
  }
}

TEST(Join, NamesMatchWhateverTheirCaseAndCoding) {
  const StarTable stars = table_of("name,x,y,z\nBélénos,1,0,0\nВега,2,0,0\nμ Boo,3,0,0\nMön,4,0,0\n");
  const Joined owned =
      join_annotations(stars, table_of("star,owner\nBE\u0301LE\u0301NOS,A\nвега,B\nµ Boötis,C\nMon,D\n"));
  EXPECT_EQ(owned.stars.text("owner", 0) + owned.stars.text("owner", 1) + owned.stars.text("owner", 2),
            "ABC");
  EXPECT_EQ(owned.unmatched, std::vector<std::string>{"Mon"});
  EXPECT_EQ(merge_tables(stars, table_of("name,x,y,z\nBE\u0301LE\u0301NOS,1,0.1,0\n")).size(), 4U);
}

TEST(Join, ATableWithPartOfAPositionIsNotTakenForOneToJoin) {
  EXPECT_TRUE(test::fails_with([] { table_of("name,x,y,height\nSirius,1,2,3\n"); },
                               {"no position columns", "columns: {x: x, y: y, z: height}"}));
}

TEST(Compare, ListsStarsAddedRemovedMovedAndRenamed) {
  const std::vector<StarChange> changes = compare_tables(
      make_star_table({{"Gone", {1, 0, 0}}, {"Still", {0, 1, 0}}, {"Moving", {0, 0, 1}}, {"Old", {1, 1, 1}}}),
      make_star_table(
          {{"Moving", {0, 0, 2}}, {"New", {1, 1, 1}}, {"Born", {5, 5, 0}}, {"Still", {0, 1.001, 0}}}),
      0.01_pc);
  using Kind = StarChange::Kind;
  std::vector<std::tuple<Kind, Row, Row>> found;
  found.reserve(changes.size());
  for (const StarChange& change : changes) found.emplace_back(change.kind, change.old_row, change.new_row);
  EXPECT_EQ(
      found,
      (decltype(found){
          {Kind::removed, 0, kNoRow}, {Kind::moved, 2, 0}, {Kind::renamed, 3, 1}, {Kind::added, kNoRow, 2}}));
}

TEST(CsvOutput, ReadsBackWithoutLossAndHoldsNoFormula) {
  const StarTable stars = table_of(
      "Name,source_id,RA,Dec,Plx,pmra,pmdec,ref_epoch,Vmag,l,note\n"
      "=1+1,5853498713160606721,217.39,-62.67,768.0665,-3781.7,769.4,2016,11.1,-5,\"@x, \"\"y\"\"\"\n"
      "\"#2\",2,100.1,3.3,7,,,2016,,+3,-x\nalf1 Cen,3,50,50,0.3,1,1,2016,2,0,'=y\n");
  const std::string written = csv_of(stars);
  EXPECT_TRUE(written.starts_with("name,x,y,z,dist,mag,absmag,spect,"));
  EXPECT_TRUE(test::mentions(written, {"\n'=1+1,", ",-5,\"'@x, \"\"y\"\"\"", ",'-x", "5853498713160606721"}));
  EXPECT_EQ(csv_of(test::read_text(written).stars), written);
  EXPECT_LT(
      distance(test::read_text(csv_of(stars, Frame::galactic)).stars.positions()[0], stars.positions()[0])
          .value,
      1e-14);
}

}  // namespace
}  // namespace stereoatlas
