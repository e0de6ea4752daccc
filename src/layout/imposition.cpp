#include "layout/imposition.h"

#include <fmt/core.h>

#include "layout/frames.h"

namespace stereoatlas {
namespace {

constexpr Affine kQuarterTurn{0, 1, -1, 0};
constexpr Affine kMirror = Affine::scaling(-1, 1);

struct PieceGrid {
  Size cell;
  int columns = 0, rows = 0;

  int count() const { return columns * rows; }
};

PieceGrid grid_in(Size room, Size cell, Millimeters spacing) {
  const auto how_many = [&](double space, double side) {
    return std::max(0, static_cast<int>((space + spacing.value) / (side + spacing.value) + 1e-9));
  };
  return {cell, how_many(room.width, cell.width), how_many(room.height, cell.height)};
}

std::vector<Affine> places_in(const Rect& area, const Piece& piece) {
  const PieceGrid upright = grid_in(area.size(), piece.size, piece.spacing);
  const PieceGrid turned = grid_in(area.size(), {piece.size.height, piece.size.width}, piece.spacing);
  const bool turns = turned.count() > upright.count();
  const PieceGrid& grid = turns ? turned : upright;
  std::vector<Affine> places;
  for (int i = 0; i < grid.count(); ++i) {
    const auto [row, column] = std::div(i, grid.columns);
    const Vec2 offset{(column - (grid.columns - 1) / 2.0) * (grid.cell.width + piece.spacing.value),
                      ((grid.rows - 1) / 2.0 - row) * (grid.cell.height + piece.spacing.value)};
    places.push_back(Affine::origin_at(area.center() + offset) * (turns ? kQuarterTurn : Affine{}));
  }
  return places;
}

Rect box_of_all(const Imposition& imposition) {
  Rect all = Rect::nothing();
  for (std::size_t i = 0; i < imposition.sheet_from_piece.size(); ++i) all = all.united(imposition.box_of(i));
  return all;
}

}  // namespace

Rect Imposition::box_of(std::size_t index) const {
  const Vec2 half{piece.size.width / 2, piece.size.height / 2};
  const Affine& place = sheet_from_piece[index];
  return Rect::nothing().united(place * (PaperPoint{} - half)).united(place * (PaperPoint{} + half));
}

Imposition Imposition::first(std::size_t count) const {
  Imposition fewer = *this;
  fewer.sheet_from_piece.resize(std::min(count, sheet_from_piece.size()));
  return fewer;
}

Imposition Imposition::reverse_side(FlipEdge flip) const {
  const bool about_upright_edge = (flip == FlipEdge::long_edge) == (sheet.height >= sheet.width);
  const Affine back_from_front =
      about_upright_edge ? Affine{-1, 0, 0, 1, sheet.width, 0} : Affine{1, 0, 0, -1, 0, sheet.height};
  Imposition back = *this;
  for (Affine& place : back.sheet_from_piece) place = back_from_front * place * kMirror;
  return back;
}

Sheet Imposition::blank_sheet() const {
  const Rect trim = box_of_all(*this);
  const Rect bleed = trim.grown(piece.bleed);
  return {.size = sheet,
          .trim = trim,
          .bleed = Rect{std::max(bleed.left, 0.0), std::max(bleed.bottom, 0.0),
                        std::min(bleed.right, sheet.width), std::min(bleed.top, sheet.height)}};
}

Imposition impose(const Piece& piece, const PaperOptions& paper, std::optional<Orientation> orientation) {
  Imposition imposition{sheet_size(paper, orientation), piece};
  const Rect area = printable_area(paper, imposition.sheet);
  // Bleed and marks lie in the margin. A narrow one is widened for them, unless nothing would fit then.
  const Millimeters lacking = std::max(0_mm, piece.bleed + kCropMarkLength - paper.margin);
  imposition.sheet_from_piece = places_in(area.grown(-lacking), piece);
  if (imposition.sheet_from_piece.empty()) imposition.sheet_from_piece = places_in(area, piece);
  imposition.full = box_of_all(imposition);
  return imposition;
}

Imposition impose_alone(const Piece& piece) {
  const Size sheet = Rect::around({}, piece.size).grown(piece.bleed).size();
  const PaperPoint middle{sheet.width / 2, sheet.height / 2};
  return {sheet, piece, {Affine::origin_at(middle)}, Rect::around(middle, piece.size)};
}

void refuse_large_piece(const Imposition& empty, const PaperOptions& paper, std::string_view what,
                        std::string_view other_remedy, const Location& location) {
  throw Error(location,
              fmt::format("the {} is {}, but paper of {} has {} inside its margins", what,
                          size_text(empty.piece.size), size_text(empty.sheet),
                          size_text(printable_area(paper, empty.sheet).size())),
              fmt::format("Use larger paper or a smaller margin{}.", other_remedy));
}

void place_piece(Sheet& sheet, const Affine& sheet_from_piece, Drawing drawing,
                 std::span<const Contour> cuts) {
  sheet.drawing.place(std::move(drawing), sheet_from_piece);
  for (const Contour& cut : cuts) sheet.cuts.push_back(transformed(cut, sheet_from_piece));
}

Contour transformed(Contour contour, const Affine& transform) {
  for (PaperPoint& point : contour.points) point = transform * point;
  return contour;
}

Angle rotation_of(const Affine& transform) {
  const double turn = std::atan2(transform.b, transform.a);
  return Angle(turn < -1e-12 ? turn + 2 * kPi : std::abs(turn));
}

}  // namespace stereoatlas
