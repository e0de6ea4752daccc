#include "job/keys/plate_keys.h"

#include "book/book_keys.h"
#include "core/text/text.h"
#include "job/keys/job_keys.h"
#include "job/keys/kinds.h"
#include "keys/typed_text.h"
#include "plate/view/camera_view.h"

namespace stereoatlas {

void declare(Keys& keys, SelectionOptions& o) {
  keys.add("from", o.from, "The catalogs to take stars from. Several are merged, and the first wins.")
      .default_text("the job's catalogs, else `standard`");
  keys.add("where", o.where, "A condition that stars must meet, such as `mag < 6`.");
  keys.add("around", o.around, "The center for `within` and `nearest`.").default_text("the Sun");
  keys.add("within", o.within, "Keep stars this close to the center.").above(0);
  keys.add("brightest", o.brightest, "Keep this many of the brightest.").at_least(1);
  keys.add("nearest", o.nearest, "Keep this many of the nearest to the center.").at_least(1);
  keys.shorthand("from");
  keys.locate(o.location);
}

void declare(Keys& keys, LinkOptions& o) {
  keys.add("within", o.rule.within,
           "Link all stars this close. With `nearest` or `tree`, it only limits their links.")
      .above(0);
  keys.add("nearest", o.rule.nearest, "Link each star to this many nearest neighbors.").at_least(1);
  keys.add("tree", o.rule.tree, "Link all stars by the shortest network (a minimum spanning tree).");
  declare_own_links(keys, o.own);
  keys.add("show_length", o.show_length, "Write each link's length on it, where there is room.");
  keys.add("vary", o.vary, "Show length by weight (short is heavy) or by dash (long is broken).");
  keys.add("color", o.color, "The links' color.").default_text("the theme's");
  keys.add("width", o.width, "The links' weight.").range(0.02, 10).default_text("`0.25mm`");
  keys.shorthand("within");
  keys.word("none", [&] { o = {}; });
  keys.locate(o.rule.location);
}

// `within: 20ly` is a wish to read light-years.
static void take_unit_of_volume(DistanceUnit& unit, const YamlNode& plate, JobFiles& files) {
  const YamlNode* stars = plate.find("stars");
  const YamlNode* within = stars != nullptr ? stars->find("within") : nullptr;
  if (within == nullptr) return;
  const std::string text = plain_number_text(*within);
  const std::string word(trim(std::string_view(text).substr(text.find_last_of("0123456789.") + 1)));
  if (space_unit(word))
    unit = read_keys<DistanceUnit>(YamlNode::scalar(word, within->location()), "unit", files);
}

void declare(Keys& keys, PlateEntry& o) {
  PlateOptions& plate = o.plate;
  keys.add("title", o.title, "The plate's title.").default_text("made from `stars` or `sky`");
  keys.add("caption", o.caption, "A few sentences under the title.");
  keys.add("stars", plate.stars, "Which stars to show.");
  keys.add("frame", plate.frame, "The axes of this plate's coordinates.");
  keys.add("epoch", plate.epoch, "The year to which stars are moved.").range(-200000, 200000);
  keys.add("unit", plate.unit, "The unit in which distances are printed.")
      .default_text("that of `stars.within`, else `pc`");
  keys.add("links", plate.links, "Lines between near neighbors.");
  keys.add("routes", plate.routes, "Ways from star to star, found under a limit on each jump.")
      .most_items(10'000)
      .word("none");
  keys.add("regions", plate.regions, "Shaded hulls around groups of stars.").most_items(10'000).word("none");
  declare_views(keys, plate);
  keys.add("stereo", plate.stereo, "How depth is made.");
  declare_warps(keys, plate.warps);
  keys.add("layout", o.layout, "What the plate is printed for: a preset, or a preset and changes to it.")
      .default_text("`parallel`");
  keys.add("naming", plate.naming,
           "Which of a star's names is printed: Epsilon Eridani, Ran, ε Eri or HIP 16537.");
  keys.add("labels", plate.labels, "Which stars are named, and how.");
  keys.add("guides", plate.guides, "Lines that help to read the picture.")
      .most_items(1000)
      .word("none", [&] { plate.guides.emplace(); })
      .default_text(
          "rings and stalks, or on the sky a graticule, figures, names, the Milky Way and the brightest "
          "objects");
  keys.add("plane", plate.plane,
           "Where the plane of rings, grid and stalks lies: through the center, or below all stars.")
      .default_text("`center`, or `below` in a phantogram");
  keys.add("style", plate.style, "The theme, and the stars' sizes, colors and marks.");
  keys.add(
      "furniture", o.furniture,
      "What the page carries besides the pictures. A list names all of it; a map switches single parts.");
  keys.add("orientation", o.orientation, "Turns this plate's page.").default_text("the paper's");
  declare_series(keys, o);
  declare_place_in_book(keys, o);

  keys.locate(plate.location);

  keys.rewrite([](const YamlNode& map) {
    return map.find("layout") != nullptr
               ? map
               : merge(map, YamlNode::pair("layout", YamlNode::scalar("parallel", map.location())));
  });
  keys.check([&](const YamlNode& map) {
    for (const auto& technique : o.layout.techniques) technique->settle_plate(o, map);
    if (const auto* camera = plate.view_as<CameraView>(); camera != nullptr && o.layout.steady) {
      auto steady = std::make_shared<CameraView>(*camera);
      steady->options.fit = CameraFit::sphere;
      plate.view = steady;
    }
    if (map.find("unit") == nullptr) take_unit_of_volume(plate.unit, map, keys.files());
    if (!plate.stars.location.file) plate.stars.location = plate.location;
  });
}

}  // namespace stereoatlas
