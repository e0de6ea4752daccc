#include "media/screen/screen_options.h"

namespace stereoatlas {

void declare(Keys& keys, ScreenOptions& o) {
  keys.add("pixels", o.pixels, "The display's width and height.").range(64, 8192);
  keys.add("width", o.width, "How wide the display shows the picture. The depth budget follows from it.")
      .range(20, 50000);
  keys.add("packing", o.packing, "How the two pictures reach the display, in the order of `frames`.");
  keys.add("half", o.half,
           "Squeezes a pair that is side by side or over and under into the display's pixels.");
  keys.add("depth_percent", o.depth_percent,
           "The depth budget: parallax at the front and at the back, in percent of the width.")
      .range(-20, 20);
  keys.add("eye_distance", o.eye_distance, "The budget shrinks until its back is within this.")
      .range(20, 100);
  keys.check([&](const YamlNode& map) {
    if (o.depth_percent[0] >= o.depth_percent[1]) {
      throw Error(map.find("depth_percent")->location(), "'depth_percent' does not run from front to back",
                  "Give the lower value first.");
    }
    if (o.pixels[0] > 8 * o.pixels[1] || o.pixels[1] > 8 * o.pixels[0]) {
      throw Error(map.find("pixels")->location(), "one side of the screen is over 8 times the other",
                  "Give the pixels that one eye sees, such as [1920, 1080].");
    }
  });
}

}  // namespace stereoatlas
