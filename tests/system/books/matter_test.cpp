// The pages around the plates, and the ways from them to the plates.
#include "system/books/book_reader.h"

namespace stereoatlas::test {
namespace {

class Matter : public BookReader {
 protected:
  // The square, by the letters and numbers printed on the page, in which the chart has ink of this color.
  std::string square_with(int page, Pixel color) {
    if (!rims_.contains(page)) {
      std::vector<Word> words = words_on(page);
      std::erase_if(words, [](const Word& word) { return word.text.size() > 1; });
      Rect chart = Rect::nothing();
      for (const Word& word : words) chart = chart.united(word.box.center());
      rims_.emplace(page, Rim{words, chart, render(page, 60, chart)});
    }
    const Rim& rim = rims_.at(page);
    const Rect dot = rim.page.ink_bounds(rim.chart.grown(Millimeters(-1)),
                                         [&](Pixel pixel) { return pixel == color ? 1.0 : 0.0; });
    if (!(dot.width() >= 0)) return "none";
    const auto nearest = [&](bool letter) {
      return std::ranges::min(rim.words, {},
                              [&](const Word& word) {
                                const Vec2 apart = word.box.center() - dot.center();
                                return (word.text[0] >= 'A') == letter ? std::abs(letter ? apart.x : apart.y)
                                                                       : kInfinity;
                              })
          .text;
    };
    return nearest(true) + nearest(false);
  }

  static constexpr std::string_view kSectorBook = R"(title: Gazetteer
catalogs: {own: stars.csv}
front: [cover, contents, how_to_view, text: {title: Preface, text: "First words.\n# Sources\n- An item"}]
back: [index, credits]
plates:
  - {section: Whole, title: Everything, layout: anaglyph, tables: [stars]}
  - {section: Parts, series: {sectors: 8pc}}
)";

 private:
  struct Rim {
    std::vector<Word> words;
    Rect chart;
    Raster page;
  };
  std::map<int, Rim> rims_;
};

TEST_F(Matter, EachIndexEntrysStarIsOnThatPageInThatSquare) {
  scatter(12, 5);
  const auto color_of = [](int star) { return Pixel{255, star * 17, 255 - star * 17}; };
  std::string colors;
  for (int i = 1; i <= 12; ++i)
    colors += fmt::format("S{}: 'rgb(255, {}, {})', ", i, color_of(i).g, color_of(i).b);
  print(R"(catalogs: {own: stars.csv}
back: [index]
defaults:
  {guides: none, furniture: [grid_squares, key_chart], style: {star_size: 1.5mm, star_color: {by: name, values: {)" +
        colors + R"(}}}}
plates:
  - {layout: flat}
  - {layout: parallel, stars: {where: x > 0}, camera: {orbit: {azimuth: 70}}}
  - {layout: flat, index: false}
  - {layout: flat, sky: {projection: hammer}, orientation: landscape}
)");
  std::map<int, int> listed;
  int last = 0;
  for (const auto& entry : matches(text_of(5), R"(S(\d+) [\d.]+((?:,? \d ?[A-Z]\d)+))")) {
    EXPECT_EQ(std::stoi(entry[1]), ++last) << "S2 comes before S10";
    for (const auto& reference : matches(entry[2], R"((\d) ?([A-Z]\d))")) {
      const int page = std::stoi(reference[1]);
      EXPECT_EQ(square_with(page, color_of(last)), reference[2]) << entry[0];
      EXPECT_TRUE(mentions(text_of(page), {" S" + entry[1]}));
      ++listed[page];
    }
  }
  EXPECT_EQ(listed[1], 12);
  EXPECT_GE(listed[2], 3);
  EXPECT_EQ(listed[3], 0);
  EXPECT_EQ(listed[4], 12);
}

TEST_F(Matter, TheIndexHasNamesFromAToZAndThenGreekLettersInTheirOrder) {
  print(
      "back: [index]\nplates: [{layout: flat, sky: {center: Crux}, labels: {max: 30}, stars: {where: 'con == "
      "\"Cru\" and mag < 4.5'}}]");
  const std::string index = text_of(2);
  std::size_t place = 0;
  for (const char* words :
       {"Acrux", "α¹ Cru", "Gacrux", "Imai", "Mimosa", " Crux ", "ζ Cru", "η Cru", "μ¹ Cru"}) {
    place = index.find(words, place);
    ASSERT_NE(place, std::string::npos) << words << " in" << index;
  }
}

TEST_F(Matter, EachOfAStarsNamesHasAllItsPages) {
  print(R"(back: [index]
defaults: {layout: flat, stars: {where: 'con == "Boo" and mag < 3.6'}, furniture: [title]}
plates: [{sky: Bootes}, {camera: side}]
)");
  const std::string index = text_of(3);
  for (const char* name : {"Delta Bootis", "δ Boo"})
    EXPECT_EQ(matches(index, fmt::format(R"((?:\d|[A-Z]|Boötes) {} [^.]*\.\d 1, 2)", name)).size(), 1)
        << name << index;
}

TEST_F(Matter, EachLinkLandsOnThePageThatItsWordsName) {
  scatter(14, 7);
  const int pages = print(std::string(kSectorBook))["pages"];
  std::vector<std::string> texts{""};
  for (int page = 1; page <= pages; ++page) texts.push_back(text_of(page));
  std::map<std::string, int> kinds;
  for (int page = 0; const std::vector<Jump>& jumps : links()) {
    const std::vector<Word> words = words_on(++page);
    for (const Jump& jump : jumps) {
      std::string said;
      for (const Word& word : words) said += jump.box.contains(word.box.center()) ? " " + word.text : "";
      SCOPED_TRACE(fmt::format("page {}:{}", page, said));
      const std::string number = " " + std::to_string(jump.page);
      if (page == 2) {
        const bool is_section = said == " Whole" || said == " Parts";
        EXPECT_TRUE(is_section ||
                    (said.ends_with(number) &&
                     mentions(texts[jump.page], {said.substr(0, said.size() - number.size())})));
        ++kinds["contents"];
      } else if (const auto sector = matches(said, R"((?:Sector )?(\d+),?.* page (\d+))"); !sector.empty()) {
        EXPECT_EQ(" " + sector[0][2], number);
        EXPECT_TRUE(mentions(texts[jump.page], {"Sector " + sector[0][1] + ":"}));
        ++kinds[said.starts_with(" Sector") ? "neighbor" : "key map"];
      } else if (said.starts_with(" Sector")) {
        EXPECT_TRUE(said.ends_with(number) && mentions(texts[jump.page], {said.substr(1, said.find(':'))}));
        ++kinds["list"];
      } else {
        EXPECT_EQ(std::stoi(said), jump.page);
        ++kinds["index"];
      }
    }
  }
  for (const char* kind : {"contents", "neighbor", "key map", "list", "index"})
    EXPECT_GE(kinds[kind], 6) << kind;
}

TEST_F(Matter, EachItemHasItsPageAndSectionsHoldTheirPlatesBookmarks) {
  scatter(14, 7);
  const nlohmann::json report = print(std::string(kSectorBook));
  EXPECT_TRUE(mentions(text_of(1), {"Gazetteer"}));
  EXPECT_TRUE(mentions(text_of(3), {"Parallel viewing", "Colored glasses"}));
  EXPECT_FALSE(mentions(text_of(3), {"Cross-eyed"}));
  EXPECT_TRUE(mentions(text_of(4), {"Preface First words. Sources", "An item"}));
  EXPECT_TRUE(mentions(text_of(report["pages"]), {"Credits", "stars.csv"}));
  const nlohmann::json outlines = structure()["outlines"];
  const auto whole =
      std::ranges::find_if(outlines, [](const auto& mark) { return mark["title"] == "Whole"; });
  ASSERT_NE(whole, outlines.end()) << outlines;
  EXPECT_EQ((*whole)["kids"][0]["title"], "Everything");
  EXPECT_EQ((*whole)["kids"][0]["destpageposfrom1"], report["plates"][0]["page"]);
}

TEST_F(Matter, ChosenPagesAreThoseOfTheWholeBook) {
  scatter(14, 7);
  const int index = print(std::string(kSectorBook))["pages"].get<int>() - 1;
  const std::vector<std::string> whole{text_of(2), text_of(9), text_of(index)};
  ASSERT_EQ(build(fmt::format("job.yaml --pages 2,9,{}", index))["pages"], 3);
  EXPECT_EQ((std::vector{text_of(1), text_of(2), text_of(3)}), whole);
  EXPECT_TRUE(mentions(structure()["pagelabels"].dump(), {"9", std::to_string(index)}));
}

}  // namespace
}  // namespace stereoatlas::test
