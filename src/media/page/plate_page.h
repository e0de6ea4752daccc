#pragma once

#include "media/plate_entry.h"
#include "media/plate_report.h"
#include "plate/picture.h"

namespace stereoatlas {

// A plate set into its part of a page, in the page's coordinates.
struct SetPlate {
  Drawing drawing;
  Drawing facing;  // of a spread

  PlateReport report;  // without its page
  Diagnostics warnings;
  Picture picture;
  // Where readers look stars up: the key chart if there is one, else the first frame.
  std::optional<Picture> key_chart;
  Rect chart_frame;
  double enlargement = 1;      // of its words, on a poster
  std::optional<Rect> rimmed;  // the key chart or the row of frames, if a rim is free around it

  const Picture& chart() const { return key_chart ? *key_chart : picture; }
};

// The title, the pictures and the notes. Throws an Error if the layout does not fit the area.
// Where there is room, `rim` is kept free around the chart, for grid letters and signposts. If the area of a
// `facing` page is given, the title and the notes go there, with a key chart.
SetPlate set_plate(const PlateEntry& entry, const PlateScene& plate, const Rect& area, const FontSet& fonts,
                   double enlargement, Millimeters rim, std::optional<Rect> facing);

// How much larger than in a book the words of a page with this area are, since it is read from farther away.
double enlargement_for(const Rect& area);

// The entry's own title, or one made from its options.
std::string title_of(const PlateEntry& entry);

// What a picture measured. The page and the frames are left for the caller.
PlateReport report_on(const PlateEntry& entry, const Picture& picture);
FrameReport report_on(FrameEye eye, PaperPoint center, Size size, Angle rotation = {});

}  // namespace stereoatlas
