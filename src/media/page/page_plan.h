#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "core/geometry/paper.h"
#include "media/notes/note_flow.h"

namespace stereoatlas {

// The largest size that a picture takes in a room. One of fixed size may be larger than the room.
using Sizer = std::function<Size(Size room)>;

// What is to be arranged in the part of a page below the title.
struct PageContent {
  Sizer picture;  // may be empty if there is a key chart
  std::size_t frame_count = 1;
  Sizer key_chart;                     // empty for none
  std::optional<double> scene_aspect;  // a frame of another shape is partly empty
  bool has_exact_shape =
      false;  // else a frame may be a little taller than its Sizer says, to end level with the notes
  bool picture_may_grow = false, chart_may_grow = false;  // taller than that too, to fill the page's foot
  bool is_alone = false;             // on its page, so that it need not stand level with another
  std::vector<double> note_heights;  // the most needed first
  double list_height =
      0;  // of all the chief stars. The list takes what room is left, and may be cut anywhere
  double enlargement = 1;  // of the notes, on a poster; the heights include it
};

struct PagePlan {
  Rect picture;
  std::optional<Rect> key_chart;
  std::vector<Rect> columns;  // for the notes, all of one width
};

// Tries the ways to put the key chart and the notes beside and below the picture. The best has the largest
// picture and the least blank paper. A pair gets a key chart only if that is clearly larger than one of its
// frames. Nothing if the picture does not fit.
std::optional<PagePlan> plan_page(const Rect& area, const PageContent& content);

// Of the frames, the notes and the list.
double lowest_edge(const PagePlan& plan, const NoteFlow& flow, std::span<const double> note_heights);

}  // namespace stereoatlas
