#include "import/text/html_styles.h"

#include <algorithm>

#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

// The last value that the declarations give a property, in small letters.
std::string css_value(std::string_view declarations, std::string_view property) {
  std::string_view value;
  for (const std::string_view one : split(declarations, ';')) {
    const std::size_t colon = one.find(':');
    if (colon != std::string_view::npos && same_letters(trim(one.substr(0, colon)), property))
      value = one.substr(colon + 1);
  }
  return to_lower(trim(value.substr(0, value.find('!'))));
}

TextSetting css_setting(std::string_view declarations) {
  if (declarations.empty()) return TextSetting::plain;
  const auto value = [&](std::string_view property) { return css_value(declarations, property); };
  if (value("display") == "none" || is_tag_among(value("visibility"), {"hidden", "collapse"}) ||
      (value("text-decoration") + value("text-decoration-line")).find("line-through") != std::string::npos)
    return TextSetting::absent;
  const std::string height = value("vertical-align");
  return height == "super" ? TextSetting::raised
         : height == "sub" ? TextSetting::lowered
                           : TextSetting::plain;
}

std::string without_css_comments(std::string_view css) {
  std::string plain;
  for (std::size_t at = 0; (at = css.find("/*")) != std::string_view::npos;) {
    plain += css.substr(0, at);
    css.remove_prefix(std::min(css.find("*/", at + 2), css.size() - 2) + 2);
  }
  return plain.append(css);
}

}  // namespace

bool is_undisplayed(const HtmlPiece& tag) {
  if (tag.text.empty()) return false;
  const std::string display = css_value(tag.attribute("style"), "display");
  return display.empty() ? tag.find_attribute("hidden").has_value() : display == "none";
}

void HtmlClasses::add_sheet(std::string_view css) {
  constexpr std::size_t kMostClasses = 10'000;
  const std::string plain = without_css_comments(css);
  const std::string_view text = plain;
  std::size_t start = 0, brace = 0;
  long depth = 0;
  for (std::size_t at = 0; (at = text.find_first_of("{};", at)) != std::string_view::npos; ++at) {
    if (text[at] == '{' && depth++ == 0) brace = at;
    if (text[at] == '}' && depth > 0 && --depth == 0) {
      const TextSetting setting = css_setting(text.substr(brace + 1, at - brace - 1));
      for (std::string_view selector : split(text.substr(start, brace - start), ',')) {
        selector = trim(selector);
        if (selector.starts_with("span.")) selector.remove_prefix(4);
        // A longer selector, such as ".a .b", is kept too, but equals no class.
        if (setting != TextSetting::plain && selector.starts_with('.') && settings_.size() < kMostClasses)
          settings_[std::string(selector.substr(1, 200))] = setting;
      }
    }
    if (depth == 0) start = at + 1;
  }
}

TextSetting HtmlClasses::setting_of(const HtmlPiece& tag) const {
  if (is_tag_among(tag.tag, {"del", "s", "strike", "template"}) || is_undisplayed(tag))
    return TextSetting::absent;
  const std::string style = tag.attribute("style");
  TextSetting setting = css_setting(style);
  const std::string classes = tag.attribute("class");
  for (const std::string_view name : split(classes, ' ')) {
    // Footnote marks, and the keys by which a table sorts itself, whose style sheets are not in the page.
    if (is_tag_among(name, {"reference", "sortkey", "footnote-ref", "mw-editsection"}))
      return TextSetting::absent;
    const auto rule = settings_.find(name);
    if (rule != settings_.end() && setting == TextSetting::plain && css_value(style, "display").empty())
      setting = rule->second;
  }
  if (setting != TextSetting::plain) return setting;
  return tag.tag == "sup"   ? TextSetting::raised
         : tag.tag == "sub" ? TextSetting::lowered
                            : TextSetting::plain;
}

void OpenElements::follow(const HtmlPiece& tag, const HtmlClasses& classes) {
  constexpr std::size_t kMostOpen = 100;
  if (tag.tag.starts_with('/')) {
    const auto last = std::ranges::find(open_.rbegin(), open_.rend(), tag.tag.substr(1), &Element::name);
    if (last != open_.rend()) open_.erase(std::prev(last.base()), open_.end());
    return;
  }
  // These have no content.
  if (tag.text.ends_with('/') ||
      is_tag_among(tag.tag, {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta",
                             "source", "track", "wbr", "script", "style"}))
    return;
  // These need no end tag.
  if (!open_.empty() && open_.back().name == tag.tag && is_tag_among(tag.tag, {"p", "li"})) open_.pop_back();
  const TextSetting own = setting() == TextSetting::absent ? TextSetting::absent : classes.setting_of(tag);
  open_.push_back({tag.tag, own == TextSetting::plain ? setting() : own});
  if (open_.size() > kMostOpen) open_.erase(open_.begin());
}

}  // namespace stereoatlas::reading
