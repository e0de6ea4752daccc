#include <memory>

#include "job/keys/plate_keys.h"
#include "scene/own_links.h"

namespace stereoatlas {

static void declare_look(Keys& keys, LineLook& o, std::string color, std::string width) {
  keys.add("color", o.color, "The line's color.").default_text(std::move(color));
  keys.add("width", o.width, "The line's weight.").range(0.02, 10).default_text(std::move(width));
  keys.add("dashed", o.dashed, "Draw a broken line.");
}

static void declare(Keys& keys, OwnLink& o) {
  keys.add("from", o.from, "The star at one end.").required();
  keys.add("to", o.to, "The star at the other.").required();
  keys.add("label", o.label, "Words to write on the link.");
  declare_look(keys, o.look, "the links'", "the links'");
  keys.otherwise("`[from, to]`", [&](const YamlNode& node) {
    const auto ends = read_keys<std::array<Located<std::string>, 2>>(node, "pairs", keys.files());
    o = {ends[0], ends[1]};
  });
}

void declare_own_links(Keys& keys, std::vector<OwnLink>& o) {
  const auto paths = std::make_shared<std::vector<Located<std::string>>>();
  keys.add("pairs", o, "Your own links, such as `[[Sun, Sirius], [Sirius, Procyon]]`.");
  keys.add("file", *paths, "Tables of your own links, with the columns `from` and `to`.").path();
  keys.check([&o, paths](const YamlNode& /*map*/) {
    std::vector<OwnLink> all;
    for (const auto& path : *paths) std::ranges::move(read_link_file(path), std::back_inserter(all));
    // The job's own pairs come last, so that they can restyle a file's.
    o.insert(o.begin(), all.begin(), all.end());
  });
}

void declare(Keys& keys, RouteOptions& o) {
  keys.add("name", o.name, "The route's name in the key and in tables.").default_text("made from its ends");
  keys.add("from", o.from, "The star at which it starts.").required();
  keys.add("to", o.to, "The star at which it ends.").required();
  keys.add("via", o.via, "Stars that it visits on the way, in order.").most_items(10'000);
  keys.add("max_jump", o.max_jump, "The longest leg.")
      .above(0)
      .default_text("it follows the plate's links, or with none goes straight");
  keys.add("minimize", o.minimize, "Whether it is the shortest, or has the fewest jumps.");
  keys.add("where", o.where, "A condition for the stars at which it may stop on the way.");
  keys.add("show_length", o.show_length, "Write each leg's length on it, where there is room.");
  declare_look(keys, o.look, "a different one for each route", "`0.7mm`");
  keys.locate(o.location);
}

void declare(Keys& keys, RegionOptions& o) {
  keys.add("name", o.name, "The region's name, written on it and in the key.");
  keys.add("where", o.where, "A condition for its stars.");
  keys.add("around", o.around, "The center for `within`.").default_text("the Sun");
  keys.add("within", o.within, "Take the stars this close to the center.").above(0);
  keys.add("stars", o.stars, "Stars that belong to it by name.");
  keys.add("by", o.by, "Make one region for each value of this column, named by the value.");
  keys.add("margin", o.margin, "How far the hull stands off its stars.").range(0, 1e6);
  keys.add("color", o.color, "The color of its faces.").default_text("a different one for each region");
  keys.one_of({"name", "by"});
  keys.locate(o.location);
  keys.check([&](const YamlNode& /*map*/) {
    if (o.around && !o.within)
      throw Error(o.around->location, "'around' needs 'within'", "Give the region's radius as 'within'.");
  });
}

}  // namespace stereoatlas
