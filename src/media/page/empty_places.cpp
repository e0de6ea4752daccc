#include "media/page/empty_places.h"

#include <algorithm>
#include <array>
#include <bitset>
#include <optional>

namespace stereoatlas {
namespace {

constexpr int kCellsAcross = 96;

using Cells = std::bitset<kCellsAcross>;

// Its first cell, and the one after its last.
std::pair<int, int> longest_run(Cells cells) {
  if (cells.none()) return {};
  // Each step leaves the cells from which a longer run starts.
  int length = 1;
  for (Cells longer; (longer = cells & cells >> 1).any(); ++length) cells = longer;
  int first = 0;
  while (!cells[first]) ++first;
  return {first, first + length};
}

// Which cells of a grid over the frame have ink.
class InkGrid {
 public:
  explicit InkGrid(Size frame)
      : frame_(Rect::around({}, frame)), cell_{frame.width / kCellsAcross, frame.height / kCellsAcross} {}

  void add(const Drawing& drawing, const Affine& to_frame) {
    for (const Mark& mark : drawing.marks) std::visit([&](const auto& one) { add(one, to_frame); }, mark);
  }

  void fill(PaperPoint point) {
    if (frame_.contains(point))
      inked_[index((point.y - frame_.bottom) / cell_.height)][index((point.x - frame_.left) / cell_.width)] =
          true;
  }

  void fill(const Rect& box) {
    if (!box.overlaps(frame_)) return;
    const int first = index((box.left - frame_.left) / cell_.width),
              last = index((box.right - frame_.left) / cell_.width),
              top = index((box.top - frame_.bottom) / cell_.height);
    const Cells columns = Cells().set() >> (kCellsAcross - 1 - (last - first)) << first;
    for (int row = index((box.bottom - frame_.bottom) / cell_.height); row <= top; ++row)
      inked_[row] |= columns;
  }

  std::optional<Rect> largest_empty(double least_area, double least_width) const {
    std::optional<Rect> largest;
    double cells_to_beat = least_area / (cell_.width * cell_.height);
    for (int top = 0; top < kCellsAcross; ++top) {
      Cells empty = Cells().set();  // in all rows from the bottom to the top
      int width = kCellsAcross;     // no run of them is longer
      for (int bottom = top; bottom >= 0 && width * (top + 1) > cells_to_beat; --bottom) {
        empty &= ~inked_[bottom];
        if (width * (top + 1 - bottom) <= cells_to_beat) continue;
        const auto [left, right] = longest_run(empty);
        width = right - left;
        if (width * cell_.width < least_width) break;
        if (width * (top + 1 - bottom) <= cells_to_beat) continue;
        cells_to_beat = width * (top + 1 - bottom);
        largest =
            Rect{left * cell_.width, bottom * cell_.height, right * cell_.width, (top + 1) * cell_.height}
                .moved({frame_.left, frame_.bottom});
      }
    }
    return largest;
  }

 private:
  static int index(double cells) { return static_cast<int>(std::clamp(cells, 0.0, kCellsAcross - 1.0)); }

  void add_box(const Rect& box, const Affine& to_frame) {
    Rect moved = Rect::nothing();
    for (const double x : {box.left, box.right}) {
      for (const double y : {box.bottom, box.top}) moved = moved.united(to_frame * PaperPoint{x, y});
    }
    fill(moved);
  }

  void add_segment(PaperPoint from, PaperPoint to) {
    const int steps = 1 + static_cast<int>(std::min(length(to - from) / cell_.shorter(), 4.0 * kCellsAcross));
    for (int i = 0; i < steps; ++i) {
      fill(Rect::nothing()
               .united(lerp(from, to, static_cast<double>(i) / steps))
               .united(lerp(from, to, (i + 1.0) / steps)));
    }
  }

  void add(const Dot& dot, const Affine& to_frame) {
    add_box(Rect::around(dot.center, {dot.diameter.value, dot.diameter.value}), to_frame);
  }
  void add(const Line& line, const Affine& to_frame) {
    add_segment(to_frame * line.from, to_frame * line.to);
  }
  void add(const Path& path, const Affine& to_frame) {
    for (const auto& [points, closed] : path.contours) {
      Rect box = Rect::nothing();
      for (std::size_t i = 0; i < points.size(); ++i) {
        box = box.united(to_frame * points[i]);
        if (i > 0 || closed)
          add_segment(to_frame * (i > 0 ? points[i - 1] : points.back()), to_frame * points[i]);
      }
      if (path.fill) fill(box);
    }
  }
  void add(const Text& text, const Affine& to_frame) {
    add_box({0, -text.line->descent.value, text.line->width.value, text.line->ascent.value},
            to_frame * Affine::origin_at(text.origin) * Affine::rotation(text.rotation));
  }
  void add(const Image& image, const Affine& to_frame) { add_box(image.area, to_frame); }
  void add(const Group& group, const Affine& to_frame) {
    add(*group.drawing, to_frame * group.outer_from_inner);
  }
  static void add(const Layer& /*layer*/, const Affine& /*to_frame*/) {}

  Rect frame_;
  Size cell_;
  std::array<Cells, kCellsAcross> inked_{};  // for each row
};

}  // namespace

std::vector<Rect> empty_places(const Picture& picture, Size frame, double least_area, double least_width) {
  std::vector<Rect> places;
  // The stars alone mostly show that there is none.
  InkGrid grid(frame);
  for (const SeenStar& seen : picture.stars) grid.fill(seen.spot.left);
  if (!grid.largest_empty(least_area, least_width)) return places;
  grid.add(picture.left, {});
  grid.add(picture.right, {});
  while (const auto place = grid.largest_empty(least_area, least_width))
    grid.fill(places.emplace_back(*place));
  return places;
}

}  // namespace stereoatlas
