#pragma once

#include <array>
#include <optional>
#include <type_traits>
#include <utility>
#include <variant>

#include "core/enum_table.h"
#include "keys/values.h"

// The types that hold other values, as keys read and describe them.
namespace stereoatlas {

// Calls the step for each of `count` items, and throws all their mistakes as one Error.
void read_each(std::size_t count, const std::function<void(std::size_t)>& step);
// Throws an Error at the first item that is one too many.
void check_item_count(std::span<const YamlNode> items, const Reading& reading);
Shape list_shape(Shape item, const std::vector<Shape>& initial, const ValueRules& rules);
// The entries of a map from the user's own names; throws for anything but a map.
std::span<const YamlEntry> named_entries(const YamlNode& node, std::string_view key);
// A word or a map of one key, as which of the names it is and what it holds.
std::pair<std::size_t, YamlNode> read_alternative(const YamlNode& node, const Reading& reading);
Shape holder_shape(Shape::Kind kind, Shape item, const std::vector<Shape>& initial = {});
Shape alternatives_shape(const ValueRules& rules,
                         const std::vector<std::pair<std::type_index, Shape>>& shapes);

template <Tabled T>
std::vector<std::string> names_of_all() {
  std::vector<std::string> names;
  for (const auto& row : table_of(T{})) names.emplace_back(row.name);
  return names;
}

template <Tabled T>
void read_value(const YamlNode& node, T& value, const Reading& reading) {
  value = table_of(value)[read_name(node, reading.key, names_of_all<T>())].value;
}

template <Tabled T>
Shape shape_of(const T& value, const ValueRules& /*rules*/) {
  return words_shape(names_of_all<T>(), name_of(value));
}

template <class T>
void read_value(const YamlNode& node, Located<T>& value, const Reading& reading) {
  value.location = node.location();
  read_value(node, value.value, reading);
}
template <class T>
Shape shape_of(const Located<T>& value, const ValueRules& rules) {
  return shape_of(value.value, rules);
}

template <class T>
void read_value(const YamlNode& node, std::optional<T>& value, const Reading& reading) {
  if (!value) value = T{};
  read_value(node, *value, reading);
}
template <class T>
Shape shape_of(const std::optional<T>& value, const ValueRules& rules) {
  Shape shape = shape_of(value.value_or(T{}), rules);
  if (!value) shape.initial.clear();
  return shape;
}

template <class T, std::size_t N>
void read_value(const YamlNode& node, std::array<T, N>& value, const Reading& reading) {
  const std::span<const YamlNode> items = tuple_items(node, reading.key, N);
  read_each(N, [&](std::size_t i) { read_value(items[i], value[i], reading); });
}
template <class T, std::size_t N>
Shape shape_of(const std::array<T, N>& value, const ValueRules& rules) {
  std::vector<Shape> items(N);
  for (std::size_t i = 0; i < N; ++i) items[i] = shape_of(value[i], rules);
  return tuple_shape(items);
}

template <class T, class... Any>
inline constexpr bool kIsAnyOf = (std::is_same_v<T, Any> || ...);

// A single value counts as a list of one.
template <class T>
void read_value(const YamlNode& node, std::vector<T>& value, const Reading& reading) {
  const bool is_one = !node.is_list() ||
                      (kIsAnyOf<T, Place, Vec3, Vec2, PaperPoint, Size, LonLat> && is_list_of_numbers(node));
  const std::span<const YamlNode> items = is_one ? std::span(&node, 1) : node.items();
  check_item_count(items, reading);
  value = std::vector<T>(items.size());
  read_each(items.size(), [&](std::size_t i) { read_value(items[i], value[i], reading); });
}
template <class T>
Shape shape_of(const std::vector<T>& value, const ValueRules& rules) {
  std::vector<Shape> initial(value.size());
  for (std::size_t i = 0; i < value.size(); ++i) initial[i] = shape_of(value[i], rules);
  return list_shape(shape_of(T{}, rules), initial, rules);
}

// A map from the user's own names, in the order written. A Name is a std::string, or a Located one.
template <class Name, class T>
void read_value(const YamlNode& node, std::vector<std::pair<Name, T>>& value, const Reading& reading) {
  const std::span<const YamlEntry> entries = named_entries(node, reading.key);
  value = std::vector<std::pair<Name, T>>(entries.size());
  read_each(entries.size(), [&](std::size_t i) {
    read_value(YamlNode::scalar(entries[i].key, entries[i].location), value[i].first,
               Reading{reading.key, {}, reading.files});
    read_value(entries[i].value, value[i].second, Reading{entries[i].key, reading.rules, reading.files});
  });
}
template <class Name, class T>
Shape shape_of(const std::vector<std::pair<Name, T>>& /*value*/, const ValueRules& rules) {
  return holder_shape(Shape::Kind::named, shape_of(T{}, rules));
}

// One of several structs, written as its name or as a map of its name alone: `stalks`, `{rings: {step:
// 1pc}}`.
template <class... T>
void read_value(const YamlNode& node, std::variant<T...>& value, const Reading& reading) {
  const std::pair<std::size_t, YamlNode> chosen = read_alternative(node, reading);
  const Reading inner{reading.rules.names[chosen.first], {}, reading.files};
  const std::type_index type = reading.rules.alternatives[chosen.first].type;
  ((type == typeid(T) ? read_value(chosen.second, std::get<T>(value = T{}), inner) : void()), ...);
}
template <class... T>
Shape shape_of(const std::variant<T...>& /*value*/, const ValueRules& rules) {
  return alternatives_shape(rules, {{typeid(T), shape_of(T{}, ValueRules{})}...});
}

}  // namespace stereoatlas
