#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "keys/keys.h"
#include "table/column.h"

namespace stereoatlas {

// The kinds of guide, space and view that a job chooses by a key. A kind adds itself with one line in its own
// file:
//
//   const bool kRings = add_kind<Guide, Rings>("rings", "Circles of distance in the reference plane.");
//
// Its method declare() gives the keys within that key.

template <class Base>
struct NamedKind {
  std::string_view name, help;
  std::shared_ptr<Base> (*make)() = nullptr;
};

// In the order of their names.
template <class Base>
std::vector<NamedKind<Base>>& kinds_of() {
  static std::vector<NamedKind<Base>> kinds;
  return kinds;
}

template <class Base, class Own>
bool add_kind(std::string_view name, std::string_view help) {
  std::vector<NamedKind<Base>>& kinds = kinds_of<Base>();
  kinds.insert(std::ranges::lower_bound(kinds, name, {}, &NamedKind<Base>::name),
               {name, help, [] { return std::shared_ptr<Base>(new Own); }});
  return true;
}

template <class Base>
struct KindKey {
  const NamedKind<Base>* kind = nullptr;
  std::shared_ptr<Base> read;  // null unless the key is given

  friend void declare(Keys& keys, KindKey& o) { (o.read = o.kind->make())->declare(keys); }
};

// Adds a key for each kind, and returns their names. `take` is called with each that is given.
template <class Base>
std::vector<std::string_view> declare_kinds(Keys& keys, std::function<void(std::shared_ptr<Base>)> take) {
  const auto all = std::make_shared<std::vector<KindKey<Base>>>();
  all->reserve(kinds_of<Base>().size());
  std::vector<std::string_view> names;
  for (const NamedKind<Base>& kind : kinds_of<Base>())
    keys.add(names.emplace_back(kind.name), all->emplace_back(KindKey<Base>{&kind}), kind.help);
  keys.check([all, take](const YamlNode& /*map*/) {
    for (const KindKey<Base>& key : *all) {
      if (key.read) take(key.read);
    }
  });
  return names;
}

}  // namespace stereoatlas
