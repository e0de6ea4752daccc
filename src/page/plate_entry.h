#pragma once

#include <string>

#include "layout/layout_options.h"
#include "layout/paper_options.h"
#include "plate/plate_options.h"

namespace stereoatlas {

// What a page carries besides its pictures.
struct Furniture {
  bool title = true, caption = true, border = true;
  bool key = true;     // of sizes, colors and marks
  bool legend = true;  // where the eye is, the stereo base, and a sky chart's ladder of distances
  bool scale = true, orientation = true, how_to_view = true;
  bool fusion_dots = true, key_chart = true;  // if the layout has them
  bool credits = true, page_number = true;

  static Furniture none() {
    return {false, false, false, false, false, false, false, false, false, false, false, false};
  }
};

// One item of a job's `plates`: a plate, and how it is printed.
struct PlateEntry {
  std::string title, caption;
  PlateOptions plate;
  LayoutOptions layout;
  Furniture furniture;
  std::optional<Orientation> orientation;
};

}  // namespace stereoatlas
