#pragma once

#include <unordered_map>

#include "output/canvas.h"
#include "output/pdf/operator_text.h"
#include "output/pdf/stream.h"

namespace stereoatlas {

// The operators of one page or form.
//
// Dots and lines are most of an atlas. Each is a move of the origin and a stroke from there, and those of one
// nib go from left to right, so that little but a few small numbers is left after compression.
class PdfContent {
 public:
  // Without `keep_inks`, a CMYK ink is written as its screen color.
  PdfContent(PdfStream stream, std::string_view opening, bool keep_inks);

  void segment(GridPoint from, GridPoint to, const Nib& nib);
  void path(const GridContours& contours, const std::optional<Color>& fill, const std::optional<Nib>& nib);
  void text(const Text& text, const Affine& grid_from_ems, double halo);
  // Paints an image or a form.
  void place(PdfStream child, const Affine& grid_from_child, Blend blend = Blend::normal);
  void save(const Affine& outer_from_inner, const GridContours& clip);
  void restore();

  bool used_inks() const { return used_inks_; }
  PdfStream finish();

 private:
  struct Segment {
    GridPoint from, to;
  };

  void write_segments();
  // Writes the waiting segments and puts the origin back.
  void settle();
  void reset_origin();
  void forget_state();
  void use_stroke_color(const Color& color);
  void use_fill_color(const Color& color);
  void use_nib(const Nib& nib);
  void write_color(const Color& color, bool for_stroke);
  void trace(const GridContours& contours);
  void write_halo(const TextLine& line, const Affine& origin_from_ems, double reach);

  PdfStream stream_;
  OperatorText operators_;
  bool keep_inks_;
  bool used_inks_ = false;

  std::vector<Segment> waiting_;
  Nib waiting_nib_;
  GridPoint origin_;
  int moves_ = 0;  // of the origin, since it was last put back

  // What the graphics state is known to hold.
  std::optional<Color> stroke_color_, fill_color_;
  double width_ = -1;
  std::pair<double, double> dashes_, dashes_before_moves_;
  std::vector<std::pair<double, double>> saved_dashes_;

  struct RimHash {
    std::size_t operator()(const GlyphRim& rim) const { return rim.glyph * 1021U + rim.reach; }
  };
  std::unordered_map<GlyphRim, std::size_t, RimHash> rim_numbers_;
};

}  // namespace stereoatlas
