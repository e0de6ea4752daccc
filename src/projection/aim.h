#pragma once

#include <span>

#include "projection/camera.h"
#include "projection/camera_options.h"

namespace stereoatlas {

// A camera that frames its subject stands at least this many times as far from the center as the nearest
// point. Else that point would take all the depth.
inline constexpr double kEyeClearance = 1.5;

// What a camera is set up for. The options' places come resolved, because only the catalog knows stars.
struct Subject {
  std::optional<SpacePoint> from, at;
  SpacePoint center;                   // looked at when nothing else is said
  std::span<const SpacePoint> points;  // to be framed
  Size frame;
  Size room;  // the middle part of the frame that they may fill
};

// Throws an Error for a camera that has no direction or no "up".
Camera aim_camera(const CameraOptions& options, const Subject& subject);

// The box around the points' picture.
Rect extent_of(std::span<const SpacePoint> points, const Camera& camera);
// Moves and enlarges the picture until the subject's points are in the middle of the room, and fill it.
void fill_room(Camera& camera, const Subject& subject);

Angle field_of_view(const Camera& camera, Size frame);

}  // namespace stereoatlas
