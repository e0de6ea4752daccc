#include <fmt/core.h>
#include <xxhash.h>

#include "output/cairo_canvas.h"
#include "output/formats.h"
#include "output/png_stream.h"

namespace stereoatlas {
namespace {

constexpr double kLongestPngSide = 32000;  // Cairo's surfaces end at 32767

}  // namespace

SheetFile encode_png(const Sheet& sheet, const DocumentOptions& options) {
  const Size paper = sheet.size;
  const Vec2 resolution = sheet.pixels
                              ? Vec2{sheet.pixels->width / paper.width, sheet.pixels->height / paper.height}
                              : Vec2{options.dpi, options.dpi} / kMillimetersPerInch;
  const double width = std::round(paper.width * resolution.x),
               height = std::round(paper.height * resolution.y);
  if (!Rect{1, 1, kLongestPngSide, kLongestPngSide}.contains({width, height})) {
    const double most_dpi =
        std::floor(kLongestPngSide * kMillimetersPerInch / std::max(paper.width, paper.height));
    throw Error(options.dpi_at,
                fmt::format("a PNG of {:g} × {:g} pixels cannot be written: each side must be from 1 to {:g}",
                            width, height, kLongestPngSide),
                sheet.pixels
                    ? ""
                    : fmt::format("This page allows up to {:g} dpi. PDF and SVG have no limit.", most_dpi));
  }
  const PixelSize size{static_cast<int>(width), static_cast<int>(height)};
  PngStream stream(size, 3, resolution);
  rasterize(sheet, size, resolution, [&](const std::uint8_t* row) { stream.add_row(row); });
  SheetFile file{stream.finish()};
  file.hash = XXH3_64bits(file.bytes.data(), file.bytes.size());
  return file;
}

}  // namespace stereoatlas
