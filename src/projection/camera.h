#pragma once

#include <algorithm>

#include "projection/projection.h"

namespace stereoatlas {

// A perspective or parallel camera. Eye coordinates are x right, y up and z forward, from the eye.
class Camera final : public Projection {
 public:
  SpacePoint from;
  Vec3 right{1, 0, 0}, up{0, 0, 1}, forward{0, 1, 0};
  Parsecs focus{1};          // the distance to the point looked at
  Millimeters focal_length;  // a thing as wide as it is far prints this wide
  bool perspective = true;
  Parsecs near_plane{0}, far_plane{kInfinity};
  // For a parallel camera: how far a point moves on the picture plane for each parsec behind the focus.
  Vec2 shear;
  Vec2 shift;  // of the whole picture, in millimeters

  SpacePoint at() const { return from + forward * focus.value; }
  // Millimeters for each parsec, at the focus.
  double scale() const { return focal_length.value / focus.value; }
  Vec3 eye_coordinates(SpacePoint point) const {
    const Vec3 offset = point - from;
    return {dot(offset, right), dot(offset, up), dot(offset, forward)};
  }

  // Scaled so that two eyes a base apart see a parallax of focal_length · base · (window's − point's
  // nearness).
  double nearness_at(Parsecs depth) const;
  Parsecs depth_at(double nearness) const;

  bool sees(SpacePoint point) const override;
  Projected project(SpacePoint point) const override;
  void cut(const Segment& segment, std::vector<Segment>& parts) const override;
  std::optional<SpacePoint> midway(const Segment& /*part*/) const override { return std::nullopt; }
  bool may_bend_lines() const override { return false; }
  Vec3 toward_eye(SpacePoint point) const override;
  Vec2 way_to(SpacePoint point) const override {
    return sees(point) ? Projection::way_to(point) : Vec2{eye_coordinates(point).x, eye_coordinates(point).y};
  }

 private:
  Parsecs nearest_seen() const;
};

inline Projected Camera::project(SpacePoint point) const {
  const Vec3 eye = eye_coordinates(point);
  const Vec2 across{eye.x, eye.y};
  if (!perspective) {
    return {PaperPoint{} + shift + (across + shear * (eye.z - focus.value)) * scale(),
            nearness_at(Parsecs(eye.z))};
  }
  const double nearness = 1 / std::max(eye.z, focus.value * 1e-10);
  return {PaperPoint{} + shift + across * (focal_length.value * nearness), nearness};
}

}  // namespace stereoatlas
