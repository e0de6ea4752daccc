#include "projection/camera.h"

namespace stereoatlas {

double Camera::nearness_at(Parsecs depth) const {
  return perspective ? 1 / depth.value : (2 - depth / focus) / focus.value;
}

Parsecs Camera::depth_at(double nearness) const {
  return perspective ? Parsecs(1 / nearness) : focus * (2 - nearness * focus.value);
}

// Perspective divides by the depth, so it keeps a little way off the eye.
Parsecs Camera::nearest_seen() const { return perspective ? std::max(near_plane, focus * 1e-6) : near_plane; }

bool Camera::sees(SpacePoint point) const {
  const Parsecs depth(dot(point - from, forward));
  return depth >= nearest_seen() && depth <= far_plane;
}

void Camera::cut(const Segment& segment, std::vector<Segment>& parts) const {
  const double first = dot(segment.from - from, forward);
  const double last = dot(segment.to - from, forward);
  const double nearest = nearest_seen().value;
  if (!(std::max(first, last) >= nearest && std::min(first, last) <= far_plane.value)) return;
  const auto kept = [&](SpacePoint end, double depth) {
    const double allowed = std::clamp(depth, nearest, far_plane.value);
    return allowed == depth ? end : lerp(segment.from, segment.to, (allowed - first) / (last - first));
  };
  parts.push_back({kept(segment.from, first), kept(segment.to, last)});
}

Vec3 Camera::toward_eye(SpacePoint point) const {
  return perspective ? from - point : right * shear.x + up * shear.y - forward;
}

}  // namespace stereoatlas
