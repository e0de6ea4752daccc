#include "drawing/shapes.h"
#include "media/medium_for.h"
#include "media/reel/reel_faces.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

// Under a magnifier a halftone's dots would be as large as the stars.
Palette solid_palette(bool dark) {
  Palette palette = make_palette(dark ? ThemeName::night : ThemeName::paper, Inking::one_ink);
  for (Color* shade : {&palette.quiet, &palette.grid, &palette.link, &palette.figure, &palette.boundary,
                       &palette.constellation})
    *shade = palette.ink;
  palette.has_tints = false;
  return palette;
}

// The scene's number is the same for both eyes, and each eye's letter lies toward its own side.
void mark_frame(Drawing& frame, Size size, int scene, FrameEye eye, const Medium& medium) {
  const double em = size.height / 5.5;
  const Pen pen{medium.fonts, {Face::sans_bold, Millimeters(em)}, medium.palette.ink};
  const Rect box = Rect::around({}, size).grown(Millimeters(-em * 0.4));
  const bool is_left = eye == FrameEye::left;
  for (Text text : {pen.line(std::to_string(scene + 1), {0, box.top - 0.72 * em}, Align::center),
                    pen.line(eye_letter(eye, medium.language()), {is_left ? box.left : box.right, box.bottom},
                             is_left ? Align::left : Align::right)}) {
    text.halo = Halo{medium.palette.ground, Millimeters(em * 0.1)};
    frame.add(std::move(text));
  }
}

}  // namespace

Medium reel_medium(const PlateEntry& entry, const Reel& reel, const FontSet& fonts) {
  Medium medium = medium_for(entry, reel.frame(), fonts);
  medium.border = false;  // the mask is the border
  medium.bleed = reel.options().bleed;
  if (reel.options().solid_inks) medium.palette = solid_palette(medium.palette.dark);
  return medium;
}

void add_scene_to_film(Drawing& film, const Reel& reel, int scene, const Picture& picture,
                       const Medium& medium) {
  const Contour edge = rectangle(Rect::around({}, reel.frame()).grown(medium.bleed), 2 * medium.bleed);
  for (const FrameEye eye : {FrameEye::left, FrameEye::right}) {
    Drawing frame;
    // On clear film the outline shows where a picture ends. A mask that is well placed hides it.
    frame.add(medium.palette.dark ? filled(edge, medium.palette.ground)
                                  : stroked(edge, {kBlack, points(0.25)}));
    frame.place(eye == FrameEye::left ? picture.left : picture.right, {}, {edge});
    if (reel.options().mark_frames) mark_frame(frame, reel.frame(), scene, eye, medium);
    film.place(std::move(frame), reel.reel_from_frame(scene, eye));
  }
}

}  // namespace stereoatlas
