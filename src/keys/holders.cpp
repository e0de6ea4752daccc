#include "keys/holders.h"

#include "core/text/text.h"

namespace stereoatlas {

void read_each(std::size_t count, const std::function<void(std::size_t)>& step) {
  // A long list that is wrong throughout is not worth reading to its end.
  constexpr int kMostFailures = 50;
  Mistakes mistakes;
  int failures = 0;
  for (std::size_t i = 0; i < count && failures < kMostFailures; ++i) {
    if (!mistakes.attempt([&] { step(i); })) ++failures;
  }
  mistakes.throw_if_any();
}

void check_item_count(std::span<const YamlNode> items, const Reading& reading) {
  const std::size_t most = reading.rules.most_items.value_or(items.size());
  if (items.size() <= most) return;
  throw Error(items[most].location(),
              "'" + std::string(reading.key) + "' has " + count_of(items.size(), "item") +
                  ", and the limit is " + count_of(most, "item"),
              "Leave some out, or spread them over several plates.");
}

Shape list_shape(Shape item, const std::vector<Shape>& initial, const ValueRules& rules) {
  Shape shape = holder_shape(Shape::Kind::list, std::move(item), initial);
  if (rules.most_items) shape.limits = "up to " + count_of(*rules.most_items, "item");
  return shape;
}

std::span<const YamlEntry> named_entries(const YamlNode& node, std::string_view key) {
  if (!node.is_map() && !node.is_blank()) throw wrong_kind(node, key, "a map of names and values");
  return node.entries();
}

std::pair<std::size_t, YamlNode> read_alternative(const YamlNode& node, const Reading& reading) {
  const std::vector<std::string>& names = reading.rules.names;
  if (node.entries().empty()) return {read_name(node, reading.key, names), YamlNode::empty(node.location())};
  const YamlEntry& entry = node.entries()[0];
  if (node.entries().size() > 1) {
    throw Error(node.entries()[1].location,
                "'" + node.entries()[1].key + "' cannot stand beside '" + entry.key + "'",
                "Indent it further if it belongs to '" + entry.key + "', or make it a list item of its own.");
  }
  return {read_name(YamlNode::scalar(entry.key, entry.location), reading.key, names), entry.value};
}

Shape holder_shape(Shape::Kind kind, Shape item, const std::vector<Shape>& initial) {
  std::vector<std::string> texts;
  for (const Shape& one : initial) {
    if (!one.initial.empty()) texts.push_back(one.initial);
  }
  return {.kind = kind,
          .initial = texts.empty() ? "" : "[" + join(texts, ", ") + "]",
          .parts = {std::move(item)}};
}

Shape alternatives_shape(const ValueRules& rules,
                         const std::vector<std::pair<std::type_index, Shape>>& shapes) {
  Shape map{.kind = Shape::Kind::keys};
  for (const Alternative& alternative : rules.alternatives) {
    for (const auto& [type, shape] : shapes) {
      if (type == alternative.type)
        map.keys.emplace_back(KeyShape{alternative.name, alternative.help, shape}).shape.initial.clear();
    }
  }
  return {.kind = Shape::Kind::either, .parts = {words_shape(rules.names), map}};
}

}  // namespace stereoatlas
