#include "system/books/book_reader.h"

namespace stereoatlas::test {
namespace {

using Titles = std::vector<std::string>;

class Series : public BookReader {
 protected:
  Titles titles_of(const std::string& entry) const {
    Titles titles;
    const nlohmann::json report =
        print("defaults: {stars: {where: mag < 3}, layout: flat}\nplates: [" + entry + "]");
    for (const auto& plate : report["plates"]) titles.push_back(plate["title"]);
    return titles;
  }

  // The first column of a listing.
  std::set<std::string> listed(const std::string& arguments) const {
    std::istringstream lines(shell("stereoatlas stars -q " + arguments + " | tail -n +2 | cut -d, -f1").out);
    std::set<std::string> names;
    for (std::string line; std::getline(lines, line);) names.insert(line);
    return names;
  }
};

TEST_F(Series, EachKindFillsItsFields) {
  EXPECT_EQ(titles_of("{series: [{at: Vega, n: 3}, {at: Sun, n: 5}], title: '{number}/{count} {at} {{x}}', "
                      "stars: {around: '{at}', nearest: '{n}'}}"),
            (Titles{"1/2 Vega {x}", "2/2 Sun {x}"}));
  EXPECT_EQ(listed("job.yaml --plate 2").size(), 5U);
  EXPECT_EQ(
      titles_of("{series: {stars: {where: dist > 0, brightest: 2}}, title: '{name} {dist:.0f pc}'}").front(),
      "Sirius 3 pc");
  EXPECT_EQ(titles_of("{series: {constellations: [Ori, Crux]}, title: '{genitive} {abbreviation}'}"),
            (Titles{"Orionis Ori", "Crucis Cru"}));
  EXPECT_EQ(titles_of("{series: {scales: {from: 4pc, to: 100pc, steps: 3}}, title: '{value}'}"),
            (Titles{"4 pc", "20 pc", "100 pc"}));
  EXPECT_EQ(listed("job.yaml --plate 2"), listed("hipparcos --where 'mag < 3 and dist <= 20'"));
  EXPECT_EQ(titles_of("{series: {orbit: 3}, title: '{value}'}"), (Titles{"0", "120", "240"}));
  EXPECT_EQ(titles_of("{series: {epochs: [2000, 9000]}, title: 'In {value}'}"),
            (Titles{"In 2000", "In 9000"}));
  EXPECT_NE(shell("stereoatlas stars job.yaml --plate 1").out,
            shell("stereoatlas stars job.yaml --plate 2").out);
}

TEST_F(Series, SectorsCoverEveryStarAndReachIntoTheirNeighbors) {
  const std::vector<SpacePoint> points = scatter(60, 9);
  const nlohmann::json plates = print(
      "catalogs: {own: stars.csv}\nplates: [{series: {sectors: {size: 8pc, overlap: 1pc}}, title: "
      "'{x};{y};{z}'}]")["plates"];
  std::set<std::string> covered;
  for (int number = 0; const auto& plate : plates) {
    const auto center =
        matches(std::regex_replace(plate["title"].get<std::string>(), std::regex("−"), "-"), R"(-?\d+)");
    std::set<std::string> inside;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Vec3 apart = points[i] - SpacePoint{std::stod(center.at(0)[0]), std::stod(center.at(1)[0]),
                                                std::stod(center.at(2)[0])};
      if (std::max({std::abs(apart.x), std::abs(apart.y), std::abs(apart.z)}) <= 5)
        inside.insert(fmt::format("S{}", i + 1));
    }
    EXPECT_EQ(listed(fmt::format("job.yaml --plate {}", ++number)), inside) << plate["title"];
    covered.merge(inside);
  }
  EXPECT_EQ(covered.size(), points.size());
}

TEST_F(Series, TilesCoverEveryStarEvenWithNoOverlap) {
  scatter(400, 9);
  const std::size_t count =
      print("catalogs: {own: stars.csv}\nplates: [{series: {tiles: {size: 50, overlap: 0}}, labels: none}]")
          ["plates"]
              .size();
  std::set<std::string> covered;
  for (std::size_t number = 1; number <= count; ++number)
    covered.merge(listed(fmt::format("job.yaml --plate {}", number)));
  EXPECT_EQ(covered.size(), 400U);
}

TEST_F(Series, OneThatIsTooLongOrHasAnUnknownFieldIsRefused) {
  EXPECT_TRUE(refuses("plates: [series: {orbit: 900000}]", {"job.yaml:2", "900,000", "5,000", "max_pages"}));
  EXPECT_TRUE(refuses("max_pages: 3\nplates: [series: [1, 2, 3, 4]]", {"4 pages", "3 pages"}));
  EXPECT_TRUE(refuses("plates: [{series: [1], title: '{valeu}'}]", {"valeu", "value"}));
}

}  // namespace
}  // namespace stereoatlas::test
