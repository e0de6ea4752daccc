#include "render/paint/star_order.h"

#include <tuple>

namespace stereoatlas {
namespace {

constexpr std::size_t kFewStars = 300;
constexpr double kCellsAcross = 512;

// The cells of one eye's picture that large dots touch.
class Cover {
 public:
  explicit Cover(const Rect& box)
      : box_(box), cells_per_millimeter_(kCellsAcross / std::max(box.width(), box.height())), rows_(kSide) {}

  void add(PaperPoint center, double reach) {
    const std::size_t left = index(center.x - reach - box_.left), right = index(center.x + reach - box_.left);
    const std::size_t bottom = index(center.y - reach - box_.bottom),
                      top = index(center.y + reach - box_.bottom);
    for (std::size_t word = left / 64; word <= right / 64; ++word) {
      const std::uint64_t cells =
          kAll << (word == left / 64 ? left % 64 : 0) & kAll >> (word == right / 64 ? 63 - right % 64 : 0);
      for (std::size_t row = bottom; row <= top; ++row) rows_[row][word] |= cells;
    }
  }
  bool has(PaperPoint point) const {
    const std::size_t column = index(point.x - box_.left);
    return (rows_[index(point.y - box_.bottom)][column / 64] >> column % 64 & 1) != 0;
  }

 private:
  static constexpr auto kSide = static_cast<std::size_t>(kCellsAcross) + 1;
  static constexpr std::uint64_t kAll = ~std::uint64_t{0};
  std::size_t index(double offset) const {
    return static_cast<int>(std::clamp(offset * cells_per_millimeter_, 0.0, kCellsAcross));
  }

  Rect box_;
  double cells_per_millimeter_;
  std::vector<std::array<std::uint64_t, kSide / 64 + 1>> rows_;  // a bit for each cell
};

}  // namespace

StarOrder order_stars(const ProjectedScene& view, const Symbols& symbols, Millimeters largest_speck) {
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
  std::ranges::stable_sort(order.far_to_near, {}, [&](const SeenStar* seen) {
    return std::tuple(seen->spot.nearness, -symbols.of_star[seen->star].diameter.value, seen->star);
  });
  return order;
}

}  // namespace stereoatlas
