#include "output/canvas.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "drawing/image.h"
#include "drawing/shapes.h"
#include "output/digits.h"
#include "output/guard_band.h"

namespace stereoatlas {
namespace {

constexpr double kFarthestStep = 2e8;
// PDF's own limits for a page.
constexpr Millimeters kSmallestPage = points(3), kLargestPage = points(14400);

bool encloses(const Rect& outer, const Rect& inner) {
  return outer.contains({inner.left, inner.bottom}) && outer.contains({inner.right, inner.top});
}

// What `box` in the outer coordinates covers of the inner ones. Not finite if the transform is singular.
Rect inner_bounds(const Affine& m, const Rect& box) {
  const double determinant = m.a * m.d - m.b * m.c;
  const Vec2 offset = box.center() - PaperPoint{m.e, m.f};
  const Vec2 center = Vec2{m.d * offset.x - m.c * offset.y, m.a * offset.y - m.b * offset.x} / determinant;
  const Vec2 extent = Vec2{std::abs(m.d) * box.width() + std::abs(m.c) * box.height(),
                           std::abs(m.b) * box.width() + std::abs(m.a) * box.height()} /
                      std::abs(determinant);
  return Rect::around(PaperPoint{} + center, {extent.x, extent.y});
}

// A drawing of filled areas alone has bounds that do not depend on where it is placed, so a PDF can store it
// once for both eyes. Any other may cover all the page.
Rect visible_part(const Drawing& drawing, const Rect& page) {
  Rect box = Rect::nothing();
  for (const Mark& mark : drawing.marks) {
    const Path* path = std::get_if<Path>(&mark);
    if (path == nullptr || path->stroke) return page;
    for (const Contour& contour : path->contours) {
      for (const PaperPoint point : contour.points) box = box.united(point);
    }
  }
  box = box.grown(1_mm);
  return encloses(page, box) ? box : page;
}

// Mixes each shade of a duotone once.
class Tints {
 public:
  explicit Tints(const Duotone& duotone) : duotone_(duotone) {}

  Image of(const Image& image) const { return in_duotone(image, duotone_); }

  const Color& of(const Color& gray) {
    std::optional<Color>& known = known_[gray.g];
    if (!known) known = duotone_.of(gray);
    return *known;
  }

 private:
  Duotone duotone_;
  std::array<std::optional<Color>, 256> known_;
};

// Takes the marks of one drawing to its grid.
class GridPainter {
 public:
  GridPainter(Canvas& canvas, double steps_per_millimeter, const Rect& page, Tints* tints = nullptr)
      : canvas_(canvas),
        tints_(tints),
        scale_(steps_per_millimeter),
        page_(page),
        reach_(std::max(page.width(), page.height())),
        guard_(page.grown(Millimeters(reach_))) {}

  void paint_all(const Drawing& drawing) const {
    std::optional<Tints> own;
    GridPainter painter = *this;
    if (drawing.duotone) painter.tints_ = &own.emplace(*drawing.duotone);
    for (const Mark& mark : drawing.marks) std::visit(painter, mark);
  }

  void operator()(const Dot& dot) const {
    const Millimeters radius = dot.diameter / 2;
    if (dot.diameter.value > reach_) return (*this)(filled(circle(dot.center, radius), dot.color));
    if (!(radius > 0_mm) || !page_.grown(radius).contains(dot.center)) return;
    const GridPoint center = on_grid(dot.center);
    canvas_.segment(center, center, {shown(dot.color), std::max(1.0, 1.0 * steps(dot.diameter.value))});
  }

  void operator()(const Line& line) const {
    if (!guard_.contains(line.from) || !guard_.contains(line.to)) {
      return (*this)(stroked({{line.from, line.to}}, line.stroke));
    }
    if (const auto nib = nib_for(line.stroke)) canvas_.segment(on_grid(line.from), on_grid(line.to), *nib);
  }

  void operator()(const Path& path) const {
    const std::optional<Nib> nib = path.stroke ? nib_for(*path.stroke) : std::nullopt;
    if (nib && path.fill && !std::ranges::all_of(path.contours, &Contour::closed)) {
      // An open contour is cut in one way as an area and in another as a line.
      (*this)(Path{path.contours, std::nullopt, path.fill});
      return (*this)(Path{path.contours, path.stroke, std::nullopt});
    }
    const GridContours contours = on_grid(path.contours, path.fill.has_value());
    if (!contours.empty() && (nib || path.fill))
      canvas_.path(contours, path.fill ? std::optional(shown(*path.fill)) : std::nullopt, nib);
  }

  void operator()(const Text& text) const {
    if (!text.line || text.line->glyphs.empty() || !std::isfinite(text.rotation.value)) return;
    const Millimeters size = text.line->size;
    if (!(size.value * scale_ >= 0.01 && size.value < 10 * reach_)) return;
    const Rect near = page_.grown(text.line->width + size * 2);
    if (!near.contains(text.origin) || !is_modest(near)) return;
    const GridPoint origin = on_grid(text.origin);
    const Affine grid_from_ems = Affine::translation({1.0 * origin.x, 1.0 * origin.y}) *
                                 (text.rotation == Angle() ? Affine() : Affine::rotation(text.rotation)) *
                                 Affine::scaling(size.value * scale_, size.value * scale_);
    const bool has_halo = text.halo && text.halo->reach > 0_mm;
    const double halo = has_halo ? std::min(text.halo->reach / size, 1.0) : 0;
    if (tints_ == nullptr) return canvas_.text(text, grid_from_ems, halo);
    Text tinted = text;
    tinted.color = shown(text.color);
    if (has_halo) tinted.halo->color = shown(text.halo->color);
    canvas_.text(tinted, grid_from_ems, halo);
  }

  void operator()(const Image& image) const {
    if (image.width <= 0 || image.height <= 0) return;
    if (!image.pixels || (image.channels != 1 && image.channels != 3 && image.channels != 4) ||
        std::ssize(*image.pixels) != std::int64_t{image.width} * image.height * image.channels) {
      throw std::logic_error("an image's pixels do not match its size");
    }
    const Rect& area = image.area;
    if (is_modest(area) && area.size().shorter() * scale_ >= 1 && area.overlaps(page_)) {
      canvas_.image(tints_ != nullptr ? tints_->of(image) : image, on_grid(area));
    }
  }

  void operator()(const Layer& layer) const { canvas_.begin_layer(layer); }

  void operator()(const Group& group) const {
    const Affine& m = group.outer_from_inner;
    const double stretch = std::max(length({m.a, m.b}), length({m.c, m.d}));
    // A turn must not change the grid, though its sine and cosine are rounded.
    const double zoom = std::abs(stretch - 1) < 1e-9 ? 1 : stretch;
    const GridPainter inner(canvas_, scale_ * zoom, inner_bounds(m, page_), tints_);
    if (!group.drawing || !inner.is_modest(inner.guard_) || !(inner.page_.size().shorter() > 0)) return;
    const GridGroup placed{{m.a / zoom, m.b / zoom, m.c / zoom, m.d / zoom, m.e * scale_, m.f * scale_},
                           inner.on_grid(group.clip, true),
                           group.blend,
                           inner.on_grid(visible_part(*group.drawing, inner.page_))};
    if (placed.clip.empty() && !group.clip.empty()) return;
    canvas_.begin_group(placed);
    inner.paint_all(*group.drawing);
    canvas_.end_group();
  }

 private:
  const Color& shown(const Color& color) const { return tints_ != nullptr ? tints_->of(color) : color; }
  bool is_modest(const Rect& box) const {
    return encloses(Rect{}.grown(Millimeters(kFarthestStep / scale_)), box);
  }
  int steps(double millimeters) const { return static_cast<int>(nearest_whole(millimeters * scale_)); }
  GridPoint on_grid(PaperPoint point) const { return {steps(point.x), steps(point.y)}; }
  Rect on_grid(const Rect& box) const {
    return {box.left * scale_, box.bottom * scale_, box.right * scale_, box.top * scale_};
  }

  GridContours on_grid(const std::vector<Contour>& contours, bool as_areas) const {
    GridContours result;
    for (const Contour& contour : contours) {
      GridContour rounded{{}, contour.closed || as_areas};
      rounded.points.reserve(contour.points.size());
      for (const PaperPoint point : held_within(guard_, contour.points, rounded.closed)) {
        const GridPoint next = on_grid(point);
        if (rounded.points.size() < 2 || next != rounded.points.back()) rounded.points.push_back(next);
      }
      if (rounded.points.size() >= 2) result.push_back(std::move(rounded));
    }
    return result;
  }

  // To a tenth of a step, because a cutter's hairline is finer than the grid.
  std::optional<Nib> nib_for(const Stroke& stroke) const {
    if (!(stroke.width > 0_mm)) return std::nullopt;
    const auto size = [&](Millimeters amount) {
      return amount > 0_mm ? std::max(1, steps(std::min(amount.value, reach_) * 10)) / 10.0 : 0.1;
    };
    if (!(stroke.gap.value * scale_ >= 1)) return Nib{shown(stroke.color), size(stroke.width)};
    return Nib{shown(stroke.color), size(stroke.width), size(stroke.dash), size(stroke.gap)};
  }

  Canvas& canvas_;
  Tints* tints_;  // null outside a duotone
  double scale_;
  Rect page_;  // in this drawing's coordinates
  double reach_;
  Rect guard_;  // so far outside the page that the widest line along it is not seen
};

}  // namespace

Millimeters grid_step(const Sheet& sheet) {
  for (const double side : {sheet.size.width, sheet.size.height}) {
    if (side >= kSmallestPage.value && side <= kLargestPage.value) continue;
    throw Error(
        {}, fmt::format("a page of {:g} × {:g} mm cannot be written", sheet.size.width, sheet.size.height),
        fmt::format("Keep each side from {:.1f} to {:.0f} mm.", kSmallestPage.value, kLargestPage.value));
  }
  return sheet.precision > 0.0005_mm ? std::min(sheet.precision, 0.1_mm) : 0.0005_mm;
}

void paint(const Sheet& sheet, Canvas& canvas) {
  GridPainter(canvas, 1_mm / grid_step(sheet), {0, 0, sheet.size.width, sheet.size.height})
      .paint_all(sheet.drawing);
}

}  // namespace stereoatlas
