#include "projection/window.h"

namespace stereoatlas {
namespace {

constexpr double kOutlineTolerance = 0.005;

// In these coordinates the ellipse that fills the box is the unit circle.
Vec2 in_radii(Vec2 offset, const Rect& box) {
  return {2 * offset.x / box.width(), 2 * offset.y / box.height()};
}

std::optional<std::pair<double, double>> clip_to_unit_circle(Vec2 start, Vec2 step) {
  const double a = dot(step, step);
  const double b = dot(start, step);
  const double c = dot(start, start) - 1;
  if (a == 0) return c <= 0 ? std::optional(std::pair(0.0, 1.0)) : std::nullopt;
  const double discriminant = b * b - a * c;
  if (!(discriminant > 0)) return std::nullopt;
  const double enter = std::max(0.0, (-b - std::sqrt(discriminant)) / a);
  const double leave = std::min(1.0, (-b + std::sqrt(discriminant)) / a);
  return enter < leave ? std::optional(std::pair(enter, leave)) : std::nullopt;
}

// Whether a side, given from the point, crosses the ray that leaves the point to the right.
bool crosses_ray(Vec2 from, Vec2 to) {
  return (from.y > 0) != (to.y > 0) && (cross(from, to) > 0) == (to.y > from.y);
}

}  // namespace

bool encloses(const std::vector<PaperPoint>& polygon, PaperPoint point) {
  bool inside = false;
  for (std::size_t i = 0; i < polygon.size(); ++i)
    inside = inside != crosses_ray(polygon[i] - point, polygon[(i + 1) % polygon.size()] - point);
  return inside;
}

Window Window::rectangle(const Rect& box) {
  return polygon(
      {{box.left, box.bottom}, {box.right, box.bottom}, {box.right, box.top}, {box.left, box.top}});
}

Window Window::ellipse(const Rect& box) {
  Window window;
  window.box_ = box;
  return window;
}

Window Window::polygon(std::vector<PaperPoint> corners) {
  Window window;
  window.box_ = Rect::nothing();
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec2 along = corners[(i + 1) % corners.size()] - corners[i];
    if (length(along) < 1e-9) continue;
    window.box_ = window.box_.united(corners[i]);
    window.edges_.push_back({corners[i], Vec2{-along.y, along.x} / length(along)});
  }
  const std::vector<Edge>& edges = window.edges_;
  window.is_box_ = edges.size() == 4 && window.area() > 0 && std::ranges::all_of(edges, [](const Edge& edge) {
                     return edge.inward.x == 0 || edge.inward.y == 0;
                   });
  return window;
}

Window Window::of_any_shape(std::vector<PaperPoint> corners) {
  Window window = polygon(corners);
  if (window.area() < 0) window = polygon({corners.rbegin(), corners.rend()});
  const std::vector<Edge>& edges = window.edges_;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (cross(edges[i].inward, edges[(i + 1) % edges.size()].inward) < -1e-9) window.convex_ = false;
  }
  return window;
}

double Window::concave_inset(PaperPoint point) const {
  Vec2 nearest{kInfinity, 0};
  bool inside = false;
  Vec2 from = edges_.back().start - point;
  for (const Edge& edge : edges_) {
    const Vec2 to = edge.start - point;
    const Vec2 foot =
        from + (to - from) * std::clamp(dot(from, from - to) / dot(to - from, to - from), 0.0, 1.0);
    if (dot(foot, foot) < dot(nearest, nearest)) nearest = foot;
    inside = inside != crosses_ray(from, to);
    from = to;
  }
  return inside ? length(nearest) : -length(nearest);
}

double Window::area() const {
  if (edges_.empty()) return kPi * box_.width() * box_.height() / 4;
  double twice = 0;
  for (std::size_t i = 2; i < edges_.size(); ++i) {
    twice += cross(edges_[i - 1].start - edges_[0].start, edges_[i].start - edges_[0].start);
  }
  return twice / 2;
}

std::vector<PaperPoint> Window::outline() const {
  std::vector<PaperPoint> points;
  for (const Edge& edge : edges_) points.push_back(edge.start);
  if (!points.empty()) return points;

  const double radius = std::max(box_.width(), box_.height()) / 2;
  const int steps = 4 * static_cast<int>(std::ceil(kPi / 4 * std::sqrt(radius / (2 * kOutlineTolerance))));
  for (int i = 0; i < steps; ++i) {
    const Vec2 way = heading(Angle(2 * kPi * i / steps));
    points.push_back(box_.center() + Vec2{way.x * box_.width() / 2, way.y * box_.height() / 2});
  }
  return points;
}

double Window::shaped_inset(PaperPoint point) const {
  if (edges_.empty()) {
    // Exact for a circle, and right to first order near any ellipse's edge.
    const Vec2 scaled = in_radii(point - box_.center(), box_);
    const double reach = length(scaled);
    if (reach < 1e-9) return box_.size().shorter() / 2;
    return (1 - reach) * reach / length(in_radii(scaled, box_));
  }
  if (!convex_) return concave_inset(point);
  double least = edges_.front().inset(point);
  for (const Edge& edge : edges_) least = std::min(least, edge.inset(point));
  return least;
}

bool Window::contains(const Rect& box) const {
  return inset({box.left, box.bottom}) >= 0 && inset({box.right, box.top}) >= 0 &&
         inset({box.left, box.top}) >= 0 && inset({box.right, box.bottom}) >= 0;
}

Vec2 Window::outward(PaperPoint point) const {
  if (edges_.empty()) {
    const Vec2 gradient = in_radii(in_radii(point - box_.center(), box_), box_);
    return length(gradient) > 0 ? gradient / length(gradient) : Vec2{1, 0};
  }
  const auto remoteness = [&](const Edge& edge) {
    if (convex_) return edge.inset(point);
    // Beside a side, the way round by the point is hardly longer than the side.
    const PaperPoint end = (&edge == &edges_.back() ? edges_.front() : (&edge)[1]).start;
    return length(point - edge.start) + length(end - point) - length(end - edge.start);
  };
  const auto nearer = [&](const Edge& a, const Edge& b) { return remoteness(a) < remoteness(b); };
  return -std::min_element(edges_.begin(), edges_.end(), nearer)->inward;
}

std::optional<std::pair<double, double>> Window::clip(PaperPoint from, PaperPoint to,
                                                      Millimeters margin) const {
  if (edges_.empty()) {
    const Rect grown = box_.grown(margin);
    return clip_to_unit_circle(in_radii(from - box_.center(), grown), in_radii(to - from, grown));
  }
  double enter = 0;
  double leave = 1;
  if (is_box_ && box_.grown(margin).contains(from) && box_.grown(margin).contains(to))
    return std::pair(enter, leave);
  for (const Edge& edge : edges_) {
    const double first = edge.inset(from) + margin.value;
    const double last = edge.inset(to) + margin.value;
    if (!(first >= 0 || last >= 0)) return std::nullopt;
    if (first < 0) enter = std::max(enter, first / (first - last));
    if (last < 0) leave = std::min(leave, first / (first - last));
  }
  return enter < leave ? std::optional(std::pair(enter, leave)) : std::nullopt;
}

}  // namespace stereoatlas
