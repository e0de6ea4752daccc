#pragma once

#include "projection/warps/paper_warp.h"
#include "render/project/projected_scene.h"

// Warps of a view that is not yet labeled or painted. Both leave its window to the caller.
namespace stereoatlas {

// Moves each eye's points, and bends the lines between them.
void warp_view(ProjectedScene& view, const PaperWarp& warp);

void crop_view(ProjectedScene& view, const Window& keep);

// Cuts the tints alone just outside a convex window.
void crop_tints(ProjectedScene& view, const Window& window);

inline Spot warped(const Spot& spot, const PaperWarp& warp) {
  return {warp.map(spot.left), warp.map(spot.right), spot.nearness};
}

}  // namespace stereoatlas
