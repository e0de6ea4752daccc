#include "plate/paint/star_order.h"

#include <algorithm>
#include <map>

#include "core/bucket_sort.h"
#include "core/extremes.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kFewStars = 300;
constexpr double kCellsAcross = 512;

// The cells of one eye's picture that large dots touch.
class Cover {
 public:
  explicit Cover(const Rect& box)
      : box_(box), cell_(max_of(box.width(), box.height()) / kCellsAcross), cells_(kSide * kSide) {}

  void add(PaperPoint center, double reach) {
    const std::size_t left = index(center.x - reach - box_.left), right = index(center.x + reach - box_.left);
    const std::size_t top = index(center.y + reach - box_.bottom);
    for (std::size_t row = index(center.y - reach - box_.bottom); row <= top; ++row)
      std::fill_n(&cells_[row * kSide + left], right - left + 1, 1);
  }
  bool has(PaperPoint point) const {
    return cells_[index(point.y - box_.bottom) * kSide + index(point.x - box_.left)] != 0;
  }

 private:
  static constexpr auto kSide = static_cast<std::size_t>(kCellsAcross) + 1;
  std::size_t index(double offset) const {
    return static_cast<std::size_t>(clamped(offset / cell_, 0.0, kCellsAcross));
  }

  Rect box_;
  double cell_;
  std::vector<std::uint8_t> cells_;
};

}  // namespace

StarOrder order_stars(const View& view, const Symbols& symbols, Millimeters largest_speck) {
  StarOrder order;
  if (view.stars.size() <= kFewStars) {
    for (const SeenStar& seen : view.stars) order.far_to_near.push_back(&seen);
  } else {
    const auto is_large = [&](const Symbol& symbol) {
      return symbol.diameter > largest_speck || symbol.mark != StarMark::none;
    };
    Cover left(view.window.box());
    Cover right(view.window.box());
    for (const SeenStar& seen : view.stars) {
      const Symbol& symbol = symbols.of_star[seen.star];
      if (!is_large(symbol)) continue;
      left.add(seen.spot.left, symbol.reach().value);
      right.add(seen.spot.right, symbol.reach().value);
    }
    std::map<std::pair<double, int>, std::vector<const SeenStar*>> runs;
    for (const SeenStar& seen : view.stars) {
      const Symbol& symbol = symbols.of_star[seen.star];
      if (is_large(symbol) || left.has(seen.spot.left) || right.has(seen.spot.right)) {
        order.far_to_near.push_back(&seen);
      } else {
        runs[{symbol.diameter.value, (symbol.color.r * 256 + symbol.color.g) * 256 + symbol.color.b}]
            .push_back(&seen);
      }
    }
    for (const auto& run : runs)
      order.specks.insert(order.specks.end(), run.second.begin(), run.second.end());
  }
  // At one depth, as in a double star, the smaller goes on top.
  bucket_sort(order.far_to_near, [&](const SeenStar* seen) {
    return std::tuple(seen->spot.nearness, -symbols.of_star[seen->star].diameter.value, seen->star);
  });
  return order;
}

}  // namespace stereoatlas
