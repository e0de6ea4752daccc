#pragma once

#include <array>

#include "core/enum_table.h"
#include "core/geometry/units.h"
#include "drawing/sheet.h"
#include "keys/keys.h"
#include "layout/layout_options.h"

namespace stereoatlas {

// How a display is handed its two pictures.
enum class Packing { side_by_side, over_under, rows, columns, files, sequence };
inline constexpr auto kPackings = std::to_array<Named<Packing>>({{Packing::side_by_side, "side_by_side"},
                                                                 {Packing::over_under, "over_under"},
                                                                 {Packing::rows, "rows"},
                                                                 {Packing::columns, "columns"},
                                                                 {Packing::files, "files"},
                                                                 {Packing::sequence, "sequence"}});
constexpr const auto& table_of(Packing /*any*/) { return kPackings; }

// A layout's `screen` key: the plate fills a display, and the job's paper plays no part.
struct ScreenOptions {
  std::array<int, 2> pixels{1920, 1080};  // of the display
  Millimeters width{1200};                // of the picture that it shows
  Packing packing = Packing::side_by_side;
  bool half = false;                           // a pair is squeezed into the display's own pixels
  std::array<double, 2> depth_percent{-1, 2};  // of the width
  Millimeters eye_distance{63};
};

void declare(Keys& keys, ScreenOptions& o);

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
