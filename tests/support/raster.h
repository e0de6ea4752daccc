#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/geometry/paper.h"

namespace stereoatlas::test {

struct Pixel {
  int r = 0, g = 0, b = 0;  // 0 to 255

  friend bool operator==(Pixel, Pixel) = default;
};

// How much of the ink that a test looks for is in a pixel, from 0 to 1.
using InkMeasure = std::function<double(Pixel)>;
// Any ink on white paper.
double darkness(Pixel pixel);
// Any light on a black ground.
double brightness(Pixel pixel);

// A rendered page, read in millimeters from its lower left corner.
class Raster {
 public:
  // Renders with Poppler, and throws if it fails or warns. An `area` saves the time of the rest of the page.
  static Raster of_pdf(const std::string& path, int page, double dpi, const std::optional<Rect>& area = {});
  // A whole page of the given height, at `dpi` from its upper left corner.
  static Raster of_png(const std::string& path, double dpi, Millimeters page_height);

  int width() const { return width_; }
  int height() const { return height_; }
  // Rows count from the top. Both throw outside what was rendered.
  Pixel pixel(int column, int row) const;
  Pixel at(PaperPoint point) const;

  // The center of the ink within `reach` of a point, if there is any.
  std::optional<PaperPoint> centroid(PaperPoint near, Millimeters reach,
                                     const InkMeasure& ink = darkness) const;
  // In square millimeters.
  double ink_area(const Rect& area, const InkMeasure& ink = darkness) const;
  // Around the pixels that are at least half ink; Rect::nothing() if there is none.
  Rect ink_bounds(const Rect& area, const InkMeasure& ink = darkness) const;

 private:
  Raster(double dpi, PaperPoint upper_left);
  void read_ppm(const std::string& path);
  void visit(const Rect& area, const std::function<void(PaperPoint center, Pixel)>& take) const;

  double pixel_size_;
  PaperPoint upper_left_;
  int width_ = 0, height_ = 0;
  std::string bytes_;  // RGB
};

}  // namespace stereoatlas::test
