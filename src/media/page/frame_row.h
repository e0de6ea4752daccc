#pragma once

#include <optional>
#include <vector>

#include "drawing/sheet.h"
#include "media/plate_entry.h"
#include "media/plate_report.h"
#include "plate/draw_picture.h"
#include "typeset/typography.h"

namespace stereoatlas {

// A plate's row of frames, with its fusion dots above and its ladder of distances below, and the shapes that
// a frame for its picture may take.
class FrameRow {
 public:
  FrameRow(const PlateEntry& entry, const PlateScene& plate, Size area, const Typography& type);

  // Width over height of the scene itself, if the frames follow it.
  std::optional<double> scene_aspect() const { return natural_; }
  // Whether any shape will do. A chart then shows more of the sky.
  bool may_stretch() const { return may_stretch_; }
  bool has_key_chart() const { return has_key_chart_; }

  // The largest in a room.
  Size size_in(Size room) const;
  Size key_chart_in(Size room) const { return largest({}, room); }

  // Of one frame, if the row has this place.
  Size frame_in(const Rect& place) const;
  std::vector<FrameReport> mount(Drawing& page, const Rect& place, Picture& picture,
                                 const Medium& medium) const;

 private:
  Size largest(const LayoutOptions& layout, Size room) const;

  const PlateEntry& entry_;
  const Layout& layout_;
  std::optional<double> upright_, lying_, natural_;
  bool may_stretch_ = false, has_key_chart_ = false;
  bool is_slim_ = false;  // a single frame that leaves room for a key chart beside it
  double above_, below_;
};

}  // namespace stereoatlas
