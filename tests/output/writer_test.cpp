#include <gmock/gmock.h>

#include <future>

#include "output/specimen.h"
#include "support/errors.h"
#include "support/raster.h"

namespace stereoatlas::test {
namespace {

struct Writers : testing::Test, Press {};

constexpr std::array kFileNames{"a.pdf", "a.svg", "a.png"};

TEST_F(Writers, TheEndingChoosesTheFormat) {
  EXPECT_EQ(output_format("x.svg/Atlas.PDF"), OutputFormat::pdf);
  EXPECT_EQ(output_format("a.png"), OutputFormat::png);
  EXPECT_TRUE(fails_with([] { output_format("atlas.jpg"); }, {".pdf, .svg, .png or .html"}));
}

TEST_F(Writers, FilesAreNumberedUnlessOneSheetOrTheirSuffixesTellThemApart) {
  const Sheet plain{{9, 9}}, left{.size = {9, 9}, .file_suffix = "left"},
      right{.size = {9, 9}, .file_suffix = "right"};
  write("a.svg", {plain});
  write("b.svg", {plain, plain});
  write("c.png", {left, right});
  write("d.png", {left, right, left});
  EXPECT_EQ(
      said_by("LC_ALL=C; echo *"),
      "a.svg b-001.svg b-002.svg c-left.png c-right.png d-001-left.png d-002-right.png d-003-left.png\n");
}

TEST_F(Writers, TheBytesDoNotDependOnThreadsOrTheirOrder) {
  Sheet other{{60, 20}};
  other.drawing.add(pen(Face::serif_bold).line("Zubenelgenubi", {2, 5}));
  for (const char* name : kFileNames) {
    const std::string serial = read_file(write(name, {other, specimen()}, {.dpi = 50}));
    Press second;
    const auto output = second.writer(name, {.dpi = 50});
    const EncodedPage last = output->encode(second.specimen());
    auto first = std::async(std::launch::async, [&] { return output->encode(other); });
    EXPECT_EQ(output->encode(second.specimen()).hash, last.hash);
    output->add(first.get(), 1);
    output->add(last, 2);
    EXPECT_TRUE(read_file(publish(*output)) == serial) << name;
  }
}

TEST_F(Writers, AHashFollowsWhatThePageShowsAndNothingElse) {
  const auto hash = [&](const char* name, const Text& text, const DocumentOptions& options = {}) {
    Sheet sheet{{30, 10}};
    Drawing eye;
    eye.add(text);
    sheet.drawing.place(eye, {}, {}, Blend::multiply);
    return writer(name, options)->encode(sheet).hash;
  };
  for (const char* name : kFileNames) {
    const std::uint64_t vega = hash(name, pen().line("V", {2, 2}));
    EXPECT_EQ(hash(name, pen().line("V", {2, 2}), {.title = "Another", .date = 5}), vega);
    EXPECT_NE(hash(name, pen().line("V", {2.1, 2})), vega);
    EXPECT_NE(hash(name, pen(Face::sans_bold).line("V", {2, 2})), vega);
  }
}

TEST_F(Writers, AFailedWriteIsAnErrorThatNamesTheOutput) {
  const auto write_to = [&](const std::string& temporary, const char* name, const Sheet& sheet) {
    const auto output = make_writer(name, {.dpi = 50}, [&] { return temporary; });
    output->add(output->encode(sheet), 1);
    output->finish();
  };
  for (const char* name : kFileNames) {
    // A small file fails only when it is closed.
    for (const Sheet& sheet : {Sheet{{9, 9}}, specimen()}) {
      EXPECT_TRUE(fails_with([&] { write_to("/dev/full", name, sheet); },
                             {fmt::format("'{}': No space left", name)}));
    }
    EXPECT_TRUE(fails_with([&] { write_to(folder.path("absent/file"), name, {{9, 9}}); }, {"No such file"}));
  }
}

TEST_F(Writers, ImpossibleSizesAreRefusedWithTheLimit) {
  for (const char* name : kFileNames) {
    EXPECT_TRUE(fails_with([&] { write(name, {{{6000, 100}}}, {.dpi = 10}); }, {"5080 mm"}));
    EXPECT_THROW(write(name, {{{kMissing, 100}}}), Error);
  }
  EXPECT_TRUE(fails_with([&] { write("a.png", {{{210, 297}}}, {.dpi = 4800}); }, {"up to 2736 dpi"}));
}

TEST_F(Writers, APngRecordsItsResolution) {
  const std::string bytes = read_file(write("a.png", {{{25.4, 12.7}}}, {.dpi = 254}));
  using namespace std::string_literals;
  EXPECT_THAT(bytes, testing::HasSubstr("IHDR\0\0\0\xFE\0\0\0\x7F"s));
  EXPECT_THAT(bytes, testing::HasSubstr("pHYs\0\0\x27\x10\0\0\x27\x10\1"s)) << "10,000 pixels a meter";
}

TEST_F(Writers, ASheetForAScreenHasExactlyItsPixels) {
  Sheet sheet{.size = {160, 90}, .pixels = PixelSize{1920, 1080}};
  sheet.drawing.add(filled(rectangle({80, 0, 160, 90}), kBlack));
  const Raster seen = Raster::of_png(write("a.png", {sheet}), 304.8, 90_mm);
  EXPECT_EQ(std::pair(seen.width(), seen.height()), std::pair(1920, 1080));
  EXPECT_EQ(darkness(seen.pixel(959, 0)), 0);
  EXPECT_EQ(darkness(seen.pixel(960, 1079)), 1);
}

TEST_F(Writers, AnSvgIsInMillimetersAndKeepsTextAsText) {
  const std::string text = "</text><script>a & \"b\"  ]]> α";
  Sheet sheet{{177.8, 88.9}};
  sheet.drawing.add(pen().line(text, {5, 5}));
  sheet.drawing.add(stroked(rectangle({10, 8.9, 60.5, 28.9}), {kRed, 0.001_mm}));
  const std::string svg = read_file(write("a.svg", {sheet}, {.title = text + "\x01\xFF"}));
  EXPECT_EQ(said_by(R"(xmllint --xpath 'string(//*[local-name()="text"])' a.svg)"), text + "\n");
  EXPECT_THAT(svg, testing::HasSubstr(R"(width="177.8mm" height="88.9mm" viewBox="0 0 177.8 88.9")"));
  EXPECT_THAT(
      svg, testing::HasSubstr(R"(d="M10 80L60.5 80L60.5 60L10 60Z" stroke="#ff0000" stroke-width="0.001")"));
}

}  // namespace
}  // namespace stereoatlas::test
