#pragma once

#include "plate/style/symbols.h"
#include "plate/view/view.h"

namespace stereoatlas {

struct WantedLabel {
  Spot spot;
  std::vector<StarIndex> stars;  // several if they overprint, the most important first
  std::string text;
  std::optional<Side> side;
  bool required = false;  // the job names the star
};

// The labels worth trying for a view with room for `room` of them, the most important first. In a view that
// `is_wide`, a shared label may list several proper names. Given the `text_size`, it leaves out the lesser
// stars of a dense crowd.
std::vector<WantedLabel> choose_labels(const PlateScene& plate, const View& view, const Symbols& symbols,
                                       std::size_t room, bool is_wide,
                                       std::optional<Millimeters> text_size = {});

// "Sirius A, B" for components of one system, and else the names in turn.
std::string shared_name(const std::vector<std::string>& names);

}  // namespace stereoatlas
