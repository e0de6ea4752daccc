#include "views/chart/globe.h"

#include "drawing/shapes.h"
#include "drawing/typeset.h"
#include "projection/net.h"
#include "projection/warps/paper_warp.h"
#include "render/paint/paint_symbol.h"

namespace stereoatlas {
namespace {

// Paints on one face the rest of each star that the edge cuts on the other.
void carry_stars_over(Picture& picture, std::span<const SkyChart> faces, const NetSide& from,
                      const NetSide& onto, const Symbols& symbols, const Palette& palette) {
  const auto inward = [](const NetSide& side) {
    return Vec2{side.from.y - side.to.y, side.to.x - side.from.x};
  };
  const Affine glue = triangle_onto({from.from, from.to, from.from + inward(from)},
                                    {onto.to, onto.from, onto.to - inward(onto)});
  const Vec2 across = inward(from) / length(inward(from));
  Drawing rest;
  for (const SeenStar& seen : picture.stars) {
    const Symbol& symbol = symbols.of_star[seen.star];
    if (!symbol.object && !symbol.is_hidden &&
        std::abs(dot(seen.spot.left - from.from, across)) < symbol.reach().value &&
        faces[from.face].window.inset(seen.spot.left) >= -1e-6)
      paint_symbol(rest, glue * seen.spot.left, symbol, palette);
  }
  if (!rest.marks.empty())
    picture.left.place(std::move(rest), {}, {{faces[onto.face].window.outline(), true}});
}

void add_tab(Drawing& drawing, const NetEdge& edge, const Stroke& cut, const Medium& medium) {
  const std::array<PaperPoint, 4> tab = edge.tab();
  const Palette& palette = medium.palette;
  drawing.add(filled({{tab.begin(), tab.end()}, true}, mix(palette.ground, palette.quiet, 0.12)));
  drawing.add(stroked({{tab.begin(), tab.end()}}, cut));

  const Pen pen{medium.fonts, {Face::sans_italic, medium.smallest_text()}, palette.quiet};
  Vec2 along = (tab[3] - tab[0]) / length(tab[3] - tab[0]);
  if (along.x < -1e-6) along = -along;
  Text word = pen.line(medium.language().say("glue"), {});
  word.origin = lerp(lerp(tab[0], tab[3], 0.5), lerp(tab[1], tab[2], 0.5), 0.5) -
                along * (word.line->width.value / 2) -
                Vec2{-along.y, along.x} * (0.25 * pen.style.size.value);
  word.rotation = Angle(std::atan2(along.y, along.x));
  if (word.line->width.value < length(tab[2] - tab[1]) / 2) drawing.add(std::move(word));
}

}  // namespace

void join_globe_faces(Picture& picture, const std::vector<SkyChart>& faces, GlobeSide side,
                      const Symbols& symbols, const Medium& medium) {
  const std::vector<NetEdge> edges = net_edges(faces);
  for (const NetEdge& edge : edges) {
    carry_stars_over(picture, faces, edge.first, edge.second, symbols, medium.palette);
    carry_stars_over(picture, faces, edge.second, edge.first, symbols, medium.palette);
  }
  const Stroke cut{medium.palette.ink, 0.2_mm};
  const Stroke fold{medium.palette.quiet, std::max(0.12_mm, medium.palette.finest_line()), 1.6_mm, 1.2_mm};
  for (const NetEdge& edge : edges) {
    if (!edge.is_fold()) {
      add_tab(picture.left, edge, cut, medium);
      picture.left.add(Line{edge.second.from, edge.second.to, cut});
    }
    picture.left.add(Line{edge.first.from, edge.first.to, fold});
  }
  const Language& language = medium.language();
  picture.advice =
      language.say("Score the dashed lines and cut along the solid ones.") + " " +
      (side == GlobeSide::outside
           ? language.say("Fold with the print outward, and glue the tabs inside. As on any globe, the "
                          "figures are mirrored.")
           : language.say("Fold with the print inward, and glue the tabs outside. Leave a face open to look "
                          "through.")) +
      " " +
      language.say("Each edge is {length} mm long.",
                   {language.fixed(length(edges.front().first.to - edges.front().first.from), 0)});
}

}  // namespace stereoatlas
