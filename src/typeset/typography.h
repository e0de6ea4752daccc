#pragma once

#include "drawing/typeset.h"
#include "plate/style/palette.h"

namespace stereoatlas {

// A piece of a page. It hangs from its upper left corner, at the origin.
struct Block {
  Drawing drawing;
  Millimeters height;
};

// The book's kinds of type, so that every page sets them alike.
struct Typography {
  Typography(const FontSet& fonts, const Palette& colors);

  Palette palette;
  Language language;
  // Blocks are printed this many times as large as they are set. What must have its true size is set smaller.
  double enlargement = 1;

  Pen title, caption;
  Pen heading;  // over a key or a note, in spaced capitals
  Pen note, fine_print, folio;
};

// Wraps the text and adds it beneath what the block holds.
void add_paragraph(Block& block, const Pen& pen, std::string_view text, Millimeters width);

// A block that starts with a heading over a rule.
Block headed_block(const Typography& type, std::string_view heading, Millimeters width);

}  // namespace stereoatlas
