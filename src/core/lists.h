#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace stereoatlas {

// Appends the item unless the list has one with the same key. For short lists whose order matters.
template <class Item, class KeyOf = std::identity>
void add_if_absent(std::vector<Item>& list, std::type_identity_t<Item> item, KeyOf key_of = {}) {
  if (std::ranges::find(list, std::invoke(key_of, item), key_of) == list.end())
    list.push_back(std::move(item));
}

// A key for sorting. NaN has no order, so a missing number goes after all others.
inline double nan_last(double value) {
  return std::isnan(value) ? std::numeric_limits<double>::infinity() : value;
}

}  // namespace stereoatlas
