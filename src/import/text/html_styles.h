#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "import/cells/shown_text.h"
#include "import/text/html_text.h"

// How a browser would set a page's text: hidden, struck out, raised or lowered.
namespace stereoatlas::reading {

// Whether the element takes no room, by its own attributes.
bool is_undisplayed(const HtmlPiece& tag);

// The rules of a page's style sheets that name one class and hold under all conditions.
class HtmlClasses {
 public:
  void add_sheet(std::string_view css);
  // Of a start tag: by its name, its attributes and its classes.
  TextSetting setting_of(const HtmlPiece& tag) const;

 private:
  std::map<std::string, TextSetting, std::less<>> settings_;
};

// The elements that are open at a place in the page.
class OpenElements {
 public:
  void follow(const HtmlPiece& tag, const HtmlClasses& classes);
  TextSetting setting() const { return open_.empty() ? TextSetting::plain : open_.back().setting; }

 private:
  struct Element {
    std::string name;
    TextSetting setting;
  };
  std::vector<Element> open_;
};

}  // namespace stereoatlas::reading
