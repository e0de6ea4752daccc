#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <tuple>
#include <type_traits>
#include <vector>

#include "core/extremes.h"

namespace stereoatlas {
namespace buckets {

inline constexpr std::size_t kMostToInsert = 24;
// A crowded bucket gets buckets of its own, as it needs when one far number has squeezed all the rest.
inline constexpr int kMostRounds = 3;

template <class Key>
double leading_number(const Key& key) {
  if constexpr (std::is_arithmetic_v<Key>) {
    return static_cast<double>(key);
  } else {
    return static_cast<double>(std::get<0>(key));
  }
}

template <class Item, class KeyOf>
void insertion_sort(std::span<Item> items, const KeyOf& key_of) {
  for (std::size_t i = 1; i < items.size(); ++i) {
    const auto key = key_of(items[i]);
    if (!(key < key_of(items[i - 1]))) continue;
    const Item item = items[i];
    std::size_t place = i;
    for (; place > 0 && key < key_of(items[place - 1]); --place) items[place] = items[place - 1];
    items[place] = item;
  }
}

// Puts at least the first `wanted` in their places.
template <class Item, class KeyOf>
void sort_first(std::span<Item> items, const KeyOf& key_of, std::size_t wanted, int round) {
  if (items.size() <= kMostToInsert) return insertion_sort(items, key_of);
  constexpr double kLargest = std::numeric_limits<double>::max() / 4;
  double low = kLargest, high = -kLargest;
  for (const Item& item : items) {
    const double number = leading_number(key_of(item));
    if (!(std::abs(number) < kLargest)) continue;
    low = min_of(low, number);
    high = max_of(high, number);
  }
  const auto last = static_cast<double>(2 * items.size()), scale = last / (high - low);
  if (round == kMostRounds || !(scale > 0 && scale < kLargest)) {
    if (!std::ranges::is_sorted(items, {}, key_of)) std::ranges::stable_sort(items, {}, key_of);
    return;
  }
  std::vector<std::uint32_t> bucket_of(items.size()), starts(2 * items.size() + 1);
  bool is_crowded = false;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const double place = (leading_number(key_of(items[i])) - low) * scale;
    bucket_of[i] = static_cast<std::uint32_t>(max_of(0.0, min_of(last, place)));
    is_crowded |= ++starts[bucket_of[i]] > kMostToInsert;
  }
  std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::uint32_t{0});
  const std::vector<Item> unsorted(items.begin(), items.end());
  for (std::size_t i = 0; i < items.size(); ++i) items[starts[bucket_of[i]]++] = unsorted[i];

  // Each start has moved to its bucket's end.
  const auto last_wanted = std::ranges::lower_bound(starts, std::min(wanted, items.size()));
  std::size_t sorted = 0, start = 0;
  for (auto end = starts.begin(); is_crowded && end <= last_wanted; start = *end++) {
    if (*end - start <= kMostToInsert) continue;
    insertion_sort(items.subspan(sorted, start - sorted), key_of);
    sort_first(items.subspan(start, *end - start), key_of, wanted - start, round + 1);
    sorted = *end;
  }
  insertion_sort(items.subspan(sorted, *last_wanted - sorted), key_of);
}

}  // namespace buckets

// A stable sort by a key that is a number, or a tuple that starts with one, and is never NaN. Only the first
// `kept` items stay.
//
// A plate sorts its stars half a dozen times. Comparing numbers in no order stalls the processor, and dealing
// them into buckets first is about three times as fast.
template <class Item, class KeyOf>
void bucket_sort(std::vector<Item>& items, const KeyOf& key_of,
                 std::size_t kept = std::numeric_limits<std::size_t>::max()) {
  buckets::sort_first(std::span(items), key_of, kept, 0);
  if (kept < items.size()) items.erase(items.begin() + static_cast<std::ptrdiff_t>(kept), items.end());
}

}  // namespace stereoatlas
