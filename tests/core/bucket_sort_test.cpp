#include "core/bucket_sort.h"

#include <gtest/gtest.h>

#include <functional>
#include <random>

#include "core/geometry/units.h"

namespace stereoatlas {
namespace {

TEST(BucketSort, EqualsAStableSortHoweverTheNumbersAreSpread) {
  std::mt19937 random(18);
  const auto share = [&] { return std::uniform_real_distribution<double>(0, 1)(random); };
  const std::vector<std::function<double()>> spreads{
      share,
      [] { return 7.0; },
      [&] { return std::floor(5 * share()); },
      [&] { return std::pow(10.0, 600 * share() - 300); },
      [&] { return 1e-320 * share(); },
      [&] { return (2 * share() - 1) * 1.7e308; },
      [&] { return share() < 0.02 ? -1e30 : share(); },
      [&] { return share() < 0.3 ? std::copysign(kInfinity, share() - 0.5) : share(); }};
  using Item = std::tuple<double, int, std::size_t>;
  const auto key_of = [](const Item& item) { return std::pair(std::get<0>(item), std::get<1>(item)); };
  for (const auto& next : spreads) {
    for (const std::size_t count : {0, 1, 24, 25, 700}) {
      std::vector<Item> items;
      for (std::size_t i = 0; i < count; ++i) items.emplace_back(next(), random() % 2, i);
      for (const std::size_t kept : {0, 1, 30, 699, 5000}) {
        std::vector<Item> ours = items, expected = items;
        bucket_sort(ours, key_of, kept);
        std::ranges::stable_sort(expected, {}, key_of);
        expected.resize(std::min(kept, count));
        ASSERT_EQ(ours, expected) << "spread " << &next - spreads.data() << ", " << kept << " of " << count;
      }
    }
  }
}

}  // namespace
}  // namespace stereoatlas
