#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/geometry/paper.h"

namespace stereoatlas {

// Whether the point is inside the polygon, by the even-odd rule.
bool encloses(const std::vector<PaperPoint>& polygon, PaperPoint point);

// The part of a frame through which a picture is seen. Until it is warped it is convex.
class Window {
 public:
  Window() = default;
  static Window rectangle(const Rect& box);
  static Window ellipse(const Rect& box);
  // The corners run counter-clockwise.
  static Window polygon(std::vector<PaperPoint> corners);
  // A warped window, which may be concave and may run either way. It cannot clip().
  static Window of_any_shape(std::vector<PaperPoint> corners);

  const Rect& box() const { return box_; }
  double area() const;  // square millimeters
  // Counter-clockwise, and within 0.005 mm of a curved edge.
  std::vector<PaperPoint> outline() const;

  // How far inside the edge the point lies, in millimeters; negative outside.
  double inset(PaperPoint point) const {
    if (!is_box_) return shaped_inset(point);
    // The product makes the result NaN if either coordinate is.
    return std::min(std::min(point.y - box_.bottom + 0 * point.x, box_.right - point.x),
                    std::min(box_.top - point.y, point.x - box_.left));
  }
  bool contains(const Rect& box) const;
  // The unit vector that leaves the window at the edge nearest to the point.
  Vec2 outward(PaperPoint point) const;
  // The shares of the way between which the segment is inside the window, once that is grown by `margin`.
  std::optional<std::pair<double, double>> clip(PaperPoint from, PaperPoint to,
                                                Millimeters margin = {}) const;

 private:
  struct Edge {
    PaperPoint start;
    Vec2 inward;

    double inset(PaperPoint point) const { return dot(point - start, inward); }
  };

  double shaped_inset(PaperPoint point) const;
  double concave_inset(PaperPoint point) const;

  Rect box_;
  bool convex_ = true;
  bool is_box_ = false;
  std::vector<Edge> edges_;  // none for an ellipse
};

}  // namespace stereoatlas
