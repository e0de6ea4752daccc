#include "filter/count_limits.h"

#include <algorithm>
#include <mutex>
#include <queue>

#include "filter/pushdown.h"

namespace stereoatlas {
namespace {

// A ranked row may yet prove malformed, or the very star that a condition measures from.
constexpr std::size_t kSpareRows = kMostMalformedRows + 1;

bool has_count(const StarBounds& bounds) { return bounds.brightest || bounds.nearest; }

// Narrows the bounds as batches go by. Where they end does not depend on the order of the batches.
class RunningBounds {
 public:
  explicit RunningBounds(std::vector<StarBounds> all) : all_(std::move(all)), least_(all_.size()) {}

  std::vector<StarBounds> bounds() const {
    const std::lock_guard lock(mutex_);
    return all_;
  }

  void add(const StarTable& batch) {
    for_each_match(bounds(), batch,
                   [&](std::size_t index, const StarTable& seen, const std::vector<Row>& rows) {
                     const std::lock_guard lock(mutex_);
                     for (const Row row : rows) add_star(all_[index], least_[index], seen, row);
                   });
  }

 private:
  static void add_star(StarBounds& bounds, std::priority_queue<double>& least, const StarTable& seen,
                       Row row) {
    if (bounds.unplaced == Unplaced::drop && std::isnan(seen.dist()[row])) return;
    const double value = bounds.brightest ? seen.mag()[row] : distance_from_center(seen, bounds.center, row);
    if (std::isnan(value)) return;
    least.push(value);
    const std::size_t count =
        static_cast<std::size_t>(bounds.brightest.value_or(bounds.nearest.value_or(0))) + kSpareRows;
    if (least.size() > count) least.pop();
    if (least.size() == count) (bounds.brightest ? bounds.faintest : bounds.radius.value) = least.top();
  }

  mutable std::mutex mutex_;
  std::vector<StarBounds> all_;
  std::vector<std::priority_queue<double>> least_;
};

}  // namespace

std::vector<StarBounds> with_counts_as_limits(std::vector<StarBounds> all, const CatalogScan& scan) {
  const auto counted = std::ranges::stable_partition(all, std::not_fn(has_count));
  if (counted.empty()) return all;
  RunningBounds narrowing({counted.begin(), counted.end()});
  std::vector<RowFilter> filters;
  if (std::optional<RowFilter> first = distance_filter(narrowing.bounds()))
    filters.push_back(*std::move(first));
  std::vector<std::string> columns = columns_for(narrowing.bounds());
  columns.emplace_back("x");  // so that a row with no position is not counted
  if (std::ranges::any_of(counted, [](const StarBounds& one) { return one.brightest.has_value(); }))
    columns.emplace_back("mag");
  filters.push_back({columns, [&](const StarTable& batch) {
                       narrowing.add(batch);
                       return std::vector<Row>();
                     }});
  scan(std::move(filters));
  std::ranges::move(narrowing.bounds(), counted.begin());
  return all;
}

}  // namespace stereoatlas
