#pragma once

#include <span>
#include <vector>

#include "projection/globe_options.h"
#include "projection/sky_chart.h"

// The whole sky on the unfolded faces of a regular solid.
namespace stereoatlas {

// The width over the height of the net and its tabs.
double net_aspect(GlobeShape shape, bool has_tabs);

// One gnomonic chart for each face. `solid_from_space` turns the sky's wanted pole to +z.
std::vector<SkyChart> net_faces(const GlobeOptions& globe, bool has_tabs, const Rotation& solid_from_space,
                                SpacePoint observer, const Rect& room);

struct NetSide {
  std::size_t face = 0;
  PaperPoint from, to;  // with the face on its left
};

// Where two faces of the solid meet. The second side runs the opposite way, so `from` meets `to`.
struct NetEdge {
  NetSide first, second;

  bool is_fold() const { return length(first.from - second.to) + length(first.to - second.from) < 1e-6; }
  // The corners of the tab on the first side, from its start to its end.
  std::array<PaperPoint, 4> tab() const;
};

// Found by the directions that the faces' corners show.
std::vector<NetEdge> net_edges(std::span<const SkyChart> faces);

}  // namespace stereoatlas
