#pragma once

#include "media/notes/note_flow.h"
#include "media/page/plate_page.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The plate's notes, set for columns of one width.
struct SetNotes {
  std::vector<Block> blocks;
  std::vector<double> heights;  // as printed
};

SetNotes set_notes(const PlateEntry& entry, const PlateScene& plate, const SetPlate& set,
                   const Typography& type, std::span<const Rect> columns, bool with_advice);

// A part of the list of chief stars that stands inside the frame, where the scene leaves it empty.
struct Inset {
  Rect room;
  bool stands_on_foot = false;  // of the room, if it is shorter
};

// Room for the list in place of the room that the flow has for it. None unless that is less, and a large part
// of the page's `area` would be empty.
std::vector<Inset> insets_for(double list_height, const NoteFlow& flow, const SetPlate& set,
                              const Rect& frame, const Rect& area);

// The list stands in the insets, or else where the flow has it.
void place_notes(Drawing& drawing, SetNotes notes, const NoteFlow& flow, std::span<const Inset> insets,
                 const PlateScene& plate, const SetPlate& set, const Typography& type);

}  // namespace stereoatlas
