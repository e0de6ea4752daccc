#include "yaml/setting.h"

#include <fmt/core.h>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "yaml/parse.h"

namespace stereoatlas {
namespace {

constexpr const char* kSettingSource = "--set";

// Messages quote a setting as the line "KEY: VALUE".
YamlNode setting_value(std::string_view key, std::string_view value) {
  const std::string line = mend_utf8(fmt::format("{}: {}", key, value));
  if (value == "null" || value.find_first_of("[{\"'") == 0) {
    const YamlNode parsed = parse_yaml(line, kSettingSource);
    if (parsed.entries().size() == 1) return parsed.entries()[0].value;
  }
  const auto source = std::make_shared<const SourceFile>(SourceFile{kSettingSource, line});
  return YamlNode::scalar(mend_utf8(value), {source, 1, std::ssize(key) + 3});
}

// What must be merged over `node` to set the value at the path. `at` is where the path's first step is
// written.
YamlNode overlay(const YamlNode& node, std::span<const std::string_view> path, const YamlNode& value,
                 const Location& at) {
  if (path.empty()) return value;
  const std::string step = mend_utf8(path.front());
  const auto below = [&](const YamlNode& child) {
    return overlay(child, path.subspan(1), value, at.shifted(std::ssize(step) + 1));
  };
  if (!node.is_list()) {
    const YamlNode* child = node.find(step);
    return YamlNode::map({{step, at, below(child != nullptr ? *child : YamlNode())}},
                         node.is_map() ? node.location() : at);
  }
  std::vector<YamlNode> items(node.items().begin(), node.items().end());
  bool found = step == "*";
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (step != "*" && step != std::to_string(i + 1)) continue;
    items[i] = merge(items[i], below(items[i]));
    found = true;
  }
  if (!found) {
    throw Error(at, fmt::format("'{}' is not an item of this list", step),
                fmt::format("Give a number from 1 to {}, or * for all of them.", items.size()));
  }
  return YamlNode::list(std::move(items), node.location());
}

}  // namespace

YamlNode with_value(const YamlNode& tree, std::string_view key, const YamlNode& value,
                    const Location& key_at) {
  const std::vector<std::string_view> path = split(key, '.');
  if (path.size() > kMaxYamlDepth) throw Error(key_at, "the key has too many parts");
  return merge(tree, overlay(tree, path, value, key_at));
}

YamlNode with_setting(const YamlNode& tree, std::string_view setting) {
  const std::size_t equals = setting.find('=');
  const std::string_view key = trim(setting.substr(0, equals));
  if (equals == std::string::npos || split(key, '.').size() > kMaxYamlDepth) {
    throw Error({}, "--set takes KEY=VALUE, such as paper.size=letter");
  }
  const YamlNode value = setting_value(key, trim(setting.substr(equals + 1)));
  return with_value(tree, key, value, {value.location().file, 1, 1});
}

}  // namespace stereoatlas
