#include "page/plate/empty_places.h"

#include <algorithm>
#include <array>

namespace stereoatlas {
namespace {

constexpr int kCellsAcross = 96;

// Which cells of a grid over the frame have ink.
class InkGrid {
 public:
  explicit InkGrid(Size frame)
      : frame_(Rect::around({}, frame)), cell_{frame.width / kCellsAcross, frame.height / kCellsAcross} {}

  void add(const Drawing& drawing, const Affine& to_frame) {
    for (const Mark& mark : drawing.marks) std::visit([&](const auto& one) { add(one, to_frame); }, mark);
  }

  void fill(const Rect& box) {
    if (!box.overlaps(frame_)) return;
    const auto index = [](double cells) {
      return static_cast<int>(std::clamp(cells, 0.0, kCellsAcross - 1.0));
    };
    const int first = index((box.left - frame_.left) / cell_.width),
              last = index((box.right - frame_.left) / cell_.width),
              top = index((box.top - frame_.bottom) / cell_.height);
    for (int row = index((box.bottom - frame_.bottom) / cell_.height); row <= top; ++row)
      std::fill(has_ink_[row].begin() + first, has_ink_[row].begin() + last + 1, true);
  }

  // A rectangle with no area if there is none that wide.
  Rect largest_empty(double least_width) const {
    Rect largest;
    std::array<int, kCellsAcross + 1> depths{};  // of the empty cells, from this row down
    std::vector<std::pair<int, int>> open;       // rectangles: the first column and the depth
    for (int row = 0; row < kCellsAcross; ++row) {
      open.clear();
      for (int column = 0; column <= kCellsAcross; ++column) {
        depths[column] = column < kCellsAcross && !has_ink_[row][column] ? depths[column] + 1 : 0;
        if (!open.empty() && open.back().second == depths[column]) continue;
        int start = column;
        for (; !open.empty() && open.back().second >= depths[column]; open.pop_back()) {
          start = open.back().first;
          const Rect box{start * cell_.width, (row + 1 - open.back().second) * cell_.height,
                         column * cell_.width, (row + 1) * cell_.height};
          if (box.width() >= least_width && box.width() * box.height() > largest.width() * largest.height())
            largest = box;
        }
        open.emplace_back(start, depths[column]);
      }
    }
    return largest.moved({frame_.left, frame_.bottom});
  }

 private:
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
  std::array<std::array<bool, kCellsAcross>, kCellsAcross> has_ink_{};
};

}  // namespace

std::vector<Rect> empty_places(const Picture& picture, Size frame, double least_area, double least_width) {
  std::vector<Rect> places;
  const auto is_large = [&](const Rect& place) { return place.width() * place.height() > least_area; };
  // The stars alone mostly show that there is none.
  InkGrid grid(frame);
  for (const SeenStar& seen : picture.stars) grid.fill(Rect::nothing().united(seen.spot.left));
  if (!is_large(grid.largest_empty(least_width))) return places;
  grid.add(picture.left, {});
  grid.add(picture.right, {});
  for (Rect place; is_large(place = grid.largest_empty(least_width));) grid.fill(places.emplace_back(place));
  return places;
}

}  // namespace stereoatlas
