#include "keys/keys.h"

#include <gtest/gtest.h>

#include "support/errors.h"
#include "yaml/parse.h"

namespace stereoatlas {
namespace sample {

enum class Rig { off_axis, toe_in };
// Not in the enum's order, on which nothing may depend.
constexpr auto kRigs = std::to_array<Named<Rig>>({{Rig::toe_in, "toe-in"}, {Rig::off_axis, "off-axis"}});
constexpr const auto& table_of(Rig /*any*/) { return kRigs; }

struct Rings {
  Parsecs step{5};
};
static void declare(Keys& keys, Rings& o) { keys.add("step", o.step, "Between rings.").above(0); }

struct Stalks {};
static void declare(Keys& /*keys*/, Stalks& /*o*/) {}

struct Furniture {
  bool title = true, border = true;
  std::vector<Rings> rings;
};
static void declare(Keys& keys, Furniture& o) {
  keys.add("title", o.title, "");
  keys.add("border", o.border, "");
  keys.add("rings", o.rings, "");
  keys.listed([&] { o.title = o.border = false; });
}

struct Layout {
  std::string preset;
  Millimeters width{10}, gap{1};
  bool hidden = false;
};
static void declare(Keys& keys, Layout& o) {
  keys.add("preset", o.preset, "");
  keys.add("width", o.width, "");
  keys.add("gap", o.gap, "");
  keys.shorthand("preset");
  keys.word("none", [&] { o.hidden = true; });
  keys.rewrite([](const YamlNode& map) {
    return map.find("preset") != nullptr ? merge(parse_yaml("{width: 55, gap: 3}", "preset.yaml"), map) : map;
  });
  keys.check([&](const YamlNode& map) {
    if (o.gap > o.width) throw Error(map.location(), "the gap is wider than the frame");
  });
}

struct Plate {
  Located<std::string> file;
  int count = 3;
  Rig rig = Rig::off_axis;
  std::optional<Parsecs> base;
  std::optional<Angle> camera, sky;
  std::vector<Place> via;
  std::vector<std::pair<Located<std::string>, PaperPoint>> offsets;
  std::vector<std::variant<Stalks, Rings>> guides;
  Furniture furniture;
  Layout layout;
};
static void declare(Keys& keys, Plate& o) {
  keys.add("file", o.file, "").path();
  keys.add("count", o.count, "").range(1, 20);
  keys.add("rig", o.rig, "");
  keys.add("base", o.base, "").word("auto");
  keys.add("camera", o.camera, "");
  keys.add("sky", o.sky, "");
  keys.add("via", o.via, "");
  keys.add("offsets", o.offsets, "");
  keys.add("guides", o.guides, "")
      .kinds({{typeid(Rings), "rings", ""}, {typeid(Stalks), "stalks", ""}})
      .word("none");
  keys.add("furniture", o.furniture, "");
  keys.add("layout", o.layout, "");
  keys.one_of({"camera", "sky"});
}

}  // namespace sample

namespace {

using test::fails_with;

sample::Plate plate(std::string_view text, std::string_view defaults = "") {
  JobFiles files;
  return read_keys<sample::Plate>(merge(parse_yaml(defaults, "d.yaml"), parse_yaml(text, "jobs/a.yaml")),
                                  "plate", files);
}

TEST(Keys, FieldsKeepTheirDefaultsUnlessGiven) {
  EXPECT_EQ(plate("").count, 3);
  EXPECT_EQ(plate("count: 010").count, 10);
  EXPECT_EQ(plate("count: null", "count: 7").count, 3);
  EXPECT_EQ(plate("Rig: Toe_In").rig, sample::Rig::toe_in);
  EXPECT_FALSE(plate("base: auto", "base: 1pc").base);
}

TEST(Keys, AllMistakesAreReportedAtOnceWithTheNearestName) {
  EXPECT_TRUE(fails_with([] { plate("cuont: 1\nrig: toe-inn\nbase: 2mm\nlayout: {gap: []}\ncount: 21\n"); },
                         {"a.yaml:1:1", "Did you mean 'count'?", "a.yaml:2:6", "'toe-in'", "a.yaml:3:8",
                          "'auto'", "a.yaml:4:15", "a.yaml:5:8", "from 1 to 20"}));
}

TEST(Keys, APathIsRelativeToTheFileThatNamesIt) {
  EXPECT_EQ(plate("file: x.csv").file.value, "jobs/x.csv");
  EXPECT_EQ(plate("", "file: x.csv").file.value, "x.csv");
  EXPECT_EQ(plate("file: /x.csv").file.value, "/x.csv");
}

TEST(Keys, PlacesTakeEveryForm) {
  const std::vector<Place> via = plate(
                                     "via: [61 Cyg, [1, 2, 1kpc], {ra: 6h, dec: 0, dist: 2}, {l: 0, b: 90, "
                                     "dist: 3}, {r: 2, theta: 180, z: 1}]")
                                     .via;
  EXPECT_EQ(via[0].star, "61 Cyg");
  EXPECT_EQ(via[1].point, (SpacePoint{1, 2, 1000}));
  EXPECT_NEAR(via[2].point.y, 2, 1e-12);
  EXPECT_EQ(via[3].frame, Frame::galactic);
  EXPECT_NEAR(via[4].point.x, -2, 1e-12);
  EXPECT_EQ(plate("via: [1, 2, 3]").via.size(), 1U);
  EXPECT_EQ(plate("via: [61 Cyg, 40 Eri, 70 Oph]").via.size(), 3U);
  EXPECT_TRUE(fails_with([] { plate("via: {ra: 1, dec: 2}"); }, {"needs the key 'dist'"}));
}

TEST(Keys, NamedValuesKeepTheirOrder) {
  const auto offsets = plate("offsets: {Vega: [1, 1cm], Altair: [0, 0]}").offsets;
  EXPECT_EQ(offsets[0].first.value, "Vega");
  EXPECT_EQ(offsets[0].second, (PaperPoint{1, 10}));
}

TEST(Keys, ListItemsAreWordsOrMapsOfOneKey) {
  const auto guides = plate("guides: [stalks, {rings: {step: 1pc}}, rings]").guides;
  EXPECT_EQ(guides[0].index(), 0U);
  EXPECT_EQ(std::get<1>(guides[1]).step, 1_pc);
  EXPECT_EQ(std::get<1>(guides[2]).step, 5_pc);
  EXPECT_TRUE(plate("guides: none").guides.empty());

  const sample::Furniture furniture = plate("furniture: [border, rings, {rings: {step: 2}}]").furniture;
  EXPECT_TRUE(furniture.border && !furniture.title);
  EXPECT_EQ(furniture.rings.size(), 2U);
  EXPECT_TRUE(plate("furniture: {border: no}").furniture.title);
  EXPECT_TRUE(fails_with([] { plate("furniture: [boarder]"); }, {"'border'"}));
}

TEST(Keys, AMapMergesOverAShorthandAndItsPreset) {
  const sample::Layout layout = plate("layout: {gap: 4}", "layout: parallel").layout;
  EXPECT_EQ(layout.preset, "parallel");
  EXPECT_EQ(layout.width, 55_mm);
  EXPECT_EQ(layout.gap, 4_mm);
  EXPECT_EQ(plate("layout: {gap: 4}", "layout: none").layout.preset, "");
  EXPECT_TRUE(plate("layout: none").layout.hidden);
  EXPECT_TRUE(fails_with([] { plate("layout: {gap: 11}"); }, {"wider than the frame"}));
}

TEST(Keys, RivalKeysClashUnlessOneComesFromTheDefaults) {
  EXPECT_TRUE(fails_with([] { plate("{camera: 1, sky: 2}"); }, {"'sky' cannot be used with 'camera'"}));
  const sample::Plate chosen = plate("sky: 2", "camera: 1");
  EXPECT_TRUE(chosen.sky && !chosen.camera);
}

TEST(Keys, TheShapeGivesDefaultsAndLimits) {
  const Shape shape = shape_of(sample::Plate{}, {});
  EXPECT_EQ(shape.keys[1].shape.initial, "3");
  EXPECT_EQ(shape.keys[1].shape.limits, "from 1 to 20");
  EXPECT_EQ(shape.keys[2].shape.initial, "off-axis");
  EXPECT_EQ(shape.keys[3].shape.initial, "auto");
}

}  // namespace
}  // namespace stereoatlas
