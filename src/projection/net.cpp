#include "projection/net.h"

#include <algorithm>

#include "projection/warps/paper_warp.h"

namespace stereoatlas {
namespace {

// In lengths of an edge. The bevel lets two tabs share a corner of the icosahedron's triangles.
constexpr double kTabDepth = 0.14;
constexpr double kTabBevel = 0.25;

// Seen from outside, on paper with edges 1 long.
struct NetCorner {
  PaperPoint point;
  LonLat toward;
};
using NetFace = std::vector<NetCorner>;  // counter-clockwise

// A cross: four faces round the equator, and the poles' above and below the second.
std::vector<NetFace> cube_net() {
  const Angle lat(std::atan(std::sqrt(0.5)));
  const auto upper = [&](double x, double y, int k) {
    return NetCorner{{x, y}, {degrees(90 * k - 135), lat}};
  };
  const auto lower = [&](double x, double y, int k) {
    return NetCorner{{x, y}, {degrees(90 * k - 135), -lat}};
  };
  std::vector<NetFace> faces;
  faces.reserve(6);
  for (int k = 0; k < 4; ++k)
    faces.push_back({lower(k, 0, k), lower(k + 1, 0, k + 1), upper(k + 1, 1, k + 1), upper(k, 1, k)});
  faces.push_back({upper(1, 1, 1), upper(2, 1, 2), upper(2, 2, 3), upper(1, 2, 0)});
  faces.push_back({lower(1, -1, 0), lower(2, -1, 3), lower(2, 0, 2), lower(1, 0, 1)});
  return faces;
}

// A belt of ten triangles, and five that meet at each pole.
std::vector<NetFace> icosahedron_net() {
  const double rise = std::numbers::sqrt3 / 2;
  const Angle lat(std::atan(0.5));
  const auto upper = [&](double k) { return NetCorner{{k, rise}, {degrees(72 * k - 198), lat}}; };
  const auto lower = [&](double k) { return NetCorner{{k + 0.5, 0}, {degrees(72 * k - 162), -lat}}; };
  std::vector<NetFace> faces;
  for (int k = 0; k < 5; ++k) {
    faces.push_back({upper(k), upper(k + 1), {{k + 0.5, 2 * rise}, {{}, degrees(90)}}});
    faces.push_back({upper(k), lower(k), upper(k + 1)});
    faces.push_back({lower(k), lower(k + 1), upper(k + 1)});
    faces.push_back({lower(k + 1), lower(k), {{k + 1.0, -rise}, {{}, degrees(-90)}}});
  }
  return faces;
}

std::vector<NetFace> net_of(GlobeShape shape) {
  return shape == GlobeShape::cube ? cube_net() : icosahedron_net();
}

Rect bounds_of(const std::vector<NetFace>& faces, bool has_tabs) {
  Rect box = Rect::nothing();
  for (const NetFace& face : faces) {
    for (const NetCorner& corner : face) box = box.united(corner.point);
  }
  // The tabs fall in the net's notches, but for one at its left end.
  if (has_tabs) box.left -= faces.front().size() == 4 ? kTabDepth : 0.02;
  return box;
}

}  // namespace

double net_aspect(GlobeShape shape, bool has_tabs) {
  const Rect box = bounds_of(net_of(shape), has_tabs);
  return box.width() / box.height();
}

std::vector<SkyChart> net_faces(const GlobeOptions& globe, bool has_tabs, const Rotation& solid_from_space,
                                SpacePoint observer, const Rect& room) {
  const std::vector<NetFace> faces = net_of(globe.shape);
  const Rect box = bounds_of(faces, has_tabs);
  const double edge = std::min(room.width() / box.width(), room.height() / box.height());
  std::vector<SkyChart> charts;
  for (const NetFace& face : faces) {
    std::vector<PaperPoint> corners;
    std::vector<Vec3> directions;
    Vec3 middle;
    for (const NetCorner& corner : face) {
      corners.push_back(room.center() + (corner.point - box.center()) * edge);
      const Angle lon = globe.view == GlobeSide::inside ? -corner.toward.lon : corner.toward.lon;
      middle = middle + directions.emplace_back(direction_of({lon, corner.toward.lat}));
    }
    SkyChart& chart = charts.emplace_back();
    const Rotation map_from_solid = centered_on(lon_lat_of(middle));
    chart.map = find_sky_map("gnomonic");
    chart.observer = observer;
    chart.map_from_space = map_from_solid * solid_from_space;
    const auto on_map = [&](std::size_t i) {
      return PaperPoint{} + chart.map->forward(map_from_solid * directions[i]);
    };
    chart.paper_from_map =
        triangle_onto({on_map(0), on_map(1), on_map(2)}, {corners[0], corners[1], corners[2]});
    chart.horizon = angle_between(middle, directions[0]) * 1.1;
    chart.window = Window::polygon(std::move(corners));
  }
  return charts;
}

std::array<PaperPoint, 4> NetEdge::tab() const {
  const Vec2 along = first.to - first.from;
  const Vec2 out = Vec2{along.y, -along.x} * kTabDepth;
  return {first.from, first.from + along * kTabBevel + out, first.to - along * kTabBevel + out, first.to};
}

std::vector<NetEdge> net_edges(std::span<const SkyChart> faces) {
  std::vector<NetSide> sides;
  for (std::size_t face = 0; face < faces.size(); ++face) {
    const std::vector<PaperPoint> corners = faces[face].window.outline();
    for (std::size_t i = 0; i < corners.size(); ++i)
      sides.push_back({face, corners[i], corners[(i + 1) % corners.size()]});
  }
  const auto middle = [&](const NetSide& side) {
    return faces[side.face].direction_at(lerp(side.from, side.to, 0.5));
  };
  std::vector<NetEdge> edges;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    for (std::size_t j = i + 1; j < sides.size(); ++j) {
      if (length(middle(sides[i]) - middle(sides[j])) < 1e-6) edges.push_back({sides[i], sides[j]});
    }
  }
  return edges;
}

}  // namespace stereoatlas
