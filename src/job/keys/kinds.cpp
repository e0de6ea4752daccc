#include "job/keys/kinds.h"

#include "job/keys/plate_keys.h"
#include "job/keys/sky_keys.h"
#include "plate/view/camera_view.h"

namespace stereoatlas {

void declare_views(Keys& keys, PlateOptions& plate) {
  keys.one_of({
      add_view<CameraView>(
          keys, plate, "camera",
          "A view of the stars from a place in space. What is left out is chosen to frame them."),
      add_sky_view(keys, plate),
  });
}

}  // namespace stereoatlas
