#include "plate/labels/label_placer.h"

#include <algorithm>
#include <limits>

namespace stereoatlas {
namespace {

constexpr int kCellsInBucket = 16;
constexpr double kMostCellsAcross = 2000;
constexpr int kLeaderWeight = 12;
constexpr int kFarthestRing = 3;
constexpr int kCostOfStatedSide = -100000;
// Of a label whose middle, though not its edge, is nearer to another named star. It is a little more than a
// leader's.
constexpr int kCostOfDoubt = 125;
// Of a label that is printed over the other eye's dot of its star, where a lens would let a ghost through.
constexpr int kCostOfTwin = 30;
// For each end or corner of an area's name that lies outside the area.
constexpr int kCostOfOverhang = 150;

// Directions in degrees with what each costs. Readers look first to the right.
constexpr std::array<std::pair<int, int>, 16> kWays{{{0, 0},
                                                     {40, 4},
                                                     {-40, 6},
                                                     {180, 6},
                                                     {140, 9},
                                                     {220, 10},
                                                     {90, 11},
                                                     {270, 13},
                                                     {20, 14},
                                                     {-20, 15},
                                                     {160, 16},
                                                     {200, 17},
                                                     {65, 18},
                                                     {115, 19},
                                                     {-65, 20},
                                                     {245, 21}}};

// The corner of a box that touches a circle about the origin, on the given side.
Vec2 corner_beside(Vec2 way, double radius, Size size) {
  const Vec2 lean{std::clamp(way.x * 1.8, -1.0, 1.0), std::clamp(way.y * 1.4, -1.0, 1.0)};
  return way * radius + Vec2{(lean.x - 1) * size.width / 2, (lean.y - 1) * size.height / 2};
}

Rect box_at(PaperPoint anchor, Vec2 corner, Size size) {
  return Rect{0, 0, size.width, size.height}.moved(anchor - PaperPoint{} + corner);
}

bool lies_on_twin(Vec2 corner, const LabelRequest& request) {
  if (!request.is_overprinted) return false;
  const Rect box = box_at({}, corner, request.size);
  const double parallax = std::abs(request.anchor.right.x - request.anchor.left.x);
  return distance_to_box({std::clamp(box.center().x, -parallax, parallax), 0}, box) < request.reach.value;
}

bool is_among(const StarDisc& disc, const LabelRequest& request) {
  return std::ranges::find(request.stars, disc.star) != request.stars.end();
}

// Nothing if the middle of the name lies outside its area. The count stops at `enough`.
std::optional<int> cost_of_overhang(const Placement& placement, const LabelRequest& request, int enough) {
  if (!request.holds) return 0;
  const Rect box = box_at(request.anchor.center(), placement.corner, request.size);
  const PaperPoint middle = box.center();
  if (!request.holds(middle)) return std::nullopt;
  int cost = 0;
  for (const PaperPoint point : {PaperPoint{box.left, box.bottom},
                                 {box.left, box.top},
                                 {box.right, box.bottom},
                                 {box.right, box.top},
                                 {middle.x, box.bottom},
                                 {middle.x, box.top}}) {
    if (!request.holds(point)) cost += kCostOfOverhang;
    if (cost >= enough) break;
  }
  return cost;
}

}  // namespace

LabelPlacer::LabelPlacer(Window window, bool two_eyes, Millimeters text_size)
    : window_(std::move(window)),
      two_eyes_(two_eyes),
      em_(text_size.value),
      cell_(std::max(em_ / 4, std::max(window_.box().width(), window_.box().height()) / kMostCellsAcross)),
      columns_(static_cast<int>(window_.box().width() / cell_) + 1),
      rows_(static_cast<int>(window_.box().height() / cell_) + 1) {
  for (const Eye eye : eyes()) {
    Board& board = boards_[index_of(eye)];
    board.costs.resize(static_cast<std::size_t>(columns_) * rows_);
    board.labels.resize(static_cast<std::size_t>(columns_ / kCellsInBucket + 1) *
                        (rows_ / kCellsInBucket + 1));
  }
}

std::span<const Eye> LabelPlacer::eyes() const {
  static constexpr std::array kBoth{Eye::left, Eye::right};
  return {kBoth.data(), two_eyes_ ? 2U : 1U};
}

[[gnu::always_inline]] inline LabelPlacer::Cells LabelPlacer::cells_of(const Rect& box,
                                                                       int coarseness) const {
  const auto index = [&](double offset, int count) {
    return static_cast<int>(std::clamp(offset / cell_, 0.0, count - 1.0)) / coarseness;
  };
  const Rect& all = window_.box();
  return {index(box.left - all.left, columns_), index(box.bottom - all.bottom, rows_),
          index(box.right - all.left, columns_), index(box.top - all.bottom, rows_)};
}

void LabelPlacer::add_cost(Eye eye, int column, int row, int weight) {
  std::uint8_t& cost = boards_[index_of(eye)].costs[static_cast<std::size_t>(row) * columns_ + column];
  cost = static_cast<std::uint8_t>(std::min(255, cost + weight));
}

void LabelPlacer::weigh_dot(const Spot& spot, Millimeters diameter) {
  const double across = diameter.value / cell_;
  const int weight = static_cast<int>(std::clamp(16 * across * across, 2.0, 90.0));
  // The square inside the dot, so that the star's own label can sit close at its corners.
  const double side = across < 1 ? 0 : diameter.value * 0.6;
  for (const Eye eye : eyes()) {
    const Cells cells = cells_of(Rect::around(spot.in(eye), {side, side}), 1);
    for (int row = cells.bottom; row <= cells.top; ++row) {
      for (int column = cells.left; column <= cells.right; ++column) add_cost(eye, column, row, weight);
    }
  }
}

void LabelPlacer::weigh_line(const Spot& from, const Spot& to, int weight) {
  for (const Eye eye : eyes()) {
    const Vec2 start = (from.in(eye)-PaperPoint{window_.box().left, window_.box().bottom}) / cell_;
    const Vec2 along = (to.in(eye)-from.in(eye)) / cell_;
    const int steps =
        static_cast<int>(std::min(std::max(std::abs(along.x), std::abs(along.y)), 2 * kMostCellsAcross)) + 1;
    const Vec2 step = along / steps;
    for (int i = 0; i < steps; ++i) {
      const Vec2 at = start + step * (i + 0.5);
      if (at.x >= 0 && at.y >= 0 && at.x < columns_ && at.y < rows_)
        add_cost(eye, static_cast<int>(at.x), static_cast<int>(at.y), weight);
    }
  }
}

bool LabelPlacer::is_taken(const Rect& box, Eye eye) const {
  const Cells buckets = cells_of(box, kCellsInBucket);
  const auto& labels = boards_[index_of(eye)].labels;
  for (int row = buckets.bottom; row <= buckets.top; ++row) {
    for (int column = buckets.left; column <= buckets.right; ++column) {
      for (const Rect& other :
           labels[static_cast<std::size_t>(row) * (columns_ / kCellsInBucket + 1) + column]) {
        if (other.overlaps(box)) return true;
      }
    }
  }
  return false;
}

void LabelPlacer::take(const Rect& box, Eye eye) {
  const Cells buckets = cells_of(box, kCellsInBucket);
  auto& labels = boards_[index_of(eye)].labels;
  for (int row = buckets.bottom; row <= buckets.top; ++row) {
    for (int column = buckets.left; column <= buckets.right; ++column) {
      labels[static_cast<std::size_t>(row) * (columns_ / kCellsInBucket + 1) + column].push_back(box);
    }
  }
}

std::vector<LabelPlacer::Option> LabelPlacer::options_for(const LabelRequest& request) const {
  static const auto kHeadings = [] {
    std::array<Vec2, kWays.size()> headings;
    for (std::size_t i = 0; i < kWays.size(); ++i) headings[i] = heading(degrees(kWays[i].first));
    return headings;
  }();
  const double close = request.reach.value + 0.24 * em_;
  const Vec2 centered{-request.size.width / 2, -request.size.height / 2};
  std::vector<Option> options;
  options.reserve(4 * kWays.size() + 2);
  if (request.side)
    options.push_back(
        {{corner_beside(heading(row_of(*request.side).heading), close, request.size)}, kCostOfStatedSide});
  if (request.manner == Manner::on_top || request.manner == Manner::roaming)
    options.push_back({{centered}, -40});
  for (std::size_t i = 0; i < kWays.size() && request.manner != Manner::roaming; ++i) {
    const Vec2 corner = corner_beside(kHeadings[i], close, request.size);
    options.push_back({{corner}, kWays[i].second + (lies_on_twin(corner, request) ? kCostOfTwin : 0)});
  }
  if (request.manner == Manner::roaming) {
    for (int ring = 1; ring <= 3 * kFarthestRing; ++ring) {
      for (const Vec2 way : kHeadings) options.push_back({{centered + way * (0.5 * em_ * ring)}, 11 * ring});
    }
  }
  for (int ring = 1; ring <= kFarthestRing && request.manner == Manner::beside_or_led; ++ring) {
    for (std::size_t i = 0; i < kWays.size(); ++i) {
      const Vec2 way = kHeadings[i];
      const double far = close + 1.1 * em_ * ring;
      const std::array leader{way * (request.reach.value + 0.12 * em_), way * (far - 0.12 * em_)};
      options.push_back({{corner_beside(way, far, request.size), leader}, 70 + 35 * ring + kWays[i].second});
    }
  }
  return options;
}

std::optional<int> LabelPlacer::cost_of(const Placement& placement, const LabelRequest& request,
                                        Eye eye) const {
  const PaperPoint anchor = request.anchor.in(eye);
  const Rect box = box_at(anchor, placement.corner, request.size);
  // Words that nearly touch end to end would read as one.
  const Rect spaced{box.left - 0.35 * em_, box.bottom - 0.12 * em_, box.right + 0.35 * em_,
                    box.top + 0.12 * em_};
  if (is_taken(spaced, eye) || !window_.contains(box.grown(Millimeters(0.2 * em_)))) return std::nullopt;
  if (const auto& leader = placement.leader) {
    for (int step = 0; step <= 6; ++step) {
      const PaperPoint point = lerp(anchor + (*leader)[0], anchor + (*leader)[1], step / 6.0);
      if (is_taken(Rect::around(point, {0.3 * em_, 0.3 * em_}), eye)) return std::nullopt;
    }
  }
  const Cells cells = cells_of(box, 1);
  const auto& costs = boards_[index_of(eye)].costs;
  int sum = 0;
  for (int row = cells.bottom; row <= cells.top; ++row) {
    const std::size_t start = static_cast<std::size_t>(row) * columns_;
    for (int column = cells.left; column <= cells.right; ++column) sum += costs[start + column];
  }
  return sum;
}

// Whether a reader could take the label for the other star's, by the discs' centers or by their rims.
bool LabelPlacer::could_name(const StarDisc& other, const Rect& box, const LabelRequest& request,
                             Eye eye) const {
  const double own = distance_to_box(request.anchor.in(eye), box) + 0.15 * em_;
  return distance_to_box(other.spot.in(eye), box) < own + std::max(0.0, other.radius - request.reach.value);
}

std::optional<int> LabelPlacer::cost_among_stars(const Placement& placement, const LabelRequest& request,
                                                 std::span<StarDisc* const> discs) const {
  int cost = 0;
  for (const Eye eye : eyes()) {
    const PaperPoint anchor = request.anchor.in(eye);
    const Rect box = box_at(anchor, placement.corner, request.size);
    // No disc beyond this matters.
    const double reach = length(anchor - box.center()) + 0.15 * em_;
    for (const StarDisc* disc : discs) {
      const PaperPoint other = disc->spot.in(eye);
      const Vec2 apart = other - box.center();
      if (std::max(std::abs(apart.x) - request.size.width / 2, std::abs(apart.y) - request.size.height / 2) >
              reach + disc->radius ||
          is_among(*disc, request))
        continue;
      const bool is_named = disc->naming == StarDisc::Naming::named;
      if ((disc->is_bright || is_named) && distance_to_box(other, box) < disc->radius + 0.1 * em_)
        return std::nullopt;
      if (!is_named || request.stars.empty()) continue;
      if (const auto& leader = placement.leader) {
        const Vec2 start = (*leader)[0], along = (*leader)[1] - start, offset = other - anchor - start;
        const double share = dot(offset, along) / dot(along, along);
        if (share > 0 && length(offset - along * std::min(share, 1.0)) < disc->radius + 0.1 * em_)
          cost = std::max(cost, 2 * kCostOfDoubt);
      } else if (could_name(*disc, box, request, eye)) {
        return std::nullopt;
      } else if (length(other - box.center()) < length(anchor - box.center())) {
        cost = std::max(cost, kCostOfDoubt);
      }
    }
  }
  return cost;
}

std::optional<LabelPlacer::Option> LabelPlacer::best_option(const LabelRequest& request,
                                                            std::span<StarDisc* const> discs) const {
  std::optional<Option> best;
  for (Option option : options_for(request)) {
    if (best && option.cost >= best->cost) continue;
    const bool is_stated = option.cost == kCostOfStatedSide;
    const auto left = cost_of(option.placement, request, Eye::left);
    if (left && best && two_eyes_ && option.cost + *left / 2 >= best->cost) continue;
    const auto right = left && two_eyes_ ? cost_of(option.placement, request, Eye::right) : left;
    if (!right) continue;
    option.placement.covers_something = *left + *right > 0;
    option.cost += (*left + *right) / 2;
    if (best && option.cost >= best->cost) continue;
    const auto among_stars = is_stated ? 0 : cost_among_stars(option.placement, request, discs);
    if (!among_stars) continue;
    option.cost += *among_stars;
    if (best && option.cost >= best->cost) continue;
    const auto overhang = cost_of_overhang(option.placement, request,
                                           best ? best->cost - option.cost : std::numeric_limits<int>::max());
    option.cost += overhang.value_or(0);
    if (overhang && (!best || option.cost < best->cost)) best = option;
  }
  return best;
}

void LabelPlacer::settle(const Placement& chosen, const LabelRequest& request,
                         std::span<StarDisc* const> discs) {
  for (const Eye eye : eyes()) {
    const Rect box = box_at(request.anchor.in(eye), chosen.corner, request.size);
    take(box, eye);
    for (StarDisc* disc : discs) {
      if (is_among(*disc, request)) {
        disc->naming = StarDisc::Naming::named;
      } else if (disc->naming == StarDisc::Naming::open && !request.stars.empty() && !chosen.leader &&
                 could_name(*disc, box, request, eye)) {
        disc->naming = StarDisc::Naming::blocked;
      }
    }
  }
  if (const auto& leader = chosen.leader) {
    const Spot& at = request.anchor;
    weigh_line({at.left + (*leader)[0], at.right + (*leader)[0]},
               {at.left + (*leader)[1], at.right + (*leader)[1]}, 5 * kLeaderWeight);
  }
}

std::optional<Placement> LabelPlacer::place(const LabelRequest& request) {
  const std::vector<StarDisc*> discs =
      discs_.near(request.anchor, 2 * request.reach.value + (kFarthestRing + 2) * em_ + request.size.width);
  const bool is_blocked = std::ranges::any_of(discs, [&](const StarDisc* disc) {
    return disc->naming == StarDisc::Naming::blocked && is_among(*disc, request);
  });
  std::optional<Option> best = is_blocked ? std::nullopt : best_option(request, discs);
  if (!best && request.is_required) best = best_option(request, {});
  if (!best || best->cost > request.most_cost) return std::nullopt;
  settle(best->placement, request, discs);
  return best->placement;
}

}  // namespace stereoatlas
