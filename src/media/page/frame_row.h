#pragma once

#include "media/page/plate_page.h"

namespace stereoatlas {

// The shapes, as width over height, that a frame for a plate's picture may take.
class FrameShapes {
 public:
  FrameShapes(const PlateEntry& entry, const PlateScene& plate, Size area);

  // Of the scene itself, if the frames follow it.
  std::optional<double> scene_aspect() const { return natural_; }
  bool is_exact() const { return upright_.has_value(); }
  // Whether a frame may be made taller than largest() says. A chart then shows more of the sky.
  bool may_grow() const { return may_grow_; }
  bool has_key_chart() const { return has_key_chart_; }
  // Whether words may stand in the empty parts of the frame. Those in a pair would be seen by one eye only.
  bool may_have_insets() const { return may_have_insets_; }
  // The largest frame of the layout in the room.
  Size largest(const LayoutOptions& layout, Size room) const;

 private:
  std::optional<double> upright_, lying_, natural_;
  bool may_be_tall_, may_grow_ = false, has_key_chart_ = false, may_have_insets_ = false;
  bool is_slim_ = false;  // a single frame that leaves room for a key chart beside it
};

// The row of frames, with its fusion dots above and its ladder of distances below.
class FrameRow {
 public:
  FrameRow(const PlateEntry& entry, const PlateScene& plate, const FrameShapes& shapes, double enlargement);

  Size size_in(Size room) const;
  Size frame_in(const Rect& box) const;
  void mount(SetPlate& set, const Rect& box, const Medium& medium) const;

 private:
  // From a frame's center.
  std::vector<double> fusion_dot_offsets() const;

  const PlateEntry& entry_;
  const Layout& layout_;
  const FrameShapes& shapes_;
  double above_, below_;
};

}  // namespace stereoatlas
