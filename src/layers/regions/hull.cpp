#include "layers/regions/hull.h"

#include <algorithm>
#include <memory>
#include <string>

extern "C" {
#include <libqhull_r/libqhull_r.h>
}

namespace stereoatlas {
namespace {

// A set thinner than this share of its length counts as flat.
constexpr double kThinnest = 1e-6;

struct QhullFacet {
  std::vector<std::size_t> corners;  // in no order
  Vec3 outward;
};

struct QhullCloser {
  void operator()(qhT* state) const {
    int blocks = 0;
    int bytes = 0;
    qh_freeqhull(state, False);
    qh_memfreeshort(state, &blocks, &bytes);
  }
};

std::vector<QhullFacet> run_qhull(std::vector<coordT> coordinates, int dimensions) {
  const auto storage = std::make_unique<qhT>();
  qh_zero(storage.get(), stderr);
  const std::unique_ptr<qhT, QhullCloser> state(storage.get());
  std::string command = "qhull Pp";  // no warnings of a narrow hull
  if (qh_new_qhull(state.get(), dimensions, static_cast<int>(coordinates.size()) / dimensions,
                   coordinates.data(), False, command.data(), nullptr, stderr) != 0)
    return {};
  std::vector<QhullFacet> facets;
  for (facetT* facet = state->facet_list; facet->next != nullptr; facet = facet->next) {
    QhullFacet& own = facets.emplace_back();
    own.outward = {facet->normal[0], facet->normal[1], dimensions == 3 ? facet->normal[2] : 0};
    const setelemT* elements = facet->vertices->e;
    for (; elements->p != nullptr; ++elements) {
      const auto* vertex = static_cast<const vertexT*>(elements->p);
      own.corners.push_back(static_cast<std::size_t>(qh_pointid(state.get(), vertex->point)));
    }
  }
  return facets;
}

HullFace face_around(std::span<const SpacePoint> points, const std::vector<std::size_t>& corners,
                     Vec3 outward) {
  HullFace face;
  Vec3 sum;
  for (const std::size_t corner : corners) sum = sum + (face.emplace_back(points[corner]) - points[0]);
  const SpacePoint middle = points[0] + sum / static_cast<double>(face.size());
  const Vec3 first = face.front() - middle;
  const Vec3 second = cross(outward, first);
  std::ranges::sort(face, {}, [&](SpacePoint corner) {
    return std::atan2(dot(corner - middle, second), dot(corner - middle, first));
  });
  return face;
}

}  // namespace

std::vector<HullFace> convex_hull(std::span<const SpacePoint> points) {
  if (points.size() < 3) return {};
  // The set's own axes: along its length, across it, and through it.
  const auto widest = [&](const auto& part_of) {
    Vec3 best;
    for (const SpacePoint point : points) {
      if (const Vec3 part = part_of(point - points[0]); dot(part, part) > dot(best, best)) best = part;
    }
    return best;
  };
  const Vec3 along = widest([](Vec3 offset) { return offset; });
  const double size = length(along);
  if (size == 0) return {};
  const Vec3 x = along / size;
  const Vec3 across = widest([&](Vec3 offset) { return offset - x * dot(offset, x); });
  if (length(across) < kThinnest * size) return {};
  const Rotation own_from_space{x, unit(across), cross(x, unit(across))};
  const Vec3 z = own_from_space.z;
  const bool is_flat = length(widest([&](Vec3 offset) { return z * dot(offset, z); })) < kThinnest * size;

  std::vector<coordT> coordinates;
  for (const SpacePoint point : points) {
    const Vec3 own = own_from_space * (point - points[0]) / size;
    coordinates.insert(coordinates.end(), {own.x, own.y});
    if (!is_flat) coordinates.push_back(own.z);
  }
  std::vector<HullFace> faces;
  std::vector<std::size_t> rim;
  for (const QhullFacet& facet : run_qhull(std::move(coordinates), is_flat ? 2 : 3)) {
    if (is_flat) {
      rim.insert(rim.end(), facet.corners.begin(), facet.corners.end());
    } else {
      faces.push_back(face_around(points, facet.corners, own_from_space.inverse() * facet.outward));
    }
  }
  if (rim.empty()) return faces;
  std::ranges::sort(rim);
  rim.erase(std::ranges::unique(rim).begin(), rim.end());
  return {face_around(points, rim, z), face_around(points, rim, -z)};
}

}  // namespace stereoatlas
