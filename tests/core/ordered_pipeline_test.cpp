#include "core/ordered_pipeline.h"

#include <gtest/gtest.h>

#include <memory>
#include <numeric>
#include <vector>

namespace stereoatlas {
namespace {

TEST(OrderedPipeline, TakesAllBeforeTheEarliestFailureAndFreesTheRest) {
  constexpr int kItems = 200, kFirstFaulty = 150;
  for (const int faulty_step : {0, 1, 2}) {
    const auto pass = [&](int step, int item) {
      if (step == faulty_step && item >= kFirstFaulty) throw std::runtime_error(std::to_string(item));
      return item;
    };
    const auto held = std::make_shared<int>();
    int next = 0;
    std::vector<int> taken, expected(kFirstFaulty);
    std::iota(expected.begin(), expected.end(), 0);
    try {
      run_ordered_pipeline(
          16, [&] { return next < kItems ? std::optional(pass(0, next++)) : std::nullopt; },
          [&](int item) { return std::pair(pass(1, item), held); },
          [&](const auto& made) { taken.push_back(pass(2, made.first)); });
      ADD_FAILURE() << "nothing was thrown";
    } catch (const std::runtime_error& error) {
      EXPECT_EQ(error.what(), std::to_string(kFirstFaulty));
    }
    EXPECT_EQ(taken, expected);
    EXPECT_LT(next, kItems);
    EXPECT_EQ(held.use_count(), 1);
  }
}

}  // namespace
}  // namespace stereoatlas
