#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <type_traits>

#include "keys/keys.h"
#include "media/mount.h"
#include "media/plate_entry.h"

namespace stereoatlas {

// The keys that choose a kind of layout. A kind has a field `options`, which its key fills.

// Calls `take` with the kind if its key is given, and is not switched off.
template <class Kind, class Take>
Key& add_kind(Keys& keys, std::string_view name, std::string_view help, Take take) {
  using Options = decltype(Kind::options);
  constexpr bool kIsSwitch = std::is_same_v<Options, bool>;
  const auto read = std::make_shared<std::conditional_t<kIsSwitch, bool, std::optional<Options>>>();
  keys.check([read, take](const YamlNode& /*map*/) {
    if (!*read) return;
    auto kind = std::make_shared<Kind>();
    if constexpr (!kIsSwitch) kind->options = **read;
    take(std::move(kind));
  });
  return keys.add(name, *read, help);
}

// Of several, the one that is added first wins.
template <class Kind>
Key& add_mount(Keys& keys, Layout& layout, std::string_view name, std::string_view help) {
  return add_kind<Kind>(keys, name, help, [&layout](auto mount) {
    if (!layout.mount) layout.mount = std::move(mount);
  });
}

template <class Kind>
Key& add_technique(Keys& keys, Layout& layout, std::string_view name, std::string_view help) {
  return add_kind<Kind>(keys, name, help,
                        [&layout](auto technique) { layout.techniques.push_back(std::move(technique)); });
}

void declare_layout_kinds(Keys& keys, Layout& layout);

}  // namespace stereoatlas
