#include "support/raster.h"

#include <fmt/core.h>
#include <png.h>

#include <sstream>
#include <stdexcept>

#include "support/command.h"

namespace stereoatlas::test {
namespace {

std::string run_poppler(const TempFolder& folder, const std::string& command) {
  const Outcome outcome = run(folder, command);
  if (outcome.status != 0 || !outcome.err.empty()) throw std::runtime_error(command + ": " + outcome.err);
  return outcome.out;
}

Millimeters pdf_page_height(const TempFolder& folder, const std::string& path, int page) {
  const std::string facts = run_poppler(folder, fmt::format("pdfinfo -f {0} -l {0} '{1}'", page, path));
  std::istringstream size(facts.substr(facts.find(" size: ", facts.rfind("\nPages: "))));
  std::string word;
  double width = 0, height = 0;
  size >> word >> width >> word >> height;
  return points(height);
}

}  // namespace

double darkness(Pixel pixel) { return 1 - std::min({pixel.r, pixel.g, pixel.b}) / 255.0; }

double brightness(Pixel pixel) { return std::max({pixel.r, pixel.g, pixel.b}) / 255.0; }

Raster Raster::of_pdf(const std::string& path, int page, double dpi, const std::optional<Rect>& area) {
  const TempFolder folder;
  const double pixel_size = kMillimetersPerInch / dpi;
  PaperPoint upper_left{0, pdf_page_height(folder, path, page).value};
  std::string crop;
  if (area) {
    const double left = std::max(0.0, std::floor(area->left / pixel_size));
    const double top = std::max(0.0, std::floor((upper_left.y - area->top) / pixel_size));
    crop = fmt::format("-x {} -y {} -W {} -H {}", left, top, std::ceil(area->width() / pixel_size) + 1,
                       std::ceil(area->height() / pixel_size) + 1);
    upper_left = upper_left + Vec2{left, -top} * pixel_size;
  }
  run_poppler(folder,
              fmt::format("pdftoppm -r {0} -f {1} -l {1} {2} -singlefile '{3}' page", dpi, page, crop, path));
  Raster raster(dpi, upper_left);
  raster.read_ppm(folder.path("page.ppm"));
  return raster;
}

Raster Raster::of_png(const std::string& path, double dpi, Millimeters page_height) {
  Raster raster(dpi, {0, page_height.value});
  png_image image{.version = PNG_IMAGE_VERSION};
  if (png_image_begin_read_from_file(&image, path.c_str()) == 0) throw std::runtime_error(image.message);
  image.format = PNG_FORMAT_RGB;
  raster.width_ = static_cast<int>(image.width);
  raster.height_ = static_cast<int>(image.height);
  raster.bytes_.resize(std::size_t{3} * image.width * image.height);
  const png_color white{255, 255, 255};
  if (png_image_finish_read(&image, &white, raster.bytes_.data(), 0, nullptr) == 0) {
    throw std::runtime_error(image.message);
  }
  return raster;
}

Raster::Raster(double dpi, PaperPoint upper_left)
    : pixel_size_(kMillimetersPerInch / dpi), upper_left_(upper_left) {}

void Raster::read_ppm(const std::string& path) {
  bytes_ = read_file(path);
  std::string magic;
  std::istringstream(bytes_.substr(0, 32)) >> magic >> width_ >> height_;
  bytes_.erase(0, bytes_.size() - std::size_t{3} * width_ * height_);
}

Pixel Raster::pixel(int column, int row) const {
  if (column < 0 || column >= width_ || row < 0 || row >= height_)
    throw std::out_of_range("outside the raster");
  const auto* bytes =
      reinterpret_cast<const unsigned char*>(bytes_.data()) + (std::ptrdiff_t{row} * width_ + column) * 3;
  return {bytes[0], bytes[1], bytes[2]};
}

Pixel Raster::at(PaperPoint point) const {
  const Vec2 offset = (point - upper_left_) / pixel_size_;
  return pixel(static_cast<int>(std::floor(offset.x)), static_cast<int>(std::floor(-offset.y)));
}

void Raster::visit(const Rect& area, const std::function<void(PaperPoint, Pixel)>& take) const {
  const auto index = [&](double offset, int size) {
    return static_cast<int>(std::lround(std::clamp<double>(offset / pixel_size_, 0, size)));
  };
  const int left = index(area.left - upper_left_.x, width_),
            right = index(area.right - upper_left_.x, width_);
  const int top = index(upper_left_.y - area.top, height_),
            bottom = index(upper_left_.y - area.bottom, height_);
  for (int row = top; row < bottom; ++row) {
    for (int column = left; column < right; ++column) {
      take(upper_left_ + Vec2{column + 0.5, -row - 0.5} * pixel_size_, pixel(column, row));
    }
  }
}

std::optional<PaperPoint> Raster::centroid(PaperPoint near, Millimeters reach, const InkMeasure& ink) const {
  Vec2 moment;
  double total = 0;
  visit(Rect::around(near, {}).grown(reach), [&](PaperPoint center, Pixel value) {
    const double weight = length(center - near) <= reach.value ? ink(value) : 0;
    moment = moment + (center - near) * weight;
    total += weight;
  });
  return total > 0 ? std::optional(near + moment / total) : std::nullopt;
}

double Raster::ink_area(const Rect& area, const InkMeasure& ink) const {
  double total = 0;
  visit(area, [&](PaperPoint, Pixel value) { total += ink(value); });
  return total * pixel_size_ * pixel_size_;
}

Rect Raster::ink_bounds(const Rect& area, const InkMeasure& ink) const {
  Rect bounds = Rect::nothing();
  visit(area, [&](PaperPoint center, Pixel value) {
    if (ink(value) >= 0.5) bounds = bounds.united(Rect::around(center, {pixel_size_, pixel_size_}));
  });
  return bounds;
}

}  // namespace stereoatlas::test
