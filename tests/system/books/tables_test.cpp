#include "system/books/book_reader.h"

namespace stereoatlas::test {
namespace {

class Tables : public BookReader {
 protected:
  // The text of the pages after the plate.
  std::string tables(const std::string& keys) const {
    return text_of(2, print("catalogs: {own: stars.csv}\nplates: [{title: Map, " + keys + "}]")["pages"]);
  }
  static constexpr std::string_view kChain =
      "name,x,y,z,mag\nAsh,1,0,0,1\nBirch,4,4,0,1\nCedar,7,0,0,1\nDale,7,0,4,1\n";
};

TEST_F(Tables, ALongOneFlowsOverPagesAndLosesNoRow) {
  const std::vector<SpacePoint> points = scatter(700, 9);
  const std::string text = tables("tables: [stars: [name, {value: '{dist:.2f ly}', heading: Far}]]");
  EXPECT_TRUE(mentions(text, {"continued", "Far"}));
  const auto rows = matches(text, R"(S(\d+) ([\d.]+) ly)");
  EXPECT_EQ(rows.size(), points.size());
  double last = 0;
  for (const auto& row : rows) {
    const double away = length(points.at(std::stoul(row[1]) - 1) - kOrigin) * 3.261564;
    EXPECT_NEAR(std::stod(row[2]), away, 0.00501);
    EXPECT_GT(away, std::exchange(last, away));
  }
}

TEST_F(Tables, NeighborsEqualABruteForceSearch) {
  const std::vector<SpacePoint> points = scatter(40, 9);
  const auto rows = matches(tables("tables: [neighbors: 2]"), R"(S(\d+) S(\d+) ([\d.]+) S(\d+) )");
  EXPECT_EQ(rows.size(), points.size());
  for (const auto& row : rows) {
    std::map<double, std::string> others;
    for (std::size_t i = 0; i < points.size(); ++i)
      others[length(points[i] - points.at(std::stoul(row[1]) - 1))] = std::to_string(i + 1);
    const auto nearest = std::next(others.begin());
    EXPECT_EQ(row[2], nearest->second);
    EXPECT_NEAR(std::stod(row[3]), nearest->first, 0.00501);
    EXPECT_EQ(row[4], std::next(nearest)->second);
  }
}

TEST_F(Tables, TheDistanceChartIsATriangleOfAllPairs) {
  folder.write("stars.csv", kChain);
  EXPECT_TRUE(mentions(tables("tables: [distances: {sort: x + z}]"),
                       {"Ash Birch 5.00 Birch Cedar 6.00 5.00 Cedar Dale 7.21 6.40 4.00"}));
}

TEST_F(Tables, ARoutesLegsAreThoseThatTheCommandPrints) {
  folder.write("stars.csv", kChain);
  EXPECT_TRUE(mentions(tables("routes: {from: Ash, to: Dale, max_jump: 5.5}, tables: [routes]"),
                       {"1 Ash Birch 5.00 5.00 2 Birch Cedar 5.00 10.00 3 Cedar Dale 4.00 14.00"}));
  const std::string route = "stereoatlas route stars.csv --from Ash --to Dale ";
  EXPECT_EQ(shell(route + "--max-jump 5.5").out,
            "from,to,length,total\nAsh,Birch,5,5\nBirch,Cedar,5,10\nCedar,Dale,4,14\n");
  EXPECT_EQ(shell(route + "--max-jump 6.1").out, "from,to,length,total\nAsh,Cedar,6,6\nCedar,Dale,4,10\n");
  EXPECT_TRUE(mentions(shell(route + "--max-jump 6.1 --via Birch").out, {"Ash,Birch"}));
  EXPECT_TRUE(ends_with(1, route + "--max-jump 3", {"no route", "least jump", "5pc"}));
}

TEST_F(Tables, ARouteWithNoJumpLimitKeepsToTheUsersLinks) {
  folder.write("stars.csv", kChain);
  folder.write("lanes.csv", "From;To\nAsh;Birch\nDale;Birch\n");
  EXPECT_TRUE(mentions(tables("links: {file: lanes.csv, pairs: [[Dale, Cedar]]}, routes: {from: Ash, to: "
                              "Cedar}, tables: [routes]"),
                       {"1 Ash Birch", "2 Birch Dale", "3 Dale Cedar 4.00 15.40"}));
}

}  // namespace
}  // namespace stereoatlas::test
