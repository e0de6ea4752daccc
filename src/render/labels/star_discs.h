#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "render/primitives/scenery.h"
#include "stereo/eyes.h"

namespace stereoatlas {

// The stars that labels must mind: those too bright to be covered, and those that have or may get a name.
struct StarDisc {
  enum class Naming : std::uint8_t {
    open,
    named,    // or sure to be tried, so no other star's label may lie nearer to it
    blocked,  // another star's label lies nearer to it, so it stays unnamed
  };

  StarIndex star = 0;
  Spot spot;
  double radius = 0;  // millimeters
  bool is_bright = false;
  Naming naming = Naming::open;
};

class StarDiscs {
 public:
  StarDiscs() = default;
  explicit StarDiscs(std::vector<StarDisc> discs);

  // All that reach into a square about the spot, in either eye, and perhaps a few more.
  void find_near(const Spot& spot, double half_side, std::vector<StarDisc*>& found);

 private:
  std::vector<StarDisc> discs_;  // from the lowest up
  double largest_radius_ = 0;
};

// 0 for a point inside.
inline double distance_to_box(PaperPoint point, const Rect& box) {
  return length(point - PaperPoint{std::min(std::max(point.x, box.left), box.right),
                                   std::min(std::max(point.y, box.bottom), box.top)});
}

}  // namespace stereoatlas
