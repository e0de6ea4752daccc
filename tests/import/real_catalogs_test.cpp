#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>

#include "import/read_catalog.h"
#include "support/paths.h"
#include "support/reference.h"

// Other people's catalogs, which are not part of the project. These tests skip where the folder is absent.
namespace stereoatlas {
namespace {

class RealCatalogs : public testing::Test {
 protected:
  static std::string path(const std::string& name) { return test::source_path("../shared/catalogs/" + name); }
  static Catalog read(const std::string& name, CatalogOptions options = {}) {
    options.paths = {{path(name)}};
    return read_catalog(options);
  }

  void SetUp() override {
    if (::access(path("expected.csv").c_str(), R_OK) != 0) GTEST_SKIP() << "there is no ../shared/catalogs";
  }
};

template <class Value>
double median_of_placed(const StarTable& stars, Value value) {
  std::vector<double> values;
  for (const SpacePoint position : stars.positions()) {
    if (is_placed(position)) values.push_back(value(position));
  }
  std::ranges::sort(values);
  return values.empty() ? kMissing : (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

TEST_F(RealCatalogs, MatchAstropyWithNoOptions) {
  for (const test::ReferenceRow& expected : test::read_reference(path("expected.csv"))) {
    SCOPED_TRACE(expected.text("file"));
    Catalog catalog;
    EXPECT_NO_THROW(catalog = read(expected.text("file")));
    EXPECT_EQ(catalog.report.rows.total(), expected.number("rows"));
    EXPECT_EQ(catalog.report.rows.placed, expected.number("placed"));
    EXPECT_EQ(catalog.report.rows.malformed, 0U);
    const double tolerance = expected.number("median_dist") / 1000;
    EXPECT_NEAR(median_of_placed(catalog.stars, [](SpacePoint p) { return p.x; }),
                expected.number("median_x"), tolerance);
    EXPECT_NEAR(median_of_placed(catalog.stars, [](SpacePoint p) { return p.y; }),
                expected.number("median_y"), tolerance);
    EXPECT_NEAR(median_of_placed(catalog.stars, [](SpacePoint p) { return p.z; }),
                expected.number("median_z"), tolerance);
    EXPECT_NEAR(median_of_placed(catalog.stars, [](SpacePoint p) { return length(p - kOrigin); }),
                expected.number("median_dist"), tolerance);
  }
}

TEST_F(RealCatalogs, AgreeOnWhereBarnardsStarIsAtJ2000) {
  // SIMBAD's position. The catalogs are at B1950 to a tenth of an arcminute, and at epoch 2016.
  const Vec3 simbad = direction_of({degrees(269.452077), degrees(4.693365)});
  for (const auto& [file, arcseconds] :
       {std::pair{"gliese3/catalog", 15.0}, {"nearby/The10pcSample.csv", 0.2}}) {
    const StarTable stars = read(file).stars;
    EXPECT_LT(
        in_degrees(angle_between(stars.directions()[stars.find("Barnard's Star").value()], simbad)) * 3600,
        arcseconds)
        << file;
  }
}

}  // namespace
}  // namespace stereoatlas
