#include "drawing/image.h"

namespace stereoatlas {

Image in_duotone(Image image, const Duotone& duotone) {
  if (!image.pixels || image.channels > 3) return image;
  const std::vector<std::uint8_t>& from = *image.pixels;
  const std::size_t step = image.channels, next = step / 3;
  std::vector<std::uint8_t> pixels;
  pixels.reserve(from.size() / step * 3);
  for (std::size_t i = 0; i + step <= from.size(); i += step) {
    // The luma of ITU-R BT.601.
    const int gray = (299 * from[i] + 587 * from[i + next] + 114 * from[i + 2 * next] + 500) / 1000;
    const Color color = mix(duotone.for_black, duotone.for_white, gray / 255.0);
    pixels.insert(pixels.end(), {color.r, color.g, color.b});
  }
  image.pixels = std::make_shared<const std::vector<std::uint8_t>>(std::move(pixels));
  image.channels = 3;
  return image;
}

Image part_of(const Image& image, int first_column, int first_row, int last_column, int last_row) {
  std::vector<std::uint8_t> pixels;
  for (std::ptrdiff_t row = first_row; row < last_row; ++row) {
    pixels.insert(pixels.end(), image.pixels->begin() + (row * image.width + first_column) * image.channels,
                  image.pixels->begin() + (row * image.width + last_column) * image.channels);
  }
  const Rect& area = image.area;
  const auto x = [&](int column) { return area.left + area.width() * column / image.width; };
  const auto y = [&](int row) { return area.top - area.height() * row / image.height; };
  return {{x(first_column), y(last_row), x(last_column), y(first_row)},
          last_column - first_column,
          last_row - first_row,
          image.channels,
          std::make_shared<const std::vector<std::uint8_t>>(std::move(pixels))};
}

}  // namespace stereoatlas
