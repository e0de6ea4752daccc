#pragma once

#include <optional>
#include <string>

#include "projection/camera.h"
#include "projection/camera_options.h"
#include "render/project/projected_scene.h"

namespace stereoatlas {

// Over all that the view draws. What lies in the paper by rule, as a graticule does, is not counted.
void measure_parallax(ParallaxRange& range, const ProjectedScene& view, const Symbols& symbols);

// The eyes for one picture, with what a page says of them.
struct FittedEyes {
  Eyes eyes;
  std::optional<DepthScale> depth_scale;  // where depth is made up, as on the sky
  std::optional<Parsecs> base;            // where it is not
  std::string comfortable;                // the settings under `stereo` that would fit the medium's budget
};

// A camera's eyes, with the rig fitted to what it draws.
FittedEyes fit_camera_eyes(const Primitives& scene, const Camera& camera, CameraFit fit,
                           const StereoOptions& stated, const PointChoice& choice, const Symbols& symbols,
                           const Medium& medium);

}  // namespace stereoatlas
