#include "media/page/placed_notes.h"

#include <algorithm>

#include "media/notes/chief_stars.h"
#include "media/notes/notes.h"
#include "media/page/empty_places.h"

namespace stereoatlas {
namespace {

// Of the area: to give the list its only place, and to move it from another.
constexpr double kLeastEmptyShare = 0.095, kLeastShareToMove = 0.12;
constexpr double kNarrowestInset = 40, kWidestInset = 54, kInsetMargin = 3.2;
constexpr std::size_t kMostInsets = 2;

}  // namespace

SetNotes set_notes(const PlateEntry& entry, const PlateScene& plate, const SetPlate& set,
                   const Typography& type, std::span<const Rect> columns, bool with_advice) {
  if (columns.empty()) return {};
  SetNotes notes{plate_notes(entry, plate, set.picture, set.chart(), type,
                             Millimeters(columns.front().width() / type.enlargement), with_advice)};
  for (const Block& block : notes.blocks) notes.heights.push_back(block.height.value * type.enlargement);
  return notes;
}

std::vector<Inset> insets_for(double list_height, const NoteFlow& flow, const SetPlate& set,
                              const Rect& frame, const Rect& area) {
  const double margin = kInsetMargin * set.enlargement, least = kLeastList * set.enlargement;
  double listed = 0;
  for (const Rect& part : flow.list) listed += part.height();
  if (list_height < listed + least) return {};
  std::vector<Rect> places =
      empty_places(set.picture, frame.size(),
                   (listed > 0 ? kLeastShareToMove : kLeastEmptyShare) * area.width() * area.height(),
                   kNarrowestInset * set.enlargement + 2 * margin);
  std::erase_if(places, [&](const Rect& place) { return place.height() < least + 2 * margin; });
  places.resize(std::min(places.size(), list_height < 2 * least ? 1 : kMostInsets));
  std::ranges::stable_sort(places, {}, &Rect::left);
  double width = kWidestInset * set.enlargement;
  for (const Rect& place : places) width = std::min(width, place.width() - 2 * margin);
  std::vector<Inset> insets;
  for (const Rect& place : places) {
    // It keeps to the nearest corner of the frame.
    Rect room = place.grown(Millimeters(-margin));
    const double height =
        std::min(room.height(), list_height / static_cast<double>(places.size()) + least / 2);
    const bool is_right = place.center().x > 0, is_low = place.center().y < 0;
    (is_right ? room.left : room.right) = is_right ? room.right - width : room.left + width;
    (is_low ? room.top : room.bottom) = is_low ? room.bottom + height : room.top - height;
    insets.push_back({room.moved(frame.center() - PaperPoint{}), is_low});
    listed -= height;
  }
  if (listed > 0) insets.clear();
  return insets;
}

void place_notes(Drawing& drawing, SetNotes notes, const NoteFlow& flow, std::span<const Inset> insets,
                 const PlateScene& plate, const SetPlate& set, const Typography& type) {
  const auto place = [&](Block& block, PaperPoint corner) {
    drawing.place(std::move(block.drawing),
                  Affine::origin_at(corner) * Affine::scaling(type.enlargement, type.enlargement));
  };
  for (std::size_t i = 0; i < flow.corners.size(); ++i) place(notes.blocks[i], flow.corners[i]);
  std::vector<Inset> rooms;
  for (const Rect& part : in_reading_order(flow.list)) rooms.push_back({part});
  if (!insets.empty()) rooms.assign(insets.begin(), insets.end());
  if (rooms.empty()) return;
  std::vector<Size> sizes;
  for (const Inset& part : rooms)
    sizes.push_back({part.room.width() / type.enlargement, part.room.height() / type.enlargement});
  std::vector<Block> parts = chief_list(plate, set.picture, set.chart(), type, sizes);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const auto& [room, stands_on_foot] = rooms[i];
    place(parts[i],
          {room.left, stands_on_foot ? room.bottom + parts[i].height.value * type.enlargement : room.top});
  }
}

}  // namespace stereoatlas
