#include "media/reel/reel.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/frames.h"
#include "layout/imposition.h"

namespace stereoatlas {
namespace {

std::string mm_text(double length) { return short_number(length, 4) + " mm"; }

}  // namespace

Reel::Reel(ReelOptions options, const LayoutOptions& layout) : options_(std::move(options)) {
  if (!layout.width || !layout.height || layout.frames != std::vector{FrameEye::left, FrameEye::right}) {
    throw Error(layout.location, "a reel needs a left and a right frame of a given size",
                "Give 'frames: [left, right]', 'width' and 'height', or start from 'preset: viewmaster'.");
  }
  frame_ = {layout.width->value, layout.height->value};
  pitch_ = *layout.width + layout.gap;
  aperture_ = frame_outline(layout, frame_);
  check_frames(layout.location);
  check_slots_and_hub(layout.location);
}

Affine Reel::reel_from_scene(int scene) const {
  return Affine::rotation(degrees(360) * scene / options_.scenes);
}

Affine Reel::reel_from_frame(int scene, FrameEye eye) const {
  return reel_from_scene(scene) * Affine::translation({pitch_.value / (eye == FrameEye::left ? -2 : 2), 0});
}

Contour Reel::slot(int index) const {
  const Rect box =
      Rect::around({options_.slot_radius.value, 0}, {options_.slot_length.value, options_.slot_width.value});
  return transformed(rectangle(box), reel_from_scene(index) * Affine::rotation(options_.slot_angle));
}

std::vector<Contour> Reel::film_cuts() const {
  std::vector<Contour> cuts;
  cuts.reserve(options_.scenes + 2);
  for (int i = 0; i < options_.scenes; ++i) cuts.push_back(slot(i));
  cuts.push_back(circle({}, options_.hub / 2));
  cuts.push_back(circle({}, options_.diameter / 2));
  return cuts;
}

std::vector<Contour> Reel::mask_cuts() const {
  std::vector<Contour> cuts;
  for (int scene = 0; scene < options_.scenes; ++scene) {
    for (const FrameEye eye : {FrameEye::left, FrameEye::right})
      cuts.push_back(transformed({aperture_, true}, reel_from_frame(scene, eye)));
  }
  std::ranges::move(film_cuts(), std::back_inserter(cuts));
  return cuts;
}

void Reel::check_frames(const Location& location) const {
  if (options_.scenes % 2 == 0) {
    throw Error(location,
                fmt::format("on a reel of {} scenes, each left frame lies on a right one", options_.scenes),
                "Give an odd number of 'scenes'.");
  }
  // Each frame has a wedge of the disc to itself, and two neighbors may share their bleed.
  const double tallest = 2 * inner_radius().value * tan(degrees(90) / options_.scenes) - options_.bleed.value;
  if (frame_.height > tallest) {
    throw Error(location,
                fmt::format("the reel's frames overlap: {} of {} at a pitch of {} can be {} high at most",
                            2 * options_.scenes, size_text(frame_), mm_text(pitch_.value),
                            mm_text(std::max(tallest, 0.0))),
                "Give smaller frames, a smaller 'bleed' or a larger 'pitch'.");
  }
  const double across = std::hypot(pitch_.value + frame_.width, frame_.height);
  if (across > options_.diameter.value) {
    throw Error(location,
                fmt::format("the frames leave the reel: they need a disc of {}, and it is {} across",
                            mm_text(across), mm_text(options_.diameter.value)),
                "Give smaller frames, a smaller 'pitch' or a larger 'diameter'.");
  }
}

void Reel::check_slots_and_hub(const Location& location) const {
  const Rect aperture = Rect::around({pitch_.value / 2, 0}, frame_);
  const std::vector<PaperPoint> corners = slot(0).points;
  constexpr int kStepsAlongEdge = 16;
  for (std::size_t i = 0; i < corners.size() * kStepsAlongEdge; ++i) {
    const std::size_t edge = i / kStepsAlongEdge;
    const PaperPoint point = lerp(corners[edge], corners[(edge + 1) % corners.size()],
                                  static_cast<double>(i % kStepsAlongEdge) / kStepsAlongEdge);
    const bool leaves = 2 * length(point - PaperPoint{}) > options_.diameter.value;
    bool cuts_frame = false;
    for (int step = 0; step < 2 * options_.scenes; ++step)
      cuts_frame |= aperture.contains(Affine::rotation(degrees(180) * step / options_.scenes) * point);
    if (!leaves && !cuts_frame) continue;
    throw Error(
        location,
        fmt::format("drive slots of {} at a radius of {} {}",
                    size_text({options_.slot_width.value, options_.slot_length.value}),
                    mm_text(options_.slot_radius.value),
                    leaves ? "leave a disc of " + mm_text(options_.diameter.value) : "cut the frames"),
        "Change 'slot_radius', 'slot_angle' or the slots' size.");
  }
  const auto [inner, outer] = options_.captions;
  if (options_.hub / 2 > inner || inner >= outer || outer > inner_radius()) {
    throw Error(location,
                fmt::format("captions from {} to {} do not lie between the hub, at {}, and the frames, at {}",
                            mm_text(inner.value), mm_text(outer.value), mm_text(options_.hub.value / 2),
                            mm_text(inner_radius().value)),
                "Give 'captions' as two radii within that ring, the smaller first.");
  }
}

void declare(Keys& keys, ReelOptions& o) {
  keys.add("title", o.title, "The reel's title. A new one starts a new reel.").default_text("the job's");
  keys.add("scenes", o.scenes, "How many pairs a reel holds: an odd number.").range(3, 99);
  keys.add("diameter", o.diameter, "Of the disc.").range(20, 1000);
  keys.add("hub", o.hub, "The diameter of the center hole.").range(0.5, 500);
  keys.add("slot_width", o.slot_width, "Of a drive slot, along the rim.").range(0.1, 100);
  keys.add("slot_length", o.slot_length, "Of a drive slot, along the radius.").range(0.1, 100);
  keys.add("slot_radius", o.slot_radius, "From the center to the middle of a drive slot.").range(1, 500);
  keys.add("slot_angle", o.slot_angle, "Of one slot with scene 1 in view, counter-clockwise from the right.");
  keys.add("captions", o.captions, "The inner and outer radius of the ring of captions.").range(1, 500);
  keys.add("bleed", o.bleed, "How far a picture runs on under the mask.").range(0, 10);
  keys.add("color", o.color, "Of the masks.").word("none").default_text("unprinted");
  keys.add("mirrored", o.mirrored, "Mirrors the film, so that its printed side faces the light.");
  keys.add("masks", o.masks, "Follows each sheet of film with its front and back masks.");
  keys.add("solid_inks", o.solid_inks, "Prints in black and clear only, as halftones show under a lens.");
  keys.add("mark_frames", o.mark_frames, "Prints the scene's number and L or R in each frame.");
}

}  // namespace stereoatlas
