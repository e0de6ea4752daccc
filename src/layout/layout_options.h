#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/error.h"
#include "core/globe_options.h"
#include "core/table_eyes.h"
#include "core/units.h"
#include "drawing/color.h"
#include "layout/autostereogram_options.h"
#include "layout/card_options.h"
#include "layout/reel_options.h"
#include "layout/screen_options.h"

namespace stereoatlas {

// Whose picture a frame holds. A frame for both eyes is an anaglyph if the layout has glasses, and else flat.
enum class FrameEye { left, right, both };

// By the left lens, then the right.
enum class Glasses { red_cyan, red_blue, red_green, green_magenta, amber_blue };

enum class Ground { white, black };

// A preset with a plate's overrides laid over it. It is all data: no code asks which preset it is.
struct LayoutOptions {
  std::string description;
  std::string how_to_view;

  std::vector<FrameEye> frames{FrameEye::both};  // from left to right
  std::optional<Millimeters> width, height;      // of one frame; else as large as the page allows
  Millimeters gap{3};
  std::optional<Millimeters> pitch;      // as the job gave it; `gap` is set to agree
  std::optional<Millimeters> max_pitch;  // between the centers of frames that size themselves
  Millimeters arch, corner;

  std::array<Millimeters, 2> depth{0_mm, 2.5_mm};
  std::optional<Millimeters> max_separation;  // pitch plus parallax, for eyes that look parallel

  std::optional<Glasses> glasses;
  std::optional<Color> left_ink, right_ink;
  Ground ground = Ground::white;
  bool color_by_depth = false;

  bool fusion_dots = false;
  bool key_chart = false;
  int per_page = 1;
  double symbol_scale = 1;
  std::optional<int> max_stars, max_labels;
  bool steady = false;

  std::optional<CardOptions> card;
  std::optional<ReelOptions> reel;
  std::optional<TableEyes> phantogram;
  std::optional<GlobeOptions> globe;
  bool calibration = false;

  std::optional<ScreenOptions> screen;
  std::optional<AutostereogramOptions> autostereogram;

  Location location;

  bool is_stereo() const {
    return glasses || autostereogram || frames.size() > 1 || frames.front() != FrameEye::both;
  }
};

}  // namespace stereoatlas
