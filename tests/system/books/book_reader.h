#pragma once

#include <regex>
#include <set>

#include "support/dice.h"
#include "system/printed/printed_job.h"

namespace stereoatlas::test {

// Reads job.pdf with Poppler and qpdf, as a reader would leaf through it.
class BookReader : public PrintedJob {
 protected:
  struct Word {
    std::string text;
    Rect box;
  };
  struct Jump {
    Rect box;
    int page = 0;
  };

  // Stars S1, S2, ... in a ball, as stars.csv.
  std::vector<SpacePoint> scatter(int count, double radius) const {
    Dice dice(count);
    std::vector<SpacePoint> points;
    std::string table = "name,x,y,z,mag\n";
    for (int i = 1; i <= count; ++i) {
      const SpacePoint at = points.emplace_back(dice.in_ball(radius));
      table += fmt::format("S{},{},{},{},{:.2f}\n", i, at.x, at.y, at.z, dice.between(1, 5));
    }
    folder.write("stars.csv", table);
    return points;
  }

  // In the order of drawing, with single spaces between the words and around them all.
  std::string text_of(int first, int last = 0) const {
    const std::string pages = fmt::format("-f {} -l {}", first, std::max(first, last));
    return " " +
           shell("pdftotext -raw " + pages + " job.pdf - | sed 's/\\xc2\\xa0/ /g' | tr -s '\\n\\f ' ' '").out;
  }

  std::vector<Word> words_on(int page) const {
    std::istringstream lines(shell(fmt::format("pdftotext -bbox -f {0} -l {0} job.pdf -", page)).out);
    const double top = page_box(page, "MediaBox").top;
    std::vector<Word> words;
    for (std::string line; std::getline(lines, line);) {
      if (line.find("<word ") == std::string::npos) continue;
      const auto edge = [&](const char* name) {
        return points(std::stod(line.substr(line.find(name) + 6))).value;
      };
      const std::size_t start = line.find('>') + 1;
      words.push_back({line.substr(start, line.rfind('<') - start),
                       {edge("xMin"), top - edge("yMax"), edge("xMax"), top - edge("yMin")}});
    }
    return words;
  }

  nlohmann::json structure() const { return nlohmann::json::parse(shell("qpdf --json job.pdf").out); }

  // The links of each page, from the first.
  std::vector<std::vector<Jump>> links() const {
    const nlohmann::json pdf = structure();
    const auto resolved = [&](const nlohmann::json& value) {
      return value.is_string() ? pdf["qpdf"][1]["obj:" + value.get<std::string>()]["value"] : value;
    };
    std::map<std::string, int> numbers;
    for (const auto& page : pdf["pages"]) numbers[page["object"]] = page["pageposfrom1"];
    std::vector<std::vector<Jump>> all;
    for (const auto& page : pdf["pages"]) {
      all.emplace_back();
      for (const auto& item : resolved(resolved(page["object"]).value("/Annots", nlohmann::json::array()))) {
        const nlohmann::json link = resolved(item);
        const auto edge = [&](int i) { return points(link.at("/Rect")[i].get<double>()).value; };
        all.back().push_back(
            {{edge(0), edge(1), edge(2), edge(3)}, numbers.at(resolved(link.at("/Dest"))[0])});
      }
    }
    return all;
  }

  // Each match's groups, with the whole match first.
  static std::vector<std::vector<std::string>> matches(const std::string& text, const std::string& pattern) {
    const std::regex expression(pattern);
    std::vector<std::vector<std::string>> all;
    for (std::sregex_iterator match(text.begin(), text.end(), expression), end; match != end; ++match)
      all.emplace_back(match->begin(), match->end());
    return all;
  }
};

}  // namespace stereoatlas::test
