#pragma once

#include <tbb/parallel_pipeline.h>

#include <atomic>
#include <exception>
#include <optional>
#include <type_traits>
#include <utility>

namespace stereoatlas {

// Asks `next` for items until it gives an empty optional, calls `make` with each on any thread, and hands the
// results to `take` in the items' order. If a step throws, the failure of the earliest item is thrown.
//
// A failure travels with its item. Left to TBB, any might be the one thrown, and the results that wait for
// their turn would never be freed.
template <class Next, class Make, class Take>
void run_ordered_pipeline(std::size_t most_in_flight, Next next, Make make, Take take) {
  using Item = typename std::invoke_result_t<Next>::value_type;
  struct Work {
    std::optional<Item> item;
    std::optional<std::invoke_result_t<Make, Item>> made;
    std::exception_ptr failure;
  };
  std::atomic<bool> has_failed = false;
  const auto attempt = [&](Work& work, const auto& step) {
    try {
      if (!work.failure) step();
    } catch (...) {
      work.failure = std::current_exception();
      has_failed = true;
    }
  };
  const auto start = [&](tbb::flow_control& flow) {
    Work work;
    if (!has_failed) attempt(work, [&] { work.item = next(); });
    if (!work.item && !work.failure) flow.stop();
    return work;
  };
  const auto work_on = [&](Work work) {
    attempt(work, [&] { work.made.emplace(make(*std::move(work.item))); });
    work.item.reset();
    return work;
  };
  std::exception_ptr earliest;
  const auto finish = [&](Work work) {
    if (earliest) return;
    attempt(work, [&] { take(*std::move(work.made)); });
    earliest = work.failure;
  };
  tbb::parallel_pipeline(most_in_flight,
                         tbb::make_filter<void, Work>(tbb::filter_mode::serial_in_order, start) &
                             tbb::make_filter<Work, Work>(tbb::filter_mode::parallel, work_on) &
                             tbb::make_filter<Work, void>(tbb::filter_mode::serial_in_order, finish));
  if (earliest) std::rethrow_exception(earliest);
}

}  // namespace stereoatlas
