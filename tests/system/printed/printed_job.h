#pragma once

#include <fmt/core.h>

#include <sstream>

#include "cli/workspace.h"
#include "support/raster.h"

namespace stereoatlas::test {

// Builds job.yaml, and reads its sheets back as a printer or a cutter would.
class PrintedJob : public Workspace {
 protected:
  // Nothing in a frame but black dots.
  static constexpr std::string_view kOnlyDots =
      "labels: none, guides: none, furniture: none, style: {star_size: 0.6mm, star_color: black}";

  nlohmann::json print(const std::string& job) const {
    folder.write("job.yaml", job);
    nlohmann::json report = build("job.yaml --force");
    EXPECT_EQ(report["status"], "built") << report;
    return report;
  }

  testing::AssertionResult refuses(const std::string& job, const std::vector<std::string>& phrases) const {
    folder.write("job.yaml", "catalogs: {own: stars.csv}\n" + job);
    return ends_with(1, "stereoatlas check job.yaml", phrases);
  }

  // A job of plates titled Plate1, Plate2, ...
  static std::string plates_in(const std::string& layout, int count, const std::string& paper = "a4") {
    std::string job = fmt::format(
        "catalogs: {{own: stars.csv}}\npaper: {}\ndefaults: {{layout: {}}}\nplates:\n", paper, layout);
    for (int i = 1; i <= count; ++i) job += fmt::format("  - title: Plate{}\n", i);
    return job;
  }

  Raster render(int page, double dpi, const Rect& area) const {
    return Raster::of_pdf(folder.path("job.pdf"), page, dpi, area);
  }

  static Rect frame_box(const nlohmann::json& frame) {
    return Rect::around({frame["x"], frame["y"]}, {frame["width"], frame["height"]});
  }

  // `name` is "MediaBox", "TrimBox" or "BleedBox".
  Rect page_box(int page, const std::string& name) const {
    const std::string facts = shell(fmt::format("pdfinfo -box -f {0} -l {0} job.pdf", page)).out;
    std::istringstream numbers(facts.substr(facts.find(name) + name.size() + 1));
    Rect box;
    for (double* side : {&box.left, &box.bottom, &box.right, &box.top}) {
      numbers >> *side;
      *side = points(*side).value;
    }
    return box;
  }

  // The center of the first such word on the page. Throws if there is none.
  PaperPoint place_of_word(int page, const std::string& word) const {
    const std::string words = shell(fmt::format("pdftotext -bbox -f {0} -l {0} job.pdf -", page)).out;
    const std::size_t end = words.find(">" + word + "<");
    if (end == std::string::npos) throw std::runtime_error("the page does not say " + word);
    const auto edge = [&](const char* name) {
      return points(std::stod(words.substr(words.rfind(name, end) + 6))).value;
    };
    return {(edge("xMin") + edge("xMax")) / 2,
            page_box(page, "MediaBox").top - (edge("yMin") + edge("yMax")) / 2};
  }
};

}  // namespace stereoatlas::test
