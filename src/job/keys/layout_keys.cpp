#include <fmt/core.h>

#include "core/text/text.h"
#include "job/keys/job_keys.h"
#include "job/keys/kinds.h"
#include "job/keys/plate_keys.h"
#include "job/presets.h"

namespace stereoatlas {
namespace {

// Changes alone, such as `layout: {gap: 5mm}`, are changes to the layout that they are usual for.
const char* usual_preset(const YamlNode& map) {
  if (map.find("autostereogram") != nullptr) return "autostereogram";
  if (map.find("glasses") != nullptr) return "anaglyph";
  return map.find("screen") != nullptr ? "side_by_side" : "parallel";
}

}  // namespace

static void declare_sheet_size(Keys& keys, Size& size) {
  keys.custom("size",
              "`a0` to `a6`, `b1` to `b6`, `letter`, `legal`, `tabloid`, `ledger`, `executive`, "
              "`half_letter`, or `[width, height]`",
              "The sheet's size.",
              [&](const YamlNode& node) {
                if (node.is_list()) {
                  std::array<Millimeters, 2> sides;
                  read_value(node, sides, {"size", {.lowest = 10, .highest = 5000}, keys.files()});
                  size = {sides[0].value, sides[1].value};
                } else {
                  size = paper_named(scalar_text(node, "size", "a name or [width, height]"), node.location());
                }
              })
      .default_text("`a4`");
}

static void declare(Keys& keys, PosterOptions& o) {
  declare_sheet_size(keys, o.size);
  keys.add("margin", o.margin, "The edge of each sheet that the printer cannot reach.").at_least(0);
  keys.add("overlap", o.overlap, "How much of the picture two sheets share.").at_least(0);
  keys.shorthand("size");
  keys.locate(o.location);
}

static void declare(Keys& keys, BindingOptions& o) {
  keys.add("thickness", o.thickness, "The thickness of one leaf, which is two pages.").range(0.02, 1);
  keys.add("weight", o.weight, "Or the paper's weight in grams a square meter, with its `bulk`.")
      .range(20, 600);
  keys.add("bulk", o.bulk, "The paper's volume in cubic centimeters a gram.").range(0.5, 3);
  keys.add("allowance", o.allowance, "Added to the pages' thickness, for the glue and the cover itself.")
      .range(0, 20);
  keys.add("spine", o.spine, "Or the spine's whole width, if the shop has worked it out.").range(0, 150);
  keys.add("multiple", o.multiple, "Blank pages at the end bring the count to a multiple of this.")
      .range(2, 64);
  keys.add("cover_bleed", o.cover_bleed, "The bleed of the cover.")
      .range(0, 25)
      .default_text("the paper's `bleed` if it has one, else 3 mm");
  keys.add("spine_title", o.spine_title, "Which way the title runs on the spine.");
  keys.one_of({"thickness", "weight", "spine"});
  keys.check([&](const YamlNode& map) {
    if (!o.thickness && !o.weight && !o.spine) {
      throw Error(
          map.location(), "the spine's width cannot be worked out",
          "Give the 'thickness' of a leaf, or the paper's 'weight' and 'bulk', or the 'spine' itself.");
    }
    if (o.weight && !o.bulk) {
      throw Error(map.find("weight")->location(), "the paper's weight alone does not tell its thickness",
                  "Add its 'bulk', which the shop knows: about 0.8 for glossy paper, 1 for matte and 1.25 "
                  "for uncoated.");
    }
    if (o.multiple % 2 != 0) {
      throw Error(map.find("multiple")->location(), "a bound book has an even number of pages",
                  "Give 2, 4, 8, 16 or what else the shop asks for.");
    }
  });
}

void declare(Keys& keys, PaperOptions& o) {
  declare_sheet_size(keys, o.size);
  keys.add("orientation", o.orientation, "Which way the sheet stands.").default_text("as the size is given");
  keys.add("margin", o.margin, "The blank edge of each page.").at_least(0);
  keys.add("inner_margin", o.inner_margin, "The margin at the binding: on the left of odd pages.")
      .at_least(0)
      .default_text("`margin`");
  keys.add("outer_margin", o.outer_margin, "The margin opposite the binding.")
      .at_least(0)
      .default_text("`margin`");
  keys.add("bleed", o.bleed, "How far a dark ground runs past the edge at which the page is trimmed.")
      .range(0, 10);
  keys.add("crop_marks", o.crop_marks, "Marks outside the bleed that show where to trim.");
  keys.add("booklet", o.booklet, "Prints two pages to a side, in the order for folding and stapling.");
  keys.add("poster", o.poster, "Splits each page over smaller sheets, to be pasted together.").word("none");
  keys.add("binding", o.binding,
           "Pads the book for a shop to bind, and writes its cover as `NAME-cover.pdf`.")
      .word("none");
  keys.check([&](const YamlNode& map) {
    if (o.binding && (o.booklet || o.poster)) {
      throw Error(
          map.find("binding")->location(),
          fmt::format("a bound book cannot be a {} too", o.booklet ? "booklet" : "poster"),
          "Keep one of them. A shop that staples the book wants single pages, and 'binding: {spine: 0}'.");
    }
    if (o.booklet && o.poster)
      throw Error(map.find("poster")->location(), "a booklet cannot be a poster too", "Keep one of them.");
  });
  keys.shorthand("size");
  keys.locate(o.location);
}

static void settle_gap(LayoutOptions& o, Millimeters pitch, const YamlNode& map) {
  if (!o.width) {
    throw Error(map.find("pitch")->location(), "'pitch' needs frames of a given width",
                "Give 'width' too, or use 'gap' and 'max_pitch'.");
  }
  if (pitch < *o.width) {
    throw Error(o.location,
                fmt::format("the frames overlap: they are {} mm wide, and their centers are {} mm apart",
                            short_number(o.width->value, 4), short_number(pitch.value, 4)),
                "Give a smaller 'width' or a larger 'pitch'.");
  }
  o.gap = pitch - *o.width;
}

void declare(Keys& keys, Layout& o) {
  keys.custom("preset", "name or path", "The preset that the other keys change.",
              [](const YamlNode& /*already laid beneath*/) {});
  keys.add("description", o.description, "What the preset is for.");
  keys.add("how_to_view", o.how_to_view,
           "The advice printed on the page. `{left}` and `{right}` are the lenses' colors.");
  keys.add("frames", o.frames, "Whose picture each frame holds, from left to right.");
  keys.add("width", o.width, "Of one frame.")
      .range(5, 5000)
      .word("auto")
      .default_text("as large as the page allows");
  keys.add("height", o.height, "Of one frame.")
      .range(5, 5000)
      .word("auto")
      .default_text("to suit the picture");
  keys.add("gap", o.gap, "Between frames.").range(0, 1000);
  keys.add("pitch", o.pitch, "Between the frames' centers, in place of `gap`.").range(5, 5000);
  keys.one_of({"gap", "pitch"});
  keys.add("max_pitch", o.max_pitch, "The most that the centers of frames of automatic width may be apart.")
      .at_least(10)
      .word("none");
  keys.add("arch", o.arch, "The rise of an arched top.").at_least(0);
  keys.add("corner", o.corner, "The radius of rounded corners.").at_least(0);
  keys.add("depth", o.depth, "The depth budget: parallax at the front and at the back.").range(-500, 500);
  keys.add("max_separation", o.max_separation,
           "Warns when pitch plus parallax passes this, as eyes cannot diverge.")
      .above(0)
      .word("none");
  keys.add("glasses", o.glasses, "Makes a frame for both eyes an anaglyph. The left lens is named first.");
  keys.add("left_ink", o.left_ink, "The color of an anaglyph's left picture, as RGB or CMYK.")
      .default_text("by `glasses`");
  keys.add("right_ink", o.right_ink, "The color of its right picture.").default_text("by `glasses`");
  keys.add("ground", o.ground, "A black ground sets the `night` theme.");
  keys.add("color_by_depth", o.color_by_depth, "Colors everything from red (near) to blue (far).");
  keys.add("fusion_dots", o.fusion_dots, "Prints a dot above each frame, to fuse first.");
  keys.add("key_chart", o.key_chart, "Adds a large flat chart with more names, where the page has room.")
      .default_text("only beside an anaglyph of a thin scene");
  keys.add("per_page", o.per_page, "How many consecutive plates share a page.").range(1, 64);
  keys.add("symbol_scale", o.symbol_scale,
           "Scales stars, lines and labels, for a picture seen through a lens.")
      .range(0.05, 20);
  keys.add("max_stars", o.max_stars, "Thins the stars to the brightest this many.").at_least(1).word("none");
  keys.add("max_labels", o.max_labels, "The most labels that a frame takes.").at_least(0).word("none");
  keys.add("steady", o.steady, "Keeps one scale and one stereo base from every side, as `fit: sphere` does.");
  declare_layout_kinds(keys, o);
  keys.shorthand("preset");
  keys.locate(o.location);
  keys.rewrite([&](const YamlNode& map) {
    const bool stands_alone = map.find("preset") != nullptr || map.find("frames") != nullptr;
    const char* usual = usual_preset(map);
    return over_its_preset(
        stands_alone ? map : merge(map, YamlNode::pair("preset", YamlNode::scalar(usual, map.location()))),
        keys.files());
  });
  keys.check([&](const YamlNode& map) {
    if (o.frames.empty())
      throw Error(map.find("frames")->location(), "the layout has no frames",
                  "Give [left, right] or [both].");
    if (o.depth[0] >= o.depth[1])
      throw Error(map.find("depth")->location(), "'depth' does not run from front to back",
                  "Give the lower value first.");
    if (o.pitch) settle_gap(o, *o.pitch, map);
    if (o.mount) o.mount->check(o, map);
    for (const auto& technique : o.techniques) technique->settle_layout(o, map);
    // Glasses set in `defaults` must not gray the plates that are printed as pairs.
    if (std::ranges::find(o.frames, FrameEye::both) == o.frames.end()) o.glasses.reset();
  });
}

}  // namespace stereoatlas
