#pragma once

#include <optional>
#include <span>
#include <string>

#include "media/plate_entry.h"
#include "typeset/flow.h"
#include "typeset/typography.h"

namespace stereoatlas {

// In ems.
inline constexpr double kUsualListLine = 2.04, kTightListLine = 1.36, kNarrowestListColumn = 20.8;

// A title and its page, which is a link.
struct ListedTitle {
  std::string title;
  int page = 0;
  Pen pen;
  std::optional<Pen> number;  // none for a line without one
  bool has_leader = false;
};
void paint_listed_title(Sheet& sheet, const Rect& place, const ListedTitle& line, const Typography& type);

// The plates' titles and pages. If `room` is too low for all, the lines close up, and then the last one
// stands for the rest. `type` must outlive it.
Box list_of_plates(std::span<const PlateEntry> plates, std::span<const int> pages, int columns,
                   Millimeters room, const Typography& type);

}  // namespace stereoatlas
