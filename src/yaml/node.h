#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"

namespace stereoatlas {

struct YamlEntry;

// A YAML value that knows where it was written. It never changes, so a copy is cheap and any thread may read.
class YamlNode {
 public:
  // `empty` is a key with nothing after it. `null` is written out, and asks for the key's default.
  enum class Kind { empty, null, scalar, list, map };

  YamlNode() = default;
  static YamlNode empty(Location location);
  static YamlNode null(Location location);
  static YamlNode scalar(std::string text, Location location);
  static YamlNode list(std::vector<YamlNode> items, Location location);
  static YamlNode map(std::vector<YamlEntry> entries, Location location, YamlNode beneath = {});
  // A map of one key.
  static YamlNode pair(std::string key, const YamlNode& value);

  Kind kind() const;
  bool is_blank() const { return kind() == Kind::empty || kind() == Kind::null; }
  bool is_scalar() const { return kind() == Kind::scalar; }
  bool is_list() const { return kind() == Kind::list; }
  bool is_map() const { return kind() == Kind::map; }
  // For a scalar, that of its first character, inside any quotes.
  const Location& location() const;

  // Each of these three is empty for a node of another kind.
  const std::string& text() const;
  std::span<const YamlNode> items() const;
  std::span<const YamlEntry> entries() const;

  // Null if there is no such key, or if its value is `null`.
  const YamlNode* find(std::string_view key) const;
  YamlNode without(std::string_view key) const;
  // The scalar or list that merge() laid this map over, which may be a shorthand for one of its keys.
  const YamlNode& beneath() const;

  // The number of values and of levels in it, with aliases expanded.
  std::size_t weight() const;
  std::size_t depth() const;

 private:
  struct Content;
  explicit YamlNode(Content content);
  const Content& content() const;

  std::shared_ptr<const Content> content_;
};

struct YamlEntry {
  std::string key;
  Location location;  // of the key
  YamlNode value;
  int layer = 0;  // higher for a key that was merged over the others
};

// Keys and fixed words match in any letter case, and with "-" or " " for "_".
bool same_word(std::string_view a, std::string_view b);

// Maps merge key by key, at every level. Anything else in `over` replaces what `base` has.
YamlNode merge(const YamlNode& base, const YamlNode& over);

// A copy of the tree with each scalar replaced by what `change` makes of it.
YamlNode change_scalars(const YamlNode& node, const std::function<YamlNode(const YamlNode&)>& change);

}  // namespace stereoatlas
