#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <nanoflann.hpp>
#include <span>
#include <vector>

#include "core/geometry/space.h"
#include "render/primitives/link.h"

namespace stereoatlas {

// Turning the axes must not lose a pair that is exactly `limit` apart.
inline double squared_limit(Parsecs limit) {
  return std::min(limit.value * limit.value * (1 + 1e-12), 1e300);
}

// The places in the list of the points that have a place in space, in an order that keeps near ones together.
// A search among a million points is several times as fast in that order.
std::vector<std::uint32_t> in_spatial_order(std::span<const SpacePoint> points);

// A k-d tree over the points that have a place.
class Neighbors {
 public:
  using Index = std::uint32_t;  // among those points

  // In the order of the list.
  explicit Neighbors(std::span<const SpacePoint> all) : Neighbors(all, placed_in(all)) {}
  // Of the points at these places in the list, and in their order.
  Neighbors(std::span<const SpacePoint> all, std::vector<std::uint32_t> places)
      : cloud_(all, std::move(places)), tree_(3, cloud_, {16}) {}

  Index size() const { return static_cast<Index>(cloud_.places.size()); }
  // Where each stands in the whole list.
  const std::vector<std::uint32_t>& places() const { return cloud_.places; }
  Link link(Index a, Index b, double squared) const {
    const auto [from, to] = std::minmax(cloud_.places[a], cloud_.places[b]);
    return {from, to, Parsecs(std::sqrt(squared))};
  }
  SpacePoint point(Index index) const {
    const auto& [x, y, z] = cloud_.coordinates[index];
    return {x, y, z};
  }

  // Offers every other point whose squared distance is at most `limit`; `visit` may lower the limit.
  template <class Visit>
  void around(Index center, const double& limit, Visit visit) const {
    Visitor<Visit> visitor{center, limit, visit};
    tree_.findNeighbors(visitor, cloud_.coordinates[center].data(), {});
  }

 private:
  static std::vector<std::uint32_t> placed_in(std::span<const SpacePoint> all);

  // The names in these two are nanoflann's.
  // NOLINTBEGIN(readability-identifier-naming)
  struct Cloud {
    Cloud(std::span<const SpacePoint> all, std::vector<Index> chosen) : places(std::move(chosen)) {
      coordinates.reserve(places.size());
      for (const Index place : places) coordinates.push_back({all[place].x, all[place].y, all[place].z});
    }
    std::size_t kdtree_get_point_count() const { return places.size(); }
    double kdtree_get_pt(std::size_t index, std::size_t axis) const { return coordinates[index][axis]; }
    template <class Box>
    bool kdtree_get_bbox(Box& /*box*/) const {
      return false;
    }

    std::vector<Index> places;
    std::vector<std::array<double, 3>> coordinates;
  };

  template <class Visit>
  struct Visitor {
    using DistanceType = double;

    // The tree keeps only what is strictly nearer, and its bounds are rounded.
    double worstDist() const { return limit * (1 + 1e-12) + 1e-300; }
    bool full() const { return true; }
    void sort() const {}
    bool addPoint(double squared, Index index) {
      if (index != center && squared <= limit) visit(index, squared);
      return true;
    }

    Index center;
    const double& limit;
    Visit& visit;
  };
  // NOLINTEND(readability-identifier-naming)

  Cloud cloud_;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 3, Index> tree_;
};

}  // namespace stereoatlas
