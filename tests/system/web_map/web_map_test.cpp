// Opens the page in headless Chromium, acts as a user would, and reads the canvas and the words beside it.
#include "support/dice.h"
#include "system/printed/printed_job.h"
#include "system/web_map/browser.h"

namespace stereoatlas::test {
namespace {

using nlohmann::json;

class WebMap : public PrintedJob {
 protected:
  void SetUp() override {
    if (lacks_chromium(folder)) GTEST_SKIP() << "conda-forge has no Chromium.";
  }

  // Builds job.yaml as a page, and returns what the script returns there.
  json browse(const std::string& script) const {
    const Outcome built = shell("stereoatlas build job.yaml -q -o map.html");
    if (built.status != 0) throw std::runtime_error(built.err);
    return run_in_map(folder, script);
  }

  static std::string job_of_dots(const std::string& keys = "") {
    return "catalogs: {own: stars.csv}\nplates:\n  - labels: none\n    guides: none\n    furniture: none\n"
           "    style: {star_size: 1.4mm, star_color: white}\n    layout: {preset: flat, ground: black}\n" +
           keys;
  }

  // Pastes the copied block into the job, and finds on paper each dot that the canvas showed.
  void expect_printed(const json& view, const std::string& keys = "") const {
    std::string block;
    std::istringstream lines(view["block"].get<std::string>());
    for (std::string line; std::getline(lines, line);) block += "    " + line + "\n";
    const Rect frame = frame_box(print(job_of_dots(keys + block))["plates"][0]["frames"][0]);
    const Raster page = render(1, 200, frame);
    const double half = frame.size().shorter() / 2;
    int found = 0;
    for (const json& dot : view["dots"]) {
      const PaperPoint expected = frame.center() + Vec2{dot[0], dot[1]} * half;
      if (!frame.grown(Millimeters(-5)).contains(expected)) continue;
      const auto printed =
          page.centroid(expected, 2_mm, [](Pixel pixel) { return pixel.r > 128 ? 1.0 : 0.0; });
      ASSERT_TRUE(printed) << block;
      EXPECT_LT(length(*printed - expected), 0.25) << block;
      ++found;
    }
    EXPECT_GE(found, 4) << view;
  }
};

TEST_F(WebMap, ACopiedCameraPrintsTheSameView) {
  folder.write("job.yaml", job_of_dots());
  const json views = browse(R"(const views = [user.view()];
user.drag(130, -60); user.scroll(120); views.push(user.view());
user.press("ArrowLeft", "ArrowUp", "q", "q", "-"); user.drag(30, 20, {shiftKey: true}); views.push(user.view());
user.press("r"); views.push(user.view());
return views;)");
  EXPECT_NE(views[0]["block"], views[1]["block"]);
  EXPECT_NE(views[1]["block"], views[2]["block"]);
  EXPECT_EQ(views[0]["block"], views[3]["block"]);
  for (std::size_t i = 0; i < 3; ++i) expect_printed(views[i]);
}

TEST_F(WebMap, ACopiedSkyPrintsTheSameChart) {
  folder.write("stars.csv",
               "name,ra,dec,dist,mag\nA,80,0,9,1\nB,86,5,20,2\nC,75,-7,40,2\nD,88,-4,5,3\nE,77,8,7,3\n");
  folder.write("job.yaml", job_of_dots("    sky: {center: [82, 0], radius: 20}\n"));
  expect_printed(browse("user.drag(40, 25); user.scroll(-60); return user.view();"));
}

// The star at +z is nearest to this eye.
TEST_F(WebMap, EachModeGivesEachEyeItsPicture) {
  folder.write("stars.csv", "name,x,y,z,mag\nNear,0,1,2,1\nFar,0,-1,-2,1\n");
  folder.write("job.yaml",
               job_of_dots("    camera: {from: [0, 0, 12], at: [0, 0, 0], up: [0, 1, 0], fov: 30}\n"));
  const json seen = browse(R"(const apart = (first, second) => Math.abs(first[0] - second[0]), seen = {};
seen.flat = user.dots().length;
for (const [key, mode] of [["2", "parallel"], ["3", "cross"]]) {
  user.press(key);
  const dots = user.dots().slice(-4);
  seen[mode] = apart(dots[2], dots[3]) - apart(dots[0], dots[1]);
}
user.press("4");
const red = user.dots(0), blue = user.dots(2);
seen.anaglyph = (blue[1][0] - red[1][0]) - (blue[0][0] - red[0][0]);
return seen;)");
  EXPECT_EQ(seen["flat"], 2);
  EXPECT_GT(seen["parallel"], 2);
  EXPECT_LT(seen["cross"], -2);
  EXPECT_GT(seen["anaglyph"], 2);
}

TEST_F(WebMap, PointingShowsAStarsDataAndSearchKnowsItsOtherNames) {
  folder.write(
      "job.yaml",
      "plates:\n  - {title: One, stars: {nearest: 3}}\n"
      "  - {title: Two, stars: {where: 'name in [\"Vega\", \"Sun\"]'}, labels: none, guides: none}\n");
  const json seen = browse(R"(const before = user.search("vega");
element("map").focus();
user.press("]");
const cards = user.dots().map((dot) => user.pointAt(dot)).join("\n");
return {before, cards, title: element("title").textContent, found: user.search("alpha lyr")};)");
  EXPECT_EQ(seen["before"], json::array());
  EXPECT_EQ(seen["title"], "Two");
  EXPECT_TRUE(mentions(seen["cards"], {"Sun", "Vega", "HIP 91262", "7.68", "A0V"}));
  EXPECT_EQ(seen["found"], json::array({"Vega"}));
}

// The Milky Way lies opposite itself, and the tint must not turn inside out where the far side is in it.
TEST_F(WebMap, TheMilkyWayIsTintedFromEverySideAndDeepSkyObjectsAreFound) {
  folder.write(
      "job.yaml",
      "plates: [{frame: galactic, stars: {brightest: 3}, sky: north, guides: [milky_way, deep_sky]}]\n");
  const json seen = browse(
      R"(const tinted = [[0, -4], [75, 2], [182, 1], [0, 60], [180, -70], [0, 89]].map(([lon, lat]) => {
  Object.assign(app.stage.scene.view, {lon: lon * DEGREE, lat: lat * DEGREE, radius: 5 * DEGREE});
  app.stage.paint(1);
  const {width, height} = app.stage.canvas;
  return app.stage.context.getImageData(width / 2, height / 2, 1, 1).data[2] > 0x20 + 5;
});
return {tinted, found: user.search("m45")};)");
  EXPECT_EQ(seen["tinted"], json::array({true, true, true, false, false, false}));
  EXPECT_EQ(seen["found"], json::array({"M45"}));
}

TEST_F(WebMap, SearchIgnoresLetterCaseAndHowAccentsAreCoded) {
  folder.write("stars.csv",
               "name,x,y,z,mag\nBélénos,0,0,1,1\nStraße,1,0,0,2\nΣείριος,0,1,0,2\nВега,0,2,0,2\n");
  folder.write("job.yaml", job_of_dots());
  EXPECT_EQ(browse(R"(return ["BE\u0301LE\u0301NOS", "STRASSE", "ΣΕΙΡΙΟΣ", "вЕГА"].flatMap(user.search);)"),
            json::array({"Bélénos", "Straße", "Σείριος", "Вега"}));
}

// Both are measured from the star to the right side of its square, in diameters of the star.
TEST_F(WebMap, AMarkHasItsPrintedShapeAndColor) {
  folder.write("stars.csv", "name,x,y,z,mag\nA,0,0,0,1\n");
  const std::string job =
      "catalogs: {own: stars.csv}\nplates:\n  - labels: none\n    guides: none\n    furniture: none\n"
      "    camera: {from: [0, 0, 12], at: [0, 0, 0], up: [0, 1, 0]}\n    layout: {preset: flat, ground: "
      "black}\n"
      "    style: {theme: night, star_color: white, rules: [{where: 'mag < 2', size: 4mm, mark: square}]}\n";
  const Rect frame = frame_box(print(job)["plates"][0]["frames"][0]);
  const auto printed = render(1, 600, Rect::around(frame.center(), {20, 20}))
                           .centroid(frame.center() + Vec2{3, 0}, 0.8_mm,
                                     [](Pixel pixel) { return pixel.r > pixel.b + 60 ? 1.0 : 0.0; });
  ASSERT_TRUE(printed);
  const json seen = browse(R"(const {canvas: {width, height}, context, scene} = app.stage;
const {data} = context.getImageData(0, Math.floor(height / 2), width, 1);
let sum = 0, total = 0;
for (let x = Math.ceil(width / 2); x < width; ++x) {
  const weight = Math.max(0, data[4 * x] - data[4 * x + 2]);
  sum += weight * (x + 0.5 - width / 2);
  total += weight;
}
return sum / total / (2 * scene.radiusOf(0));)");
  EXPECT_NEAR(seen.get<double>(), (printed->x - frame.center().x) / 4, 0.04);
}

TEST_F(WebMap, MarkupInNamesAndTitlesStaysText) {
  const std::string name = "</script><script>window.ran=1</script><!--";
  const std::string title = "</title><img src=x onerror=window.ran=1> & {{app.js}}";
  folder.write("stars.csv", "name,x,y,z,mag\n</script>,0,0,1,1\n" + name + ",1,0,0,2\n");
  folder.write("job.yaml",
               "title: '" + title + "'\ncatalogs: {own: stars.csv}\nplates: [{title: '" + title + "'}]\n");
  const json seen = browse(R"(const found = user.search("</scr");
user.press("Enter");
return {found, card: element("star-name").textContent, titles: [document.title, element("title").textContent],
        ran: "ran" in window, fetched: performance.getEntriesByType("resource").length, images: document.images.length};)");
  EXPECT_EQ(seen["found"], json::array({"</script>", name}));
  EXPECT_EQ(seen["card"], "</script>");
  EXPECT_EQ(seen["titles"], json::array({title, title}));
  EXPECT_EQ(seen["ran"], false);
  EXPECT_EQ(seen["fetched"], 0);
  EXPECT_EQ(seen["images"], 0);
}

TEST_F(WebMap, TwentyThousandStarsAreThinnedOnlyWhileFramesComeSlowly) {
  Dice dice(9);
  std::string stars = "name,x,y,z,mag\n";
  for (int i = 0; i < 20000; ++i) {
    const SpacePoint at = dice.in_ball(50);
    stars += fmt::format("S{},{:.3f},{:.3f},{:.3f},{:.1f}\n", i, at.x, at.y, at.z, dice.between(2, 12));
  }
  folder.write("stars.csv", stars);
  folder.write("job.yaml", "catalogs: {own: stars.csv}\nplates: [{labels: none, guides: none}]\n");
  const json seen = browse(R"(const {stage} = app;
const lit = (frameMs) => {
  stage.moving = true;
  for (let i = 0; i < 20; ++i) stage.advance(frameMs);
  stage.paint(stage.detail);
  const {data} = stage.context.getImageData(0, 0, stage.canvas.width, stage.canvas.height);
  return data.filter((value, i) => i % 4 === 0 && value > 40).length;
};
return {quick: lit(16), slow: lit(80), found: user.search("S19999")};)");
  EXPECT_GT(seen["quick"], 20000);
  EXPECT_LT(seen["slow"].get<int>() * 2, seen["quick"].get<int>());
  EXPECT_EQ(seen["found"], json::array({"S19999"}));
}

}  // namespace
}  // namespace stereoatlas::test
