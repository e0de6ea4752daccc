#pragma once

#include <optional>

#include "core/place.h"

namespace stereoatlas {

// The eye's place on a sphere around the point looked at, with +z up.
struct Orbit {
  Angle azimuth = degrees(-60);  // from +x toward +y
  Angle elevation = degrees(25);
  std::optional<Parsecs> distance;
};

// From x right, y forward and z up: roll about y, pitch about x, then direction about z, each clockwise as
// seen from the axis's positive end.
struct EulerAngles {
  Angle direction, pitch, roll;
};

// The scene turns by Ry · Rx · Rz about the point looked at.
struct SceneTurn {
  Angle x, y, z;
};

enum class CameraKind { perspective, orthographic, cavalier, cabinet };
// What an automatic camera frames: the things themselves, or a sphere that looks the same from every side.
enum class CameraFit { tight, sphere };

// A plate's `camera` key. Whatever is left out is chosen to frame the scene.
struct CameraOptions {
  std::optional<Place> from, at;
  std::optional<Located<Vec3>> up;
  std::optional<Angle> fov;  // across the frame's shorter side
  std::optional<Orbit> orbit;
  std::optional<EulerAngles> euler;
  std::optional<SceneTurn> rotate;
  CameraKind projection = CameraKind::perspective;
  Angle oblique_angle = degrees(45);
  std::optional<Parsecs> near_plane, far_plane;
  double zoom = 1;
  CameraFit fit = CameraFit::tight;
  Location location;
};

}  // namespace stereoatlas
