#include "yaml/node.h"

#include <algorithm>

#include "core/text/spelling.h"

namespace stereoatlas {

struct YamlNode::Content {
  Kind kind = Kind::empty;
  Location location;
  std::string text;
  std::vector<YamlNode> items;
  std::vector<YamlEntry> entries;
  YamlNode beneath;
  std::size_t weight = 1, depth = 1;
};

YamlNode::YamlNode(Content content) {
  const auto count = [&](const YamlNode& child) {
    content.weight += child.weight();
    content.depth = std::max(content.depth, child.depth() + 1);
  };
  for (const YamlNode& item : content.items) count(item);
  for (const YamlEntry& entry : content.entries) count(entry.value);
  content_ = std::make_shared<const Content>(std::move(content));
}

YamlNode YamlNode::empty(Location location) { return YamlNode(Content{.location = std::move(location)}); }

YamlNode YamlNode::null(Location location) {
  return YamlNode(Content{.kind = Kind::null, .location = std::move(location)});
}

YamlNode YamlNode::scalar(std::string text, Location location) {
  return YamlNode(Content{.kind = Kind::scalar, .location = std::move(location), .text = std::move(text)});
}

YamlNode YamlNode::list(std::vector<YamlNode> items, Location location) {
  return YamlNode(Content{.kind = Kind::list, .location = std::move(location), .items = std::move(items)});
}

YamlNode YamlNode::map(std::vector<YamlEntry> entries, Location location, YamlNode beneath) {
  return YamlNode(Content{.kind = Kind::map,
                          .location = std::move(location),
                          .entries = std::move(entries),
                          .beneath = std::move(beneath)});
}

YamlNode YamlNode::pair(std::string key, const YamlNode& value) {
  return map({{std::move(key), value.location(), value}}, value.location());
}

const YamlNode::Content& YamlNode::content() const {
  static const Content nothing;
  return content_ ? *content_ : nothing;
}

YamlNode::Kind YamlNode::kind() const { return content().kind; }
const Location& YamlNode::location() const { return content().location; }
const std::string& YamlNode::text() const { return content().text; }
std::span<const YamlNode> YamlNode::items() const { return content().items; }
std::span<const YamlEntry> YamlNode::entries() const { return content().entries; }
const YamlNode& YamlNode::beneath() const { return content().beneath; }
std::size_t YamlNode::weight() const { return content().weight; }
std::size_t YamlNode::depth() const { return content().depth; }

const YamlNode* YamlNode::find(std::string_view key) const {
  for (const YamlEntry& entry : entries()) {
    if (same_word(entry.key, key) && entry.value.kind() != Kind::null) return &entry.value;
  }
  return nullptr;
}

YamlNode YamlNode::without(std::string_view key) const {
  if (!is_map()) return *this;
  std::vector<YamlEntry> kept = content().entries;
  std::erase_if(kept, [&](const YamlEntry& entry) { return same_word(entry.key, key); });
  return map(std::move(kept), location(), beneath());
}

bool same_word(std::string_view a, std::string_view b) {
  const auto folded = [](char c) {
    if (c == '-' || c == ' ') return '_';
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  };
  if (std::ranges::equal(a, b, {}, folded, folded)) return true;
  // Most words that differ do so at their start, and no other spelling changes that.
  if (a.size() < 4 || b.size() < 4 || folded(a[0]) != folded(b[0]) || folded(a[1]) != folded(b[1]))
    return false;
  return std::ranges::equal(in_american_spelling(with_visible_spacing(a)),
                            in_american_spelling(with_visible_spacing(b)), {}, folded, folded);
}

YamlNode merge(const YamlNode& base, const YamlNode& over) {
  if (over.kind() == YamlNode::Kind::empty && base.is_map()) return base;
  // A map that already lies over a shorthand replaces the base, as that shorthand would have.
  if (!over.is_map() || base.is_blank() || !over.beneath().is_blank()) return over;
  if (!base.is_map())
    return YamlNode::map({over.entries().begin(), over.entries().end()}, over.location(), base);

  std::vector<YamlEntry> entries(base.entries().begin(), base.entries().end());
  int top = 0;
  for (const YamlEntry& entry : entries) top = std::max(top, entry.layer + 1);
  for (YamlEntry entry : over.entries()) {
    const auto old = std::ranges::find_if(entries, [&](const YamlEntry& other) {
      return other.layer < top && same_word(other.key, entry.key);
    });
    entry.layer += top;
    if (old == entries.end()) {
      entries.push_back(std::move(entry));
    } else {
      entry.value = merge(old->value, entry.value);
      *old = std::move(entry);
    }
  }
  return YamlNode::map(std::move(entries), over.location(), base.beneath());
}

YamlNode change_scalars(const YamlNode& node, const std::function<YamlNode(const YamlNode&)>& change) {
  if (node.is_blank()) return node;
  if (node.is_scalar()) return change(node);
  if (node.is_list()) {
    std::vector<YamlNode> items;
    for (const YamlNode& item : node.items()) items.push_back(change_scalars(item, change));
    return YamlNode::list(std::move(items), node.location());
  }
  std::vector<YamlEntry> entries(node.entries().begin(), node.entries().end());
  for (YamlEntry& entry : entries) entry.value = change_scalars(entry.value, change);
  return YamlNode::map(std::move(entries), node.location(), change_scalars(node.beneath(), change));
}

}  // namespace stereoatlas
