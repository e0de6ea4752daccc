#include "layout/frames.h"

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"

namespace stereoatlas {
namespace {

// A frame that fills the page is kept from becoming a strip.
constexpr double kLongestFreeShape = 1.5;

}  // namespace

std::string size_text(Size size) {
  return short_number(std::max(size.width, 0.0), 4) + " × " + short_number(std::max(size.height, 0.0), 4) +
         " mm";
}

Size largest_frame(const LayoutOptions& layout, Size room) {
  const auto count = static_cast<double>(layout.frames.size());
  double width = (room.width - layout.gap.value * (count - 1)) / count;
  if (layout.max_pitch) width = std::min(width, (*layout.max_pitch - layout.gap).value);
  return {layout.width ? layout.width->value : width, layout.height ? layout.height->value : room.height};
}

Size frame_size(const LayoutOptions& layout, Size room, std::optional<double> aspect) {
  if (!aspect && layout.frames.size() > 1) aspect = 1;
  return frame_size(layout, room, aspect.value_or(1 / kLongestFreeShape), aspect.value_or(kLongestFreeShape));
}

Size frame_size(const LayoutOptions& layout, Size room, double narrowest, double widest) {
  const Size most = largest_frame(layout, room);
  return {layout.width ? most.width : std::min(most.width, most.height * widest),
          layout.height ? most.height : std::min(most.height, most.width / narrowest)};
}

Size row_size(const LayoutOptions& layout, Size frame) {
  return {(frame.width + layout.gap.value) * static_cast<double>(layout.frames.size()) - layout.gap.value,
          frame.height};
}

Vec2 frame_offset(const LayoutOptions& layout, Size frame, std::size_t index) {
  return {(frame.width + layout.gap.value) *
              (static_cast<double>(index) - static_cast<double>(layout.frames.size() - 1) / 2),
          0};
}

std::vector<PaperPoint> frame_outline(const LayoutOptions& layout, Size frame) {
  const Rect box = Rect::around({}, frame);
  const double rise = std::min(layout.arch.value, frame.shorter() / 2);
  if (rise <= 0) return rectangle(box, std::min(layout.corner, Millimeters(frame.shorter() / 2))).points;
  const double radius = (rise * rise + box.right * box.right) / (2 * rise);
  const Angle half(std::asin(std::min(1.0, box.right / radius)));
  std::vector<PaperPoint> points =
      arc({0, box.top - radius}, Millimeters(radius), degrees(90) - half, degrees(90) + half).points;
  points.push_back({box.left, box.bottom});
  points.push_back({box.right, box.bottom});
  return points;
}

void mount_in_frame(Drawing& page, const Affine& page_from_frame, FrameEye eye, const Drawing& left,
                    const Drawing& right, const LayoutOptions& layout, Ground ground) {
  if (eye == FrameEye::both && layout.glasses) {
    page.place(compose_anaglyph(left, right, inks_for(layout, ground), ground), page_from_frame);
  } else {
    page.add(Layer{eye == FrameEye::left ? "Left eye" : eye == FrameEye::right ? "Right eye" : ""});
    page.place(eye == FrameEye::right ? right : left, page_from_frame);
    page.add(Layer{});
  }
}

void mount_row(Drawing& page, PaperPoint center, Size frame, const Drawing& left, const Drawing& right,
               const LayoutOptions& layout, Ground ground) {
  for (std::size_t i = 0; i < layout.frames.size(); ++i) {
    mount_in_frame(page, Affine::origin_at(center + frame_offset(layout, frame, i)), layout.frames[i], left,
                   right, layout, ground);
  }
}

void add_fusion_dots(Drawing& page, PaperPoint center, Size frame, const LayoutOptions& layout,
                     const Color& ink, const std::vector<double>& offsets) {
  constexpr Millimeters kDiameter = 1.8_mm;
  const double rise = frame.height / 2 + (kFusionDotsHeight - kDiameter / 2).value;
  for (std::size_t i = 0; i < layout.frames.size(); ++i) {
    for (const double x : offsets)
      page.add(Dot{center + frame_offset(layout, frame, i) + Vec2{x, rise}, kDiameter, ink});
  }
}

}  // namespace stereoatlas
