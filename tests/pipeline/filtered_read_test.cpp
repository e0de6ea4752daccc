#include <fmt/core.h>
#include <gtest/gtest.h>

#include "book/series/series.h"
#include "media/plate_batch.h"
#include "pipeline/book_sources.h"
#include "support/dice.h"
#include "support/paths.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kSurveyRows = 4000;

// Over 1 MiB, so that it is filtered. One star in 20 rushes at the Sun and arrives about the year 100,000.
// Sirius is not where the built-in one is, and "Twin" is the name of two stars.
std::string moving_survey() {
  test::Dice dice(12);
  std::string text =
      "name,hip,ra,dec,parallax,pmra,pmdec,rv,vmag,ruwe,notes\nSirius,32349,10,10,20,900,0,50,1,1,\n"
      "Twin,,200,-40,5,0,0,0,9,1,\nTwin,,20,40,50,0,0,0,-3,1,\nNowhere,,,,900,0,0,0,-5,1,\n";
  for (std::size_t row = 0; row < kSurveyRows; ++row) {
    const LonLat at = lon_lat_of(dice.direction());
    const double dist = 200 * std::sqrt(dice.between(0, 1));
    const double rv = row % 20 == 0 ? -dist * dice.between(9, 11) : dice.between(-60, 60);
    const double pmra = dice.between(-60, 60);
    const double pmdec = dice.between(-60, 60);
    const double mag = dice.between(0, 12) + 5 * std::log10(dist / 10);
    text += fmt::format("S{},,{},{},{},{},{},{},{:.1f},{},{}\n", row, in_degrees(at.lon), in_degrees(at.lat),
                        row % 50 == 1 ? "" : fmt::format("{}", 1000 / dist), pmra, pmdec, rv, mag, row % 4,
                        std::string(160, 'n'));
  }
  return text;
}

// Each plate's title, and its stars with their places and magnitudes.
std::vector<std::string> shown_by(const Job& job, const BookSources& sources) {
  std::vector<std::string> lines;
  for (const PlateEntry& entry : expand_plates(job.book, sources)) {
    lines.push_back(entry.title);
    const Scene scene = scene_of(entry, sources).scene;
    for (std::size_t star = 0; star < scene.rows.size(); ++star) {
      const Row row = scene.rows[star];
      lines.push_back(fmt::format("{} {} {}", scene.source.stars.name(row), scene.points[star].x,
                                  scene.source.stars.mag()[row]));
    }
  }
  return lines;
}

class FilteredReading : public testing::TestWithParam<const char*> {};

TEST_P(FilteredReading, KeepsFewRowsAndShowsWhatTheWholeFileDoes) {
  const test::TempFolder folder;
  ASSERT_GT(test::read_file(folder.write("survey.csv", moving_survey())).size(), 1U << 20);
  const Job job = load_job(folder.write(
      "job.yaml", fmt::format("catalogs: {{survey: survey.csv}}\nplates: [{{{}}}]\n", GetParam())));
  CatalogCache cache;
  const LoadedSources filtered(job, cache);
  BookSources whole = filtered.book();
  whole.stars_for = [stars = read_catalog(job.catalogs[0]).stars](const SelectionOptions& /*any*/) {
    return stars;
  };

  const std::vector<std::string> expected = shown_by(job, whole);
  EXPECT_GT(expected.size(), 5U);
  EXPECT_EQ(shown_by(job, filtered.book()), expected);
  EXPECT_LT(filtered.catalogs().catalogs()[0].stars.size(), kSurveyRows / 8);
}

INSTANTIATE_TEST_SUITE_P(
    Plates, FilteredReading,
    testing::Values("stars: {within: 20pc}, epoch: 100000", "stars: {within: 20pc, around: alpha CMa}",
                    "stars: {within: 20pc, around: HIP 32349}, epoch: -50000",
                    "stars: {where: dist < 20 and ruwe < 3}, epoch: 100000",
                    "stars: {where: distance_to('S7') < 40}, frame: galactic, epoch: 50000",
                    "stars: {where: mag < 6.5}, sky: {observer: Sirius}",
                    "stars: {where: mag < 5}, sky: {observer: [0, 90, 0]}, frame: galactic, epoch: 100000",
                    "stars: {where: dist < 40}, sky: {observer: S9}", "stars: {nearest: 30}",
                    "stars: {nearest: 30, around: S11, where: ruwe > 1}, epoch: 100000",
                    "stars: {brightest: 50}, sky: {observer: S12}",
                    "stars: {brightest: 50, nearest: 10}, epoch: 100000",
                    "stars: {nearest: 9, within: 40pc, where: \"not name in ['S1']\"}",
                    "stars: {nearest: 9}, guides: [{figures: CMa}]",
                    "series: [S3, Vega], stars: {around: '{value}', within: 40pc}",
                    "series: {stars: {brightest: 5}}, title: '{name} {ruwe}'",
                    "series: {stars: {nearest: 3}}, stars: {brightest: 20}, sky: {observer: '{name}'}",
                    "series: {constellations: [Ori, Cyg]}, stars: {where: mag < 6}",
                    "series: {sectors: 30pc}, stars: {within: 20pc}, epoch: 100000",
                    "series: {tiles: 90}, stars: {brightest: 30}", "series: {scales: [10pc, 30pc]}",
                    "series: {epochs: [-100000, 2000, 100000]}, stars: {within: 15pc}",
                    "series: {orbit: 2}, stars: {within: 20pc}"));

}  // namespace
}  // namespace stereoatlas
