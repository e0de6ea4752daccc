#include "pipeline/page_flow.h"

#include <gtest/gtest.h>

#include <atomic>
#include <numeric>
#include <thread>

#include "pipeline/threads.h"
#include "support/errors.h"

namespace stereoatlas {
namespace {

// Knows a sheet by its width, and counts the pages that are encoded but not yet added.
struct CountingWriter : Writer {
  EncodedPage encode(const Sheet& sheet) const override {
    ++waiting;
    return {.hash = static_cast<std::uint64_t>(sheet.size.width)};
  }
  void add(const EncodedPage& page, int number) override {
    most_waiting = std::max(most_waiting, waiting--);
    EXPECT_EQ(page.hash, static_cast<std::uint64_t>(number));
    numbers.push_back(number);
  }
  std::vector<WrittenFile> finish() override { return {}; }

  mutable std::atomic<int> waiting = 0;
  int most_waiting = 0;
  std::vector<int> numbers;
};

// Two pages each. The first task is slow, so that the others would overtake it.
std::vector<PageTask> spreads(int count) {
  std::vector<PageTask> tasks;
  for (int page = 1; page < 2 * count; page += 2) {
    tasks.push_back({page, 2, [page] {
                       if (page == 1) std::this_thread::sleep_for(std::chrono::milliseconds(30));
                       return Pages{.sheets = {Sheet{{page + 0.0, 1}}, Sheet{{page + 1.0, 1}}},
                                    .plates = {{.page = page}},
                                    .warnings = {{{}, "the same on every page"}}};
                     }});
  }
  return tasks;
}

void no_progress(int /*done*/, int /*total*/) {}

TEST(PageFlow, PagesArriveInOrderWithFewInFlight) {
  CountingWriter writer;
  with_threads(4,
               [&] { EXPECT_EQ(make_pages({spreads(500)}, {}, &writer, no_progress).warnings.size(), 1U); });
  std::vector<int> all(1000);
  std::iota(all.begin(), all.end(), 1);
  EXPECT_EQ(writer.numbers, all);
  EXPECT_LE(writer.most_waiting, 64);
}

TEST(PageFlow, OnlyTheTasksOfWantedPagesAreMade) {
  std::vector<PageTask> tasks = spreads(5);
  tasks[2].make = []() -> Pages { throw Error({}, "not wanted"); };
  CountingWriter writer;
  const MadePages made = make_pages({tasks}, PageRanges("9-, 2-3"), &writer, no_progress);
  EXPECT_EQ(writer.numbers, (std::vector{2, 3, 9, 10}));
  EXPECT_EQ(page_list_text(writer.numbers), "2-3,9-10");
  EXPECT_EQ(made.plates.size(), 2U);
}

TEST(PageFlow, TheMistakesOfAllTasksAreThrownTogether) {
  std::vector<PageTask> tasks = spreads(5);
  tasks[1].make = []() -> Pages { throw Error({}, "second"); };
  tasks[4].make = []() -> Pages { throw Error({}, "fifth"); };
  EXPECT_TRUE(test::fails_with([&] { make_pages({tasks}, {}, nullptr, no_progress); }, {"second", "fifth"}));
}

TEST(PageFlow, MalformedRangesAreRefused) {
  for (const char* text : {"", "0", "-3", "2,,3", "1-2-", "4-2", "x", "1.5", "99999999999"}) {
    EXPECT_THROW(PageRanges{text}, Error) << text;
  }
}

}  // namespace
}  // namespace stereoatlas
