#include "stereo/stereo_options.h"

#include "keys/keys.h"

namespace stereoatlas {

void declare(Keys& keys, StereoOptions& o) {
  keys.add("base", o.base, "The distance between the eyes.")
      .above(0)
      .word("auto")
      .default_text("`auto`, which fills the depth budget");
  keys.add("rig", o.rig,
           "Eyes that look parallel, or turn in toward `at`. Only `off-axis` is free of vertical parallax.");
  keys.custom("depth", "length on paper, or `[front, back]`",
              "The depth budget: the range of parallax, with 0 in the paper.",
              [&](const YamlNode& node) {
                if (node.is_list()) {
                  const auto ends = read_keys<std::array<Millimeters, 2>>(node, "depth", keys.files());
                  o.depth = DepthBudget{ends[0], ends[1]};
                } else {
                  o.depth_span = read_keys<Millimeters>(node, "depth", keys.files());
                }
                const Millimeters span = o.depth ? o.depth->span() : *o.depth_span;
                if (span <= 0_mm || span > 1000_mm) {
                  throw Error(node.location(), "this is not a usable depth budget",
                              "Give a length such as 4mm, or a front and then a back, such as [-2mm, 4mm].");
                }
              })
      .default_text("the layout's");
  keys.add("window", o.window, "The distance from the eye that lies in the paper.")
      .above(0)
      .word("auto")
      .default_text("automatic, or `at` if `base` is given");
  keys.add("scale", o.scale, "On the sky: whether depth follows 1/distance, log distance or distance.");
  keys.add("range", o.range, "On the sky: the distances at the front and the back.")
      .above(0)
      .default_text("the 2nd and 95th percentiles");
  keys.add("max_error", o.max_error,
           "On the sky: stars whose parallax error is a larger share of their parallax lie at the back.")
      .above(0);
  keys.locate(o.location);
  keys.check([&](const YamlNode& map) {
    if (o.range && (*o.range)[0] >= (*o.range)[1]) {
      throw Error(map.find("range")->location(), "'range' does not run from near to far",
                  "Give the nearer distance first.");
    }
  });
}

}  // namespace stereoatlas
