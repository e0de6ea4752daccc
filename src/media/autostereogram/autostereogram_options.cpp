#include "media/autostereogram/autostereogram_options.h"

namespace stereoatlas {

void declare(Keys& keys, AutostereogramOptions& o) {
  keys.add("period", o.period, "The width of the repeating pattern, and the distance between the guide dots.")
      .range(10, 200);
  keys.add("dot", o.dot, "The side of one dot.").range(0.2, 5);
  keys.add("ball", o.ball, "The diameter of the largest star. The smallest has at least half of it.")
      .range(2, 200);
  keys.add("rod", o.rod, "The diameter of links, figures and routes.").range(0.5, 100);
  keys.add("colors", o.colors, "The dots' colors, each used equally often.");
  keys.add("cross_eyed", o.cross_eyed, "Turns the depth round, for viewing with crossed eyes.");
  keys.add("seed", o.seed, "Another number gives another pattern.").at_least(0);
  keys.check([&](const YamlNode& map) {
    if (std::ranges::adjacent_find(o.colors, std::not_equal_to()) == o.colors.end()) {
      throw Error(map.find("colors")->location(), "dots of one color make no pattern",
                  "Give two or more colors, such as [navy, white].");
    }
  });
}

}  // namespace stereoatlas
