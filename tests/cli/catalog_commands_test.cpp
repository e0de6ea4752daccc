#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>

#include "support/command.h"
#include "support/errors.h"

namespace stereoatlas::test {
namespace {

constexpr const char* kColonies =
    "name,x,y,z,mag,owner\nHaven,1,0,0,3,League\nRelay,1,1,0,5,Union\nFar Keep,0,0,40,9,League\n";

long data_rows(const Outcome& outcome) { return std::ranges::count(outcome.out, '\n') - 1; }

// The first field of each row, joined by ";".
std::string first_fields(const Outcome& outcome) {
  std::string fields;
  for (std::size_t at = outcome.out.find('\n') + 1; at > 0 && at < outcome.out.size();
       at = outcome.out.find('\n', at) + 1)
    fields += outcome.out.substr(at, outcome.out.find(',', at) - at) + ";";
  return fields + (outcome.status == 0 ? "" : outcome.err);
}

TEST(StarsCommand, PrintsTheRowsThatPassInFileOrder) {
  const TempFolder folder;
  folder.write("c.csv", kColonies);
  const Outcome league = run(folder, "stereoatlas stars c.csv --where 'owner == \"League\"'");
  EXPECT_TRUE(league.out.starts_with("name,x,y,z,dist,mag,absmag,spect,"));
  EXPECT_TRUE(mentions(league.out, {"\nHaven,1,0,0,1,3,8,", ",League\nFar Keep,0,0,40,40,9,"}));
  EXPECT_EQ(
      first_fields(run(folder, "gzip < c.csv | stereoatlas stars - --where 'distance_to(\"Relay\") < 2'")),
      "Haven;Relay;");
  EXPECT_EQ(first_fields(run(folder, "stereoatlas stars c.csv --unit ly --where 'dist > 12'")), "Far Keep;");
  EXPECT_EQ(first_fields(run(folder, "stereoatlas stars hipparcos --where 'dist < 1.32'")),
            "Sun;Proxima Centauri;");
}

TEST(StarsCommand, ExplainsAnEmptySelectionAndPointsAtAMistake) {
  const TempFolder folder;
  folder.write("c.csv", kColonies);
  const Outcome empty = run(folder, "stereoatlas stars c.csv --where 'dist < 5 and mag < 0'");
  EXPECT_EQ(std::pair(empty.status, data_rows(empty)), std::pair(0, 0L));
  EXPECT_TRUE(mentions(empty.err, {"'mag < 0' is true for none of 2 stars"}));
  const Outcome typo = run(folder, "stereoatlas stars - --where 'ownr == 1' < c.csv");
  EXPECT_EQ(typo.status, 1);
  EXPECT_TRUE(mentions(typo.err, {"--where:1:1:", "Did you mean 'owner'?"}));
  const Outcome blank = run(folder, "printf 'ra,dec,parallax\\n90,0,\\n' | stereoatlas stars -");
  EXPECT_EQ(blank.status, 1);
  EXPECT_TRUE(mentions(blank.err, {"no row has a place in space", "blank 'parallax'"}));
  EXPECT_EQ(run(folder, "stereoatlas links c.csv").status, 2);
}

TEST(LinksCommand, PrintsEachPairOnce) {
  const TempFolder folder;
  folder.write("c.csv", kColonies);
  EXPECT_EQ(run(folder, "stereoatlas links c.csv --within 4ly").out, "from,to,length\nHaven,Relay,1\n");
  EXPECT_EQ(data_rows(run(folder, "stereoatlas links c.csv --tree")), 2);
}

TEST(InspectCommand, PrintsAnEntryThatAJobAccepts) {
  const TempFolder folder;
  folder.write("my map.txt", "System;East;North;Up;Owner\nHaven;3,5;0;0;League\nRelay;0;2;1;Union\n");
  const Outcome lost = run(folder, "stereoatlas inspect 'my map.txt'");
  EXPECT_EQ(lost.status, 1);
  EXPECT_TRUE(mentions(lost.err, {"no position columns"}));
  const Outcome told =
      run(folder, "stereoatlas inspect 'my map.txt' --columns x=East,y=North,z=Up --unit ly");
  EXPECT_TRUE(mentions(told.out, {"semicolon", "2, of which 2", "East", " ly\n", "Owner", "Haven", "1.073"}));
  folder.write("job.yaml",
               told.out.substr(told.out.find("catalogs:")) + "plates: [{stars: {where: dist > 1}}]\n");
  EXPECT_EQ(first_fields(run(folder, "stereoatlas stars job.yaml --plate 1")), "Haven;");
}

TEST(DiffCommand, ListsWhatChangedBetweenFormats) {
  const TempFolder folder;
  folder.write("old.csv", kColonies);
  folder.write("new.tsv", "name\tx\ty\tz\nRelay\t1\t3\t0\nHaven\t1\t0\t0\nOutpost\t5\t5\t5\n");
  const Outcome outcome = run(folder, "stereoatlas diff old.csv new.tsv");
  EXPECT_EQ(outcome.out,
            "change,name,shift,x,y,z,old_name,old_x,old_y,old_z\nmoved,Relay,2,1,3,0,Relay,1,1,0\n"
            "removed,Far Keep,,,,,Far Keep,0,0,40\nadded,Outpost,,5,5,5,,,,\n");
  EXPECT_EQ(data_rows(run(folder, "stereoatlas diff old.csv old.csv")), 0);
}

TEST(JobCatalogs, AreMergedJoinedOrWrittenInPlace) {
  const TempFolder folder;
  folder.write("c.csv", kColonies);
  folder.write("owners.csv", "name,owner,new_name\ntau Ceti,League,Kepler's Rest\nNo Such Star,Union,\n");
  folder.write("job.yaml", R"(catalogs:
  colonies: c.csv
  owners: owners.csv
  stations: [{name: Gate, at: [0, 3.26ly, 0], owner: League}, {name: Buoy, at: [0, 0, 2]}]
plates:
  - stars: {from: [colonies, stations], where: owner == "League", within: 5pc}
    links: {within: 2pc}
  - stars: {from: owners, where: owner == "League" or dist == 0}
)");
  EXPECT_EQ(first_fields(run(folder, "stereoatlas stars job.yaml --plate 1")), "Haven;Gate;");
  EXPECT_TRUE(mentions(run(folder, "stereoatlas links job.yaml --plate 1").out, {"Haven,Gate,1.41"}));
  const Outcome joined = run(folder, "stereoatlas stars job.yaml --plate 2");
  EXPECT_EQ(first_fields(joined), "Sun;Kepler's Rest;");
  EXPECT_TRUE(mentions(joined.err, {"warning", "No Such Star"}));
}

TEST(JobCatalogs, MistakesPointIntoTheJob) {
  const TempFolder folder;
  folder.write("c.csv", kColonies);
  const auto complaint = [&](const std::string& catalogs, const std::string& from) {
    folder.write("job.yaml", "catalogs:\n  " + catalogs + "\nplates: [{stars: {from: " + from + "}}]\n");
    const Outcome outcome = run(folder, "stereoatlas check job.yaml");
    return outcome.status == 1 ? outcome.err : "it passed";
  };
  EXPECT_TRUE(mentions(complaint("mine: gone.csv", "mine"), {"job.yaml:2:9:", "gone.csv"}));
  EXPECT_TRUE(mentions(complaint("mine: c.csv", "mien"), {"job.yaml:3:", "Did you mean 'mine'?"}));
  EXPECT_TRUE(
      mentions(complaint("mine: {path: c.csv, min_stars: 4}", "mine"), {"job.yaml:2:", "has 3 stars"}));
  EXPECT_TRUE(
      mentions(complaint("mine: {path: c.csv, columns: {mag: ownr}}", "mine"), {"job.yaml:2:", "'owner'"}));
  EXPECT_TRUE(mentions(complaint("mine: [{name: A, at: [1, 2, 3]}, {name: B, at: [1, two, 3]}]", "mine"),
                       {"job.yaml:2:37", "'two'"}));
}

TEST(JobCatalogs, ALargeFileKeepsTheStarsAroundOneOfItsOwn) {
  const TempFolder folder;
  std::string text = "name,x_pc,y,z,tag\n";
  for (int row = 0; row < 12000; ++row)
    text += "Star " + std::to_string(row) + "," + std::to_string(row) + ",0,0," + std::string(90, 'p') + "\n";
  folder.write("line.csv", text);
  folder.write("job.yaml",
               "catalogs: {line: line.csv}\nplates:\n  - stars: {around: Star 5000, within: 1.5}\n"
               "    camera: {from: Star 9000, at: Star 5000}\n");
  EXPECT_EQ(first_fields(run(folder, "stereoatlas stars job.yaml --plate 1")),
            "Star 4999;Star 5000;Star 5001;");
}

TEST(Surveys, ShardsCutDownUnderGnuParallelReadBackAsOneCatalog) {
  const TempFolder folder;
  for (int shard = 0; shard < 3; ++shard) {
    std::string text = "source_id,ra,dec,parallax,pmra,pmdec,ref_epoch,phot_g_mean_mag,ruwe\n";
    // The middle shard has no near star.
    for (int row = 1; row <= 20; ++row)
      text += "58534987131606" + std::to_string(10000 + shard * 100 + row) + "," +
              std::to_string(row * 17.3) + ",-33.3," + std::to_string(shard == 1 ? 1 : row) +
              ",70,-9,2016.0,12.5,1.1\n";
    folder.write("shard" + std::to_string(shard) + ".csv", text);
  }
  const Outcome direct = run(folder, "stereoatlas stars 'shard*.csv' --where 'dist < 100'");
  const Outcome mapped = run(
      folder,
      "HOME=$PWD parallel --keep-order --halt now,fail=1 --quote stereoatlas stars {} --quiet --threads 1 "
      "--where 'dist < 100' ::: shard*.csv > near.csv && stereoatlas stars near.csv");
  EXPECT_EQ(data_rows(direct), 20);
  EXPECT_EQ(mapped.out, direct.out) << mapped.err;
}

TEST(RealCatalogCommands, GlieseGivesTheKnownNeighborhoodAndMergesWithHipparcos) {
  const std::string shared = source_path("../shared/catalogs/");
  if (::access(shared.c_str(), R_OK) != 0) GTEST_SKIP() << "there is no ../shared/catalogs";
  const TempFolder folder;
  const std::string gliese = "'" + shared + "gliese3/catalog' --where 'dist <= 5pc'";
  EXPECT_EQ(data_rows(run(folder, "stereoatlas stars " + gliese)), 61);
  EXPECT_EQ(data_rows(run(folder, "stereoatlas links --within 2pc " + gliese)), 119);
  EXPECT_EQ(
      first_fields(run(
          folder, "stereoatlas stars hipparcos '" + shared +
                      "gliese3/catalog' --where 'distance_to(\"Sirius\") < 0.3 or name == \"Wolf 359\"'")),
      "Sirius;Sirius B;Wolf 359;");
  EXPECT_TRUE(mentions(run(folder, "stereoatlas stars '" + shared + "gaia/dr2_nearby_stars.csv.gz'").err,
                       {"error", "blank 'parallax'"}));
  EXPECT_TRUE(mentions(run(folder, "stereoatlas stars '" + shared + "vizier/I_239_no_positions.tsv'").err,
                       {"error", "no position columns"}));
}

}  // namespace
}  // namespace stereoatlas::test
