#pragma once

#include "drawing/typeset.h"

namespace stereoatlas {

// The smallest that prints well.
inline constexpr Millimeters kSmallestType = points(5);

struct PageColors {
  Color ground = kWhite, ink = kBlack, quiet = kBlack, accent = kBlack;
  Color rule = kBlack;  // of hairlines
  Color tint = kBlack;  // which is thinned for a shaded row or cell
  Millimeters finest_line = points(0.25), finest_dot = 0.2_mm;

  Color shade(double strength = 0.08) const { return mix(ground, tint, strength); }
};

// A page's scale of type and its scale of spacing. Every length of the page's words is one of these, or is
// counted in `em`, so that they all grow together.
struct Typography {
  // `times` is 1 for a page that is held in the hand.
  Typography(const FontSet& font_set, const PageColors& page_colors, double times = 1);

  Typography scaled(double by) const { return {*fonts, colors, scale * by}; }
  // For the few words that none of the pens below suits. `size` is in points, at a scale of 1.
  Pen pen(Face face, double size, const Color& color, double tracking = 0) const;
  Stroke stroke(const Color& color, double ems) const;

  const FontSet* fonts;
  PageColors colors;
  Language language;
  double scale;

  Millimeters em = 2.5_mm * scale;  // about the size of the notes' type
  struct Spacing {
    Millimeters tiny, small, medium, large, gutter;
  };
  Spacing space{0.24 * em, 0.6 * em, 1.4 * em, 2.2 * em, 2.8 * em};

  Pen title = pen(Face::serif, 19, colors.ink);
  Pen subheading = pen(Face::serif, 12.5, colors.accent);
  Pen prose = pen(Face::serif, 10.5, colors.ink);
  Pen caption = pen(Face::serif, 9.5, mix(colors.ink, colors.quiet, 0.35));
  Pen folio = pen(Face::serif, 9.5, colors.ink);
  Pen aside = pen(Face::serif_italic, 8.5, colors.quiet);
  Pen note = pen(Face::sans, 7, mix(colors.ink, colors.quiet, 0.25));
  Pen heading = pen(Face::sans_bold, 5.6, colors.quiet, 0.09);  // over a note, in capitals
  Pen fine_print = pen(Face::sans, 5.5, colors.quiet);
};

// Words on large paper are read from farther away.
double type_scale_for(Size area);

Pen with(Pen pen, Face face);
Pen with(Pen pen, const Color& color);
// Never below the smallest type.
Pen scaled(Pen pen, double by);

// Where a line so aligned has its anchor.
inline double x_in(const Rect& place, Align align) {
  return align == Align::left ? place.left : align == Align::right ? place.right : place.center().x;
}

// How far a line shrinks before it is cut, as a share of its size.
inline constexpr double kMostShrinking = 0.7;
// One line at the middle of the place's height, shrunk and then cut to the place's width.
Text line_in(const Rect& place, const Pen& pen, std::string_view words, Align align = Align::left);

}  // namespace stereoatlas
