#include "yaml/pruning.h"

#include <algorithm>

namespace stereoatlas {
namespace {

bool lies_within(const Location& place, const Location& start, std::size_t size) {
  return place.file == start.file && place.line == start.line && place.column >= start.column &&
         place.column <= start.column + static_cast<long>(size);
}

// Sets `found` if the place is somewhere below the node.
YamlNode without_place(const YamlNode& node, const Location& place, bool& found) {
  const auto is_faulty = [&](YamlNode& child) {
    bool deeper = false;
    child = without_place(child, place, deeper);
    const bool here = !deeper && lies_within(place, child.location(), child.text().size());
    found = found || deeper || here;
    return here;
  };
  std::vector<YamlNode> items;
  for (YamlNode item : node.items()) {
    if (!is_faulty(item)) items.push_back(std::move(item));
  }
  std::vector<YamlEntry> entries;
  for (YamlEntry entry : node.entries()) {
    if (lies_within(place, entry.location, 0)) {
      found = true;
    } else if (!is_faulty(entry.value)) {
      entries.push_back(std::move(entry));
    }
  }
  if (!found) return node;
  return node.is_list() ? YamlNode::list(std::move(items), node.location())
                        : YamlNode::map(std::move(entries), node.location(), node.beneath());
}

}  // namespace

bool points_into_value(const YamlNode& tree, const Location& place) {
  if (tree.is_scalar()) return lies_within(place, tree.location(), tree.text().size());
  return std::ranges::any_of(tree.items(),
                             [&](const YamlNode& item) { return points_into_value(item, place); }) ||
         std::ranges::any_of(tree.entries(),
                             [&](const YamlEntry& entry) { return points_into_value(entry.value, place); });
}

YamlNode without_mistakes(const YamlNode& tree, const Diagnostics& mistakes) {
  // Each costs a pass over the tree, and a job with more is not worth a second look.
  constexpr std::size_t kMostMistakes = 20;
  YamlNode rest = tree;
  for (const Diagnostic& mistake : std::span(mistakes).first(std::min(mistakes.size(), kMostMistakes))) {
    bool found = false;
    rest = without_place(rest, mistake.location, found);
  }
  return rest;
}

}  // namespace stereoatlas
