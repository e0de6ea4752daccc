#include "layers/links/spanning_tree.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <numeric>

#include "layers/links/neighbors.h"

namespace stereoatlas {
namespace {

using PointIndex = Neighbors::Index;
constexpr PointIndex kNoPoint = ~PointIndex{0};
constexpr std::size_t kKnownNeighbors = 6;

class Groups {
 public:
  explicit Groups(PointIndex count) : parent_(count), size_(count, 1) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  PointIndex of(PointIndex member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  PointIndex largest() const { return largest_; }

  bool join(PointIndex a, PointIndex b) {
    a = of(a);
    b = of(b);
    if (a == b) return false;
    if (size_[a] < size_[b]) std::swap(a, b);
    parent_[b] = a;
    size_[a] += size_[b];
    if (size_[a] > size_[largest_]) largest_ = a;
    return true;
  }

 private:
  std::vector<PointIndex> parent_, size_;
  PointIndex largest_ = 0;
};

// Borůvka's method: in each round every group but the largest takes its shortest way out. Nearly always that
// leads to one of a point's few nearest neighbors, which are found once.
class TreeGrower {
 public:
  TreeGrower(std::span<const SpacePoint> points, double longest)
      : longest_(longest),
        neighbors_(points, in_spatial_order(points)),
        places_(neighbors_.places()),
        nearest_(neighbors_.size()),
        no_exit_within_(neighbors_.size()),
        group_of_(neighbors_.size()),
        groups_(neighbors_.size()) {
    tbb::this_task_arena::isolate([&] {
      tbb::parallel_for(tbb::blocked_range<PointIndex>(0, neighbors_.size(), 2048), [&](const auto& range) {
        for (PointIndex point = range.begin(); point < range.end(); ++point) find_nearest(point);
      });
    });
  }

  std::vector<Link> grow() {
    std::vector<Link> links;
    links.reserve(neighbors_.size());
    std::vector<Exit> exits;
    for (bool joined = true; joined;) {
      for (PointIndex point = 0; point < group_of_.size(); ++point) group_of_[point] = groups_.of(point);
      exits.assign(neighbors_.size(), {longest_});
      find_exits(exits);
      joined = false;
      for (const auto& [squared, a, b] : exits) {
        if (a == kNoPoint || !groups_.join(a, b)) continue;
        links.push_back(neighbors_.link(a, b, squared));
        joined = true;
      }
    }
    return links;
  }

 private:
  struct Exit {
    double squared = 0;
    PointIndex from = kNoPoint, to = kNoPoint;
  };

  bool is_shorter(const Exit& one, const Exit& other) const {
    if (one.squared != other.squared || other.from == kNoPoint) return one.squared <= other.squared;
    return std::minmax(places_[one.from], places_[one.to]) <
           std::minmax(places_[other.from], places_[other.to]);
  }

  // Summed as the k-d tree does, so that both give the same to the last bit.
  double squared_between(PointIndex a, PointIndex b) const {
    const Vec3 gap = neighbors_.point(a) - neighbors_.point(b);
    return gap.x * gap.x + gap.y * gap.y + gap.z * gap.z;
  }

  void find_nearest(PointIndex point) {
    std::array<Exit, kKnownNeighbors> best;
    best.fill({longest_});
    neighbors_.around(point, best.back().squared, [&](PointIndex other, double squared) {
      const Exit found{squared, point, other};
      if (!is_shorter(found, best.back())) return;
      std::size_t at = best.size() - 1;
      for (; at > 0 && is_shorter(found, best[at - 1]); --at) best[at] = best[at - 1];
      best[at] = found;
    });
    std::ranges::transform(best, nearest_[point].begin(), &Exit::to);
    no_exit_within_[point] = best.back().to == kNoPoint ? kInfinity : best.back().squared;
  }

  void find_exits(std::vector<Exit>& exits) {
    std::vector<PointIndex> enclosed;  // by neighbors of their own group
    for (PointIndex point = 0; point < group_of_.size(); ++point) {
      const PointIndex group = group_of_[point];
      if (group == groups_.largest()) continue;
      const auto* other = std::ranges::find_if(
          nearest_[point], [&](PointIndex one) { return one == kNoPoint || group_of_[one] != group; });
      if (other == nearest_[point].end()) {
        enclosed.push_back(point);
      } else if (*other != kNoPoint) {
        if (const Exit found{squared_between(point, *other), point, *other}; is_shorter(found, exits[group]))
          exits[group] = found;
      }
    }
    for (const PointIndex point : enclosed) {
      const PointIndex group = group_of_[point];
      Exit& exit = exits[group];
      if (no_exit_within_[point] > exit.squared) continue;
      neighbors_.around(point, exit.squared, [&](PointIndex other, double squared) {
        if (group_of_[other] != group && is_shorter({squared, point, other}, exit))
          exit = {squared, point, other};
      });
      no_exit_within_[point] = exit.squared;
    }
  }

  double longest_;
  Neighbors neighbors_;
  std::span<const std::uint32_t> places_;                         // in the caller's list; they break ties
  std::vector<std::array<PointIndex, kKnownNeighbors>> nearest_;  // the nearest first
  std::vector<double> no_exit_within_;  // squared, once a point's known neighbors are all in its group
  std::vector<PointIndex> group_of_;
  Groups groups_;
};

}  // namespace

std::vector<Link> spanning_tree(std::span<const SpacePoint> points, double longest_squared) {
  return TreeGrower(points, longest_squared).grow();
}

}  // namespace stereoatlas
