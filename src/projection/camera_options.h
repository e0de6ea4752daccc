#pragma once

#include <optional>

#include "core/enum_table.h"
#include "core/geometry/place.h"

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
inline constexpr auto kCameraKinds =
    std::to_array<Named<CameraKind>>({{CameraKind::perspective, "perspective"},
                                      {CameraKind::orthographic, "orthographic"},
                                      {CameraKind::cavalier, "cavalier"},
                                      {CameraKind::cabinet, "cabinet"}});
constexpr const auto& table_of(CameraKind /*any*/) { return kCameraKinds; }

// What an automatic camera frames: the stars but for a few far ones, all of them, or a sphere that looks the
// same from every side.
enum class CameraFit { most, tight, sphere };
inline constexpr auto kCameraFits = std::to_array<Named<CameraFit>>(
    {{CameraFit::most, "most"}, {CameraFit::tight, "tight"}, {CameraFit::sphere, "sphere"}});
constexpr const auto& table_of(CameraFit /*any*/) { return kCameraFits; }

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
  CameraFit fit = CameraFit::most;
  bool from_side = false;  // it looks across the Sun's lines of sight to the stars, which run up the page
  Location location;

  bool chooses_direction() const {
    return !from && !up && !orbit && !euler && !rotate && fit != CameraFit::sphere &&
           (projection == CameraKind::perspective || projection == CameraKind::orthographic);
  }
  // Whether nothing is said of where the eye is or of how much it takes in.
  bool chooses_field() const {
    return !from && !at && !fov && !(orbit && orbit->distance) && !near_plane && !far_plane && zoom == 1 &&
           fit != CameraFit::sphere;
  }
};

class Keys;
void declare(Keys& keys, CameraOptions& o);

}  // namespace stereoatlas
