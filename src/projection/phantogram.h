#pragma once

#include <array>

#include "projection/aim.h"
#include "projection/table_eyes.h"

namespace stereoatlas {

// The scene as a model that stands on the paper, with +z up and the subject's center in the paper's plane.
// The camera looks straight down from the reader's eyes, and its picture is shifted under the model. The
// model is as large as the room and the range of `parallax` allow. Of the options only the eye's azimuth and
// the zoom count.
Camera phantogram_camera(const TableEyes& eyes, const CameraOptions& options, const Subject& subject,
                         std::array<Millimeters, 2> parallax);

}  // namespace stereoatlas
