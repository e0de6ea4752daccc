#include "media/notes/note_flow.h"

#include <algorithm>

namespace stereoatlas {
namespace {

// What is left of a column loosens the list in it, and then the gaps. Gaps alone are widened only to reach
// its foot.
void space_out(NoteFlow& flow, std::span<const double> heights, const Rect& column, double most_added) {
  std::vector<std::size_t> own;
  for (std::size_t i = 0; i < flow.corners.size(); ++i) {
    if (column.contains(flow.corners[i]) && flow.corners[i].y > column.bottom) own.push_back(i);
  }
  const auto part =
      std::ranges::find_if(flow.list, [&](const Rect& one) { return column.contains(one.center()); });
  const bool has_list = part != flow.list.end();
  if (has_list && flow.list.size() == 1)
    part->bottom = std::max(column.bottom, part->top - kLoosestList * part->height());
  if (own.size() < (has_list ? 1 : 2)) return;
  const double left =
      (has_list ? part->bottom : flow.corners[own.back()].y - heights[own.back()]) - column.bottom;
  const double added = left / static_cast<double>(own.size() - (has_list ? 0 : 1));
  if (added > most_added && !has_list) return;
  // A column that would still be a third empty is spread further.
  if (left > column.height() / 3) most_added *= 2;
  for (std::size_t i = 1; i < own.size(); ++i)
    flow.corners[own[i]].y -= std::min(added, most_added) * static_cast<double>(i);
  if (has_list) *part = part->moved({0, -std::min(added, most_added) * static_cast<double>(own.size())});
}

}  // namespace

NoteFlow fill_columns(std::span<const double> heights, double list_height, std::span<const Rect> columns,
                      double enlargement) {
  const double gap = kBetweenNotes * enlargement, least = kLeastList * enlargement;
  NoteFlow flow;
  for (const Rect& column : columns) {
    double top = column.top;
    for (; flow.corners.size() < heights.size() && top - heights[flow.corners.size()] >= column.bottom - 1e-6;
         top -= heights[flow.corners.size() - 1] + gap)
      flow.corners.push_back({column.left, top});
    if (flow.corners.size() == heights.size() && list_height > 0 &&
        top - column.bottom >= std::min(least, list_height)) {
      const double taken = std::min(list_height, top - column.bottom);
      flow.list.push_back({column.left, top - taken, column.right, top});
      // The next part has a heading of its own.
      list_height = taken < list_height ? list_height - taken + least / 2 : 0;
      top -= taken;
    }
    flow.blank += std::max(0.0, top - column.bottom) * column.width();
  }
  flow.unlisted = list_height;
  return flow;
}

NoteFlow flow_notes(std::span<const double> heights, double list_height, std::span<const Rect> columns,
                    double enlargement) {
  NoteFlow flow = fill_columns(heights, list_height, columns, enlargement);
  if (columns.empty()) return flow;
  // Columns in a part of the page that the notes do not reach are left aside.
  const auto is_used = [&](const Rect& column) {
    return std::ranges::any_of(flow.corners, [&](PaperPoint corner) { return column.contains(corner); }) ||
           std::ranges::any_of(flow.list, [&](const Rect& part) { return column.contains(part.center()); });
  };
  const auto last_used = std::find_if(columns.rbegin(), columns.rend(), is_used);
  while (last_used != columns.rend() && columns.back().top != last_used->top)
    columns = columns.first(columns.size() - 1);
  std::vector<Rect> used(columns.begin(), columns.end());
  // The columns that end lowest are cut shorter for as long as all still fits.
  const double foot = std::ranges::min(columns, {}, &Rect::bottom).bottom;
  for (double raised = foot + 1;
       columns.size() > 1 && columns.back().top == columns[columns.size() - 2].top && flow.unlisted == 0 &&
       raised < columns.back().top;
       raised += 1) {
    std::vector<Rect> shorter(columns.begin(), columns.end());
    for (Rect& column : shorter) column.bottom = std::min(std::max(column.bottom, raised), column.top);
    NoteFlow tighter = fill_columns(heights, list_height, shorter, enlargement);
    if (tighter.corners.size() < flow.corners.size() || tighter.unlisted > 0) break;
    flow = std::move(tighter);
    used = std::move(shorter);
  }
  for (const Rect& column : used) space_out(flow, heights, column, 1.5 * kBetweenNotes * enlargement);
  return flow;
}

std::vector<Rect> in_reading_order(std::vector<Rect> parts) {
  std::ranges::sort(parts, {}, &Rect::left);
  // Parts above one another are read as one column, even if their edges do not quite line up.
  for (auto first = parts.begin(); first != parts.end();) {
    const auto last =
        std::find_if(first + 1, parts.end(), [&](const Rect& part) { return part.left > first->center().x; });
    std::ranges::sort(first, last, std::greater(), &Rect::top);
    first = last;
  }
  return parts;
}

}  // namespace stereoatlas
