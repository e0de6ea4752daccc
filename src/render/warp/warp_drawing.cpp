#include "render/warp/warp_drawing.h"

#include "drawing/image.h"
#include "drawing/shapes.h"
#include "projection/warps/bending.h"
#include "projection/window.h"

namespace stereoatlas {
namespace {

// Near a cone's tip the magnification has no bound.
constexpr double kMostLineGrowth = 3;
constexpr Millimeters kImageTile = 1.5_mm;

class DrawingWarper {
 public:
  DrawingWarper(const PaperWarp& warp, const Affine& outer_from_own, Drawing& result)
      : whole_(warp),
        outer_from_own_(outer_from_own),
        warp_{[this](PaperPoint point) { return whole_.map(outer_from_own_ * point); }},
        result_(result) {}

  void add_all(const Drawing& drawing) {
    for (const Mark& mark : drawing.marks) std::visit([&](const auto& own) { add(own); }, mark);
  }

 private:
  std::vector<Contour> areas_of(const std::vector<Contour>& contours) const {
    std::vector<Contour> areas;
    for (const Contour& contour : contours) {
      areas.push_back({warped_outline(warp_, contour.points), true});
      if (!whole_.spread_origin.empty() && encloses(contour.points, inverse(outer_from_own_) * PaperPoint{}))
        areas.push_back({whole_.spread_origin, true});
    }
    return areas;
  }

  void add_line(Contour contour, const Stroke& stroke) {
    if (contour.closed) contour.points.push_back(contour.points.front());
    subdivide(warp_, contour.points, [&](std::span<const double> places) {
      const auto source = [&](double place) { return point_along<PaperPoint>(contour.points, place); };
      Contour bent;
      for (const double place : places) bent.points.push_back(warp_.map(source(place)));
      const Affine local = warp_.near(source((places.front() + places.back()) / 2));
      const double growth = std::clamp(std::sqrt(std::abs(determinant(local))), 1.0, kMostLineGrowth);
      result_.add(stroked(std::move(bent),
                          {stroke.color, stroke.width * growth, stroke.dash * growth, stroke.gap * growth}));
    });
  }

  void add(const Dot& dot) { add(filled(circle(dot.center, dot.diameter / 2), dot.color)); }
  void add(const Line& line) { add_line({{line.from, line.to}}, line.stroke); }
  void add(const Path& path) {
    if (path.fill) result_.add(Path{areas_of(path.contours), std::nullopt, path.fill});
    for (const Contour& contour : path.contours) {
      if (path.stroke) add_line(contour, *path.stroke);
    }
  }
  void add(const Layer& layer) { result_.add(layer); }

  // In tiles, each reshaped as the warp is at its middle. They overlap by a pixel, so that no seam shows.
  void add(const Image& image) {
    const int side = std::max(1, static_cast<int>(image.width * kImageTile.value / image.area.width()));
    for (int row = 0; row < image.height; row += side) {
      for (int column = 0; column < image.width; column += side) {
        Image tile = part_of(image, column, row, std::min(column + side + 1, image.width),
                             std::min(row + side + 1, image.height));
        const Affine local = warp_.near(tile.area.center());
        result_.place({{std::move(tile)}}, local);
      }
    }
  }
  void add(const Group& group) {
    Drawing inner;
    DrawingWarper warper(whole_, outer_from_own_ * group.outer_from_inner, inner);
    warper.add_all(*group.drawing);
    result_.place(std::move(inner), {}, warper.areas_of(group.clip), group.blend);
  }

  // Each letter is reshaped as the warp is at its middle. One patch of ground lies under them all.
  void add(const Text& text) {
    const TextLine& line = *text.line;
    const Affine own_from_line = Affine::origin_at(text.origin) * Affine::rotation(text.rotation);
    if (text.halo) {
      Contour patch = rectangle(Rect{0, 0, line.width.value, 0.7 * line.size.value}.grown(text.halo->reach));
      for (PaperPoint& corner : patch.points) corner = own_from_line * corner;
      add(filled(std::move(patch), text.halo->color));
    }
    for (auto first = line.glyphs.begin(); first != line.glyphs.end();) {
      const auto next = std::find_if(first, line.glyphs.end(),
                                     [&](const Glyph& glyph) { return glyph.cluster != first->cluster; });
      const double end = next == line.glyphs.end() ? line.width.value : next->x;
      Drawing letter;
      letter.add(Text{letter_of(line, {first, next}), {}, text.color});
      const PaperPoint middle = own_from_line * PaperPoint{(first->x + end) / 2, 0.3 * line.size.value};
      result_.place(std::move(letter), warp_.near(middle) * own_from_line);
      first = next;
    }
  }

  static std::shared_ptr<const TextLine> letter_of(const TextLine& line, std::vector<Glyph> glyphs) {
    const std::size_t start = glyphs.front().cluster;
    std::size_t end = line.text.size();
    for (const Glyph& other : line.glyphs) {
      if (other.cluster > start) end = std::min<std::size_t>(end, other.cluster);
    }
    for (Glyph& glyph : glyphs) glyph.cluster = 0;
    return std::make_shared<const TextLine>(TextLine{line.text.substr(start, end - start), line.size,
                                                     std::move(glyphs), line.width, line.ascent,
                                                     line.descent});
  }

  const PaperWarp& whole_;
  Affine outer_from_own_;
  PaperWarp warp_;
  Drawing& result_;
};

}  // namespace

Drawing warp_drawing(const Drawing& drawing, const PaperWarp& warp) {
  Drawing result;
  if (warp.affine) {
    result.place(drawing, *warp.affine);
  } else {
    DrawingWarper(warp, {}, result).add_all(drawing);
  }
  return result;
}

}  // namespace stereoatlas
