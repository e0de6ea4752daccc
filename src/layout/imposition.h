#pragma once

#include <span>
#include <vector>

#include "drawing/sheet.h"
#include "layout/paper_options.h"

namespace stereoatlas {

// The edge of the sheet about which a duplex printer turns it.
enum class FlipEdge { long_edge, short_edge };
inline constexpr auto kFlipEdges = std::to_array<Named<FlipEdge>>(
    {{FlipEdge::long_edge, "long_edge"}, {FlipEdge::short_edge, "short_edge"}});
constexpr const auto& table_of(FlipEdge /*any*/) { return kFlipEdges; }

inline constexpr Millimeters kCropMarkLength = 6_mm;

// Something that is cut from a sheet, such as a card. It is drawn about its own center.
struct Piece {
  Size size;
  Millimeters bleed, spacing;
  bool is_round = false;  // and so has no use for crop marks
};

// Where equal pieces lie on a sheet.
struct Imposition {
  Size sheet;
  Piece piece;
  std::vector<Affine> sheet_from_piece;  // in reading order
  Rect full;                             // around the pieces of a full sheet, however many this one has

  Rect box_of(std::size_t index) const;
  Imposition first(std::size_t count) const;
  // The sheet's other side, on which each piece's back is upright when the piece is turned like a page.
  Imposition reverse_side(FlipEdge flip) const;
  // A sheet with its trim and bleed boxes around all the pieces.
  Sheet blank_sheet() const;
};

// As many as fit inside the margins, all turned if more fit that way. None if the piece is too large.
Imposition impose(const Piece& piece, const PaperOptions& paper, std::optional<Orientation> orientation);
// A sheet that is only the piece and its bleed.
Imposition impose_alone(const Piece& piece);

// `what` names the piece, and `other_remedy` ends the remedy's sentence.
[[noreturn]] void refuse_large_piece(const Imposition& empty, const PaperOptions& paper,
                                     std::string_view what, std::string_view other_remedy,
                                     const Location& location);

// Adds a piece to the sheet, with the lines along which it is cut.
void place_piece(Sheet& sheet, const Affine& sheet_from_piece, Drawing drawing,
                 std::span<const Contour> cuts);

Contour transformed(Contour contour, const Affine& transform);
// How far it turns the x axis, counter-clockwise from 0 to less than a full turn.
Angle rotation_of(const Affine& transform);

}  // namespace stereoatlas
