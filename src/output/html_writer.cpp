#include <fmt/core.h>
#include <xxhash.h>

#include <fstream>
#include <sstream>

#include "core/data_folder.h"
#include "output/formats.h"
#include "output/output_file.h"
#include "output/syntax.h"

namespace stereoatlas {
namespace {

std::string read_web_part(std::string_view name) {
  const std::string path = data_path(fmt::format("web/{}", name));
  std::ostringstream text;
  if (!(text << std::ifstream(path).rdbuf()))
    throw Error({}, fmt::format("cannot read '{}'", path), "Install the program again.");
  return std::move(text).str();
}

// Replaces each "{{file}}" with that file, and "{{title}}" with the title. What is put in is not searched.
std::string filled_in(std::string_view page, const std::string& title) {
  std::string text;
  for (std::size_t open = 0; (open = page.find("{{")) != std::string_view::npos;) {
    const std::size_t close = page.find("}}", open);
    const std::string_view name = page.substr(open + 2, close - open - 2);
    text += page.substr(0, open);
    text += name == "title" ? xml_escaped(title) : read_web_part(name);
    page.remove_prefix(close + 2);
  }
  return text += page;
}

// In JSON a "<" can only be within a string. Without any, no name can end the element or open a comment.
std::string plate_element(const Sheet& sheet) {
  std::string element = fmt::format(R"(<script type="application/json" data-plate="{}">)",
                                    xml_escaped(sheet.bookmarks.at(0).title));
  for (const char c : sheet.model) {
    if (c == '<') {
      element += "\\u003c";
    } else {
      element += c;
    }
  }
  return element + "</script>\n";
}

class HtmlWriter : public Writer {
 public:
  HtmlWriter(WrittenFile names, const std::string& title) : file_(std::move(names)) {
    constexpr std::string_view kPlates = "{{plates}}";
    const std::string page = read_web_part("map.html");
    const std::size_t at = page.find(kPlates);
    file_.write(filled_in(page.substr(0, at), title));
    ending_ = filled_in(page.substr(at + kPlates.size()), title);
  }

  EncodedPage encode(const Sheet& sheet) const override {
    const auto body = std::make_shared<Element>();
    body->text = plate_element(sheet);
    return {XXH3_64bits(body->text.data(), body->text.size()), body};
  }

  void add(const EncodedPage& page, int /*number*/) override {
    file_.write(dynamic_cast<const Element&>(*page.body).text);
  }

  std::vector<WrittenFile> finish() override {
    file_.write(ending_);
    return {file_.close()};
  }

 private:
  struct Element : EncodedPage::Body {
    std::string text;
  };

  OutputFile file_;
  std::string ending_;
};

}  // namespace

std::unique_ptr<Writer> make_html_writer(const std::string& path, const DocumentOptions& options,
                                         TemporaryPaths temporary_paths) {
  return std::make_unique<HtmlWriter>(WrittenFile{temporary_paths(), path}, options.title);
}

}  // namespace stereoatlas
