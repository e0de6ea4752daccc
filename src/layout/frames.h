#pragma once

#include "drawing/drawing.h"
#include "layout/layout_options.h"

namespace stereoatlas {

// "55 × 60 mm", for messages.
std::string size_text(Size size);

// The largest frame that the layout can have in a room, whatever its picture's shape.
Size largest_frame(const LayoutOptions& layout, Size room);

// A frame's size for a picture that needs `aspect` (width over height), or that fills any frame. A size that
// the layout gives is kept, though it may not fit the room.
Size frame_size(const LayoutOptions& layout, Size room, std::optional<double> aspect);

// The same for a picture that may have any shape from `narrowest` to `widest`.
Size frame_size(const LayoutOptions& layout, Size room, double narrowest, double widest);

// Of all the frames side by side.
Size row_size(const LayoutOptions& layout, Size frame);
// From the row's center.
Vec2 frame_offset(const LayoutOptions& layout, Size frame, std::size_t index);

// About the origin and counter-clockwise, with the layout's arch and corners.
std::vector<PaperPoint> frame_outline(const LayoutOptions& layout, Size frame);

// Sets one eye's picture or both, each drawn about its own center, into one frame. For an anaglyph they must
// be drawn in shades between the ground and its opposite.
void mount_in_frame(Drawing& page, const Affine& page_from_frame, FrameEye eye, const Drawing& left,
                    const Drawing& right, const LayoutOptions& layout, Ground ground);

// The same for the whole row of frames.
void mount_row(Drawing& page, PaperPoint center, Size frame, const Drawing& left, const Drawing& right,
               const LayoutOptions& layout, Ground ground);

// What the fusion dots take above a row of frames. They keep their size on any paper, as a pair does.
inline constexpr Millimeters kFusionDotsHeight = 4_mm;
// Above each frame of the row about `center`, at these distances from the frame's middle.
void add_fusion_dots(Drawing& page, PaperPoint center, Size frame, const LayoutOptions& layout,
                     const Color& ink, const std::vector<double>& offsets = {0});

}  // namespace stereoatlas
