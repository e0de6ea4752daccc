#pragma once

#include "drawing/sheet.h"
#include "layout/layout_options.h"
#include "media/screen/screen_options.h"

namespace stereoatlas {

// A screen's picture is drawn at the size of a plate on paper, and so looks alike at any resolution.
Size drawn_size(const ScreenOptions& screen);
// How many times larger the screen shows it.
double magnification_of(const ScreenOptions& screen);
// Parallax at the front and at the back, on the screen. The back stays within the distance between the eyes.
std::array<Millimeters, 2> depth_on(const ScreenOptions& screen);

// One for each file, unless the packing gives each eye its own.
int sheet_count(const LayoutOptions& layout, const ScreenOptions& screen);

struct PackedFrame {
  FrameEye eye;
  Rect area;  // on its sheet, in the screen's millimeters
};

struct PackedScreen {
  std::vector<Sheet> sheets;
  std::vector<PackedFrame> frames;
};

// The pictures are about the origin, at drawn_size(), and include their ground.
PackedScreen pack_for_screen(const Drawing& left, const Drawing& right, const LayoutOptions& layout,
                             const ScreenOptions& screen, Ground ground);

}  // namespace stereoatlas
