#pragma once

#include <memory>

#include "plate/view.h"

namespace stereoatlas {

// The stars as a body in space, seen through the plate's `camera`.
std::shared_ptr<const View> camera_view();

}  // namespace stereoatlas
