#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/text/language.h"
#include "layout/layout_options.h"
#include "typeset/box.h"

namespace stereoatlas {

// The kinds of layout. A mount is what the frames are put on: a card, a reel or a screen in place of a page
// (media/mount.h). A technique changes how the picture itself is drawn. Both are chosen once, when the
// job is read.

class Mount;
class YamlNode;
struct Layout;
struct Medium;
struct Picture;
struct PlateEntry;
struct Typography;

class Technique {
 public:
  virtual ~Technique() = default;

  // Once the keys of the layout, or of the whole plate, are read from `map`. Both throw an Error if those do
  // not suit it.
  virtual void settle_layout(Layout& /*layout*/, const YamlNode& /*map*/) const {}
  virtual void settle_plate(PlateEntry& /*entry*/, const YamlNode& /*map*/) const {}

  // Whether it puts both eyes' views into one frame by means of its own. Stars and words cannot then be read
  // off the picture.
  virtual bool hides_picture() const { return false; }
  // The frame's width over its height, whatever the view.
  virtual std::optional<double> aspect() const { return std::nullopt; }
  // Across the frame, from its center.
  virtual std::optional<std::vector<double>> fusion_dots() const { return std::nullopt; }

  virtual void adjust(Medium& /*medium*/, const PlateEntry& /*entry*/, Size /*frame*/) const {}
  virtual void finish(Picture& /*picture*/, Size /*frame*/) const {}

  // Fills its own fields in the advice on viewing.
  virtual void fill_advice(std::string& /*advice*/, const Language& /*language*/) const {}
  // A note of its own on viewing a picture of this size. Its height must not depend on the size.
  virtual Box note(const Typography& /*type*/, Size /*picture*/) const { return {}; }
};

// A preset with a plate's overrides laid over it.
struct Layout : LayoutOptions {
  std::shared_ptr<const Mount> mount;  // null for a page of the book
  std::vector<std::shared_ptr<const Technique>> techniques;

  bool hides_picture() const;
  bool is_stereo() const { return shows_two_eyes() || hides_picture(); }
  // `how_to_view`, with its fields filled in.
  std::string viewing_advice(const Language& language = {}) const;
};

}  // namespace stereoatlas
