#include "table/deferred.h"

#include <gtest/gtest.h>

#include <future>
#include <stdexcept>
#include <vector>

namespace stereoatlas {
namespace {

TEST(Deferred, IsMadeOnceForAllCopiesAndThreadsAndOnlyWhenRead) {
  std::atomic<int> makings = 0;
  const auto value = Deferred<int>::by([&] { return 41 + ++makings; });
  EXPECT_TRUE(value);
  EXPECT_EQ(makings, 0);
  std::vector<std::future<int>> reads(4);
  for (auto& read : reads) read = std::async(std::launch::async, [value] { return *value; });
  for (auto& read : reads) EXPECT_EQ(read.get(), 42);
  EXPECT_EQ(makings, 1);
}

TEST(Deferred, IsTriedAgainAfterAFailure) {
  int tries = 0;
  const auto value =
      Deferred<int>::by([&] { return ++tries > 1 ? tries : throw std::runtime_error("once"); });
  EXPECT_THROW(value.get(), std::runtime_error);
  EXPECT_EQ(*value, 2);
}

}  // namespace
}  // namespace stereoatlas
