#include "media/page/frame_row.h"

#include <algorithm>

#include "layout/frames.h"
#include "media/medium_for.h"
#include "plate/view/depth_ladder.h"

namespace stereoatlas {
namespace {

constexpr double kAboveFrames = 4;  // for the fusion dots
constexpr double kNarrowestFrame = 0.23, kWidestThinScene = 0.36;
constexpr double kLeastWidthForKey = 150;  // for a thin picture, a key as large, and the notes

}  // namespace

FrameShapes::FrameShapes(const PlateEntry& entry, const PlateScene& plate, Size area)
    : upright_(plate.viewpoint->aspect(true)),
      lying_(plate.viewpoint->aspect(false)),
      may_be_tall_(entry.layout.per_page == 1) {
  for (const auto& technique : entry.layout.techniques) {
    if (technique->aspect()) upright_ = lying_ = technique->aspect();
  }
  // Plates that share a page have frames of one shape.
  may_grow_ =
      !upright_ && entry.layout.per_page == 1 && entry.layout.techniques.empty() && entry.plate.warps.empty();
  if (may_grow_) natural_ = plate.viewpoint->natural_aspect(plate);
  const Layout& layout = entry.layout;
  may_have_insets_ = natural_ && plate.conventions().is_model && layout.frames.size() == 1 && !layout.width &&
                     !layout.height;
  const bool is_thin = may_have_insets_ && layout.glasses && *natural_ < kWidestThinScene;
  has_key_chart_ = entry.furniture.key_chart &&
                   layout.key_chart.value_or(is_thin && !layout.mount && area.width >= kLeastWidthForKey);
  is_slim_ = is_thin && has_key_chart_;
}

Size FrameShapes::largest(const LayoutOptions& layout, Size room) const {
  const Size most = largest_frame(layout, room);
  if (const auto needed = most.height > most.width ? upright_ : lying_)
    return frame_size(layout, room, needed);
  const bool is_pair = layout.frames.size() > 1;
  if (!natural_)
    return is_pair && may_be_tall_ ? frame_size(layout, room, layout.width ? 0.66 : 0.85, 1.2)
                                   : frame_size(layout, room, std::nullopt);
  // A pair's frames cannot be wider, so they are given more height than the scene needs, for its names.
  const double natural = std::clamp(*natural_, kNarrowestFrame, 1.9);
  // A single frame that has the page to itself is not made a strip.
  const double widest = 1.2 * std::max(natural, is_pair || is_slim_ ? 0 : 0.55);
  const double stretch = !is_pair ? 1.2 : layout.width ? 1.35 : 1.22;
  // A frame that is tall already gains nothing from more.
  return frame_size(layout, room,
                    std::max({natural / stretch, std::min(natural / 1.12, 0.67), kNarrowestFrame}), widest);
}

FrameRow::FrameRow(const PlateEntry& entry, const PlateScene& plate, const FrameShapes& shapes,
                   double enlargement)
    : entry_(entry),
      layout_(entry.layout),
      shapes_(shapes),
      above_(layout_.fusion_dots && entry.furniture.fusion_dots ? kAboveFrames : 0),
      below_(plate.conventions().has_depth_ladder && layout_.is_stereo() && !layout_.hides_picture() &&
                     entry.furniture.legend
                 ? (kLadderHeight.value + 1) * (layout_.frames.size() > 1 ? 1 : enlargement)
                 : 0) {}

Size FrameRow::size_in(Size room) const {
  room.height -= above_ + below_;
  const Size row = row_size(layout_, shapes_.largest(layout_, room));
  return {row.width, row.height > 0 ? row.height + above_ + below_ : 0};
}

Size FrameRow::frame_in(const Rect& box) const {
  return {(box.width() + layout_.gap.value) / static_cast<double>(layout_.frames.size()) - layout_.gap.value,
          box.height() - above_ - below_};
}

void FrameRow::mount(SetPlate& set, const Rect& box, const Medium& medium) const {
  const Size frame = frame_in(box);
  const PaperPoint center{box.center().x, box.bottom + below_ + frame.height / 2};
  for (const auto& technique : layout_.techniques) technique->finish(set.picture, frame);
  mount_row(set.drawing, center, frame, set.picture.left, set.picture.right, layout_, ground_of(entry_));
  if (below_ > 0) {
    const auto ladder = [&](Eye eye) {
      return draw_depth_ladder(set.picture, eye, entry_.plate.unit, medium);
    };
    mount_row(set.drawing, {center.x, box.bottom + (below_ - 1) / 2}, frame, ladder(Eye::left),
              ladder(Eye::right), layout_, ground_of(entry_));
  }
  for (std::size_t i = 0; i < layout_.frames.size(); ++i) {
    const PaperPoint own = center + frame_offset(layout_, frame, i);
    for (const double x : fusion_dot_offsets())
      set.drawing.add(Dot{{own.x + x, box.top - 0.9}, 1.8_mm, medium.palette.ink});
    set.report.frames.push_back(report_on(layout_.frames[i], own, frame));
  }
  set.chart_frame = Rect::around(set.report.frames.front().center, frame);
}

std::vector<double> FrameRow::fusion_dot_offsets() const {
  if (above_ == 0) return {};
  for (const auto& technique : layout_.techniques) {
    if (auto own = technique->fusion_dots()) return *std::move(own);
  }
  return {0};
}

}  // namespace stereoatlas
