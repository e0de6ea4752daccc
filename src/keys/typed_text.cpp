#include "keys/typed_text.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text/spelling.h"
#include "core/text/text.h"
#include "yaml/pasted_text.h"

namespace stereoatlas {
namespace {

bool has_other_characters(const YamlNode& node) {
  return std::ranges::any_of(node.text(), [](unsigned char byte) { return byte >= 0x80; });
}

}  // namespace

YamlNode as_meant(const YamlNode& node, bool is_path) {
  if (node.is_list()) {
    if (std::ranges::none_of(node.items(), has_other_characters)) return node;
    std::vector<YamlNode> items;
    for (const YamlNode& item : node.items()) items.push_back(as_meant(item, is_path));
    return YamlNode::list(std::move(items), node.location());
  }
  if (!has_other_characters(node)) return node;
  const std::string spaced = is_path ? node.text() : with_visible_spacing(node.text());
  const std::string_view whole = trim(spaced);
  const std::string_view meant = trim(inside_curly_quotes(whole).value_or(whole));
  return YamlNode::scalar(std::string(meant), node.location().shifted(meant.data() - spaced.data()));
}

std::string plain_number_text(const YamlNode& node) {
  std::string text(trim(as_meant(node, false).text()));
  for (const std::string_view dash : {"–", "—", "‑"}) {
    if (text.starts_with(dash)) text.replace(0, dash.size(), "-");
  }
  const std::size_t first = text.find_first_of("0123456789");
  if (first == std::string::npos) return text;
  const std::size_t last = text.find_last_of("0123456789", text.find_first_not_of("0123456789,. ", first));
  const std::string number = text.substr(first, last + 1 - first);
  const char separator = number.find(' ') != std::string::npos ? ' ' : ',';
  const std::size_t decimals = std::min(number.find_first_of(separator == ' ' ? ".," : "."), number.size());
  const std::vector<std::string_view> groups = split(std::string_view(number).substr(0, decimals), separator);
  const bool may_be_thousands =
      groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
      std::all_of(groups.begin() + 1, groups.end(), [](std::string_view group) { return group.size() == 3; });
  std::string plain = number;
  if (may_be_thousands) std::erase(plain, separator);
  if (std::ranges::count(plain, ',') == 1 && plain.find('.') == std::string::npos)
    std::ranges::replace(plain, ',', '.');
  if (may_be_thousands && separator == ',' && groups.size() == 2 && decimals == number.size()) {
    const std::string as_fraction = fmt::format("{}.{}", groups[0], groups[1]);
    throw Error(node.location(), fmt::format("'{}' could be {} or {}", number, plain, as_fraction),
                "Write the one that you mean.");
  }
  return text.replace(first, number.size(), plain);
}

}  // namespace stereoatlas
