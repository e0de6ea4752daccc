#include "media/screen/packing.h"

#include "drawing/shapes.h"
#include "layout/frames.h"

namespace stereoatlas {
namespace {

constexpr double kDrawnSide = 180;  // of a square with the picture's area
// A whole number of a sheet's grid steps, so that the edges of interlaced rows are those of pixels.
constexpr double kPixel = 0.25;

bool has_sheet_for_each_eye(const ScreenOptions& screen) {
  return screen.packing == Packing::files || screen.packing == Packing::sequence;
}

// Every second row from the top, or column from the left.
std::vector<Contour> every_second_line(Size size, Packing packing, std::size_t first) {
  const bool rows = packing == Packing::rows;
  const auto count = static_cast<std::size_t>(std::lround((rows ? size.height : size.width) / kPixel));
  std::vector<Contour> lines;
  for (std::size_t line = first; line < count; line += 2) {
    const double start = kPixel * static_cast<double>(line);
    lines.push_back(rectangle(rows ? Rect{0, size.height - start - kPixel, size.width, size.height - start}
                                   : Rect{start, 0, start + kPixel, size.height}));
  }
  return lines;
}

Rect area_of_frame(std::size_t index, Size sheet, int across, int down) {
  const Size size{sheet.width / across, sheet.height / down};
  const auto passed = static_cast<double>(index);
  return Rect{0, sheet.height - size.height, size.width, sheet.height}.moved(
      {across > 1 ? passed * size.width : 0, down > 1 ? -passed * size.height : 0});
}

}  // namespace

Size drawn_size(const ScreenOptions& screen) {
  const double stretch = std::sqrt(1.0 * screen.pixels[0] / screen.pixels[1]);
  return {kDrawnSide * stretch, kDrawnSide / stretch};
}

double magnification_of(const ScreenOptions& screen) { return screen.width.value / drawn_size(screen).width; }

std::array<Millimeters, 2> depth_on(const ScreenOptions& screen) {
  const Millimeters front = screen.width * screen.depth_percent[0] / 100;
  const Millimeters back = screen.width * screen.depth_percent[1] / 100;
  const double share = back > screen.eye_distance ? screen.eye_distance / back : 1;
  return {front * share, back * share};
}

int sheet_count(const LayoutOptions& layout, const ScreenOptions& screen) {
  return has_sheet_for_each_eye(screen) ? static_cast<int>(layout.frames.size()) : 1;
}

PackedScreen pack_for_screen(const Drawing& left, const Drawing& right, const LayoutOptions& layout,
                             const ScreenOptions& screen, Ground ground) {
  const int count = static_cast<int>(layout.frames.size());
  const int across = screen.packing == Packing::side_by_side ? count : 1;
  const int down = screen.packing == Packing::over_under ? count : 1;
  const bool interlaced =
      count > 1 && (screen.packing == Packing::rows || screen.packing == Packing::columns);
  const PixelSize pixels{screen.pixels[0] * (screen.half ? 1 : across),
                         screen.pixels[1] * (screen.half ? 1 : down)};
  const Size size{pixels.width * kPixel, pixels.height * kPixel};
  const Size drawn = drawn_size(screen);
  const double shown = screen.width.value / screen.pixels[0] / kPixel;

  PackedScreen packed;
  for (std::size_t i = 0; i < layout.frames.size(); ++i) {
    const FrameEye eye = layout.frames[i];
    if (i == 0 || has_sheet_for_each_eye(screen)) packed.sheets.push_back({.size = size, .pixels = pixels});
    Sheet& sheet = packed.sheets.back();
    if (screen.packing == Packing::files && count > 1)
      sheet.file_suffix = eye == FrameEye::left ? "left" : "right";

    const Rect area = area_of_frame(i, size, across, down);
    Drawing frame;
    mount_in_frame(frame,
                   Affine::origin_at(area.center()) *
                       Affine::scaling(area.width() / drawn.width, area.height() / drawn.height),
                   eye, left, right, layout, ground);
    sheet.drawing.place(
        std::move(frame), {},
        interlaced ? every_second_line(size, screen.packing, i) : std::vector{rectangle(area)});
    packed.frames.push_back(
        {eye, {area.left * shown, area.bottom * shown, area.right * shown, area.top * shown}});
  }
  return packed;
}

void declare(Keys& keys, ScreenOptions& o) {
  keys.add("pixels", o.pixels, "The display's width and height.").range(64, 8192);
  keys.add("width", o.width, "How wide the display shows the picture. The depth budget follows from it.")
      .range(20, 50000);
  keys.add("packing", o.packing, "How the two pictures reach the display, in the order of `frames`.");
  keys.add("half", o.half,
           "Squeezes a pair that is side by side or over and under into the display's pixels.");
  keys.add("depth_percent", o.depth_percent,
           "The depth budget: parallax at the front and at the back, in percent of the width.")
      .range(-20, 20);
  keys.add("eye_distance", o.eye_distance, "The budget shrinks until its back is within this.")
      .range(20, 100);
  keys.check([&](const YamlNode& map) {
    if (o.depth_percent[0] >= o.depth_percent[1]) {
      throw Error(map.find("depth_percent")->location(), "'depth_percent' does not run from front to back",
                  "Give the lower value first.");
    }
    if (o.pixels[0] > 8 * o.pixels[1] || o.pixels[1] > 8 * o.pixels[0]) {
      throw Error(map.find("pixels")->location(), "one side of the screen is over 8 times the other",
                  "Give the pixels that one eye sees, such as [1920, 1080].");
    }
  });
}

}  // namespace stereoatlas
