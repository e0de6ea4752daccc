#include "typeset/flow.h"

#include <algorithm>
#include <span>

namespace stereoatlas {
namespace {

constexpr double kBetweenPassages = 9;
constexpr double kLeastStart = 30;       // a passage is not begun in less depth than this
constexpr double kMostLeftAtFoot = 0.1;  // of the height

using Strips = std::span<const Strip>;

// Takes from `rest` what goes into one column, which is at least one strip.
Strips take_column(Strips& rest, double depth) {
  while (!rest.empty() && !rest.front().draw) rest = rest.subspan(1);
  std::size_t fitting = 0;
  for (double used = 0; fitting < rest.size(); ++fitting) {
    used += rest[fitting].height.value;
    if (used > depth + 1e-6 && fitting > 0) break;
  }
  std::size_t count = fitting;
  while (count > 0 && count < rest.size() && rest[count - 1].keeps_next) --count;
  const Strips column = rest.first(count > 0 ? count : fitting);
  rest = rest.subspan(column.size());
  return column;
}

bool all_fit(Strips strips, int columns, double depth) {
  for (int column = 0; column < columns; ++column) take_column(strips, depth);
  return std::ranges::none_of(strips, [](const Strip& strip) { return bool(strip.draw); });
}

// On a passage's last page, the columns end level.
double level_depth(Strips strips, int columns, double depth) {
  if (!all_fit(strips, columns, depth)) return depth;
  double too_short = std::min(depth, kLeastStart / 2);
  while (depth - too_short > 0.1) {
    const double middle = (depth + too_short) / 2;
    (all_fit(strips, columns, middle) ? depth : too_short) = middle;
  }
  return depth;
}

}  // namespace

ColumnGrid ColumnGrid::across(Millimeters room, int count) {
  ColumnGrid grid{count};
  grid.width = (room + grid.gutter) / count - grid.gutter;
  return grid;
}

ColumnGrid ColumnGrid::fitting(Millimeters room, Millimeters narrowest) {
  const Millimeters gutter = ColumnGrid{}.gutter;
  return across(room, std::max(1, static_cast<int>((room + gutter) / (narrowest + gutter))));
}

Flow::Flow(std::vector<Passage> passages, Size room)
    : passages_(std::make_shared<const std::vector<Passage>>(std::move(passages))), room_(room) {
  for (const Passage& passage : *passages_) add(passage);
}

void Flow::add(const Passage& passage) {
  const ColumnGrid& grid = passage.columns;
  const double head = passage.column_head.height.value;
  const double left = pages_.empty() ? 0
                                     : room_.height - pages_.back().used - kBetweenPassages -
                                           passage.opening.height.value - head;
  const bool starts_here =
      left > 0 && (all_fit(passage.strips, grid.count, left) ? left >= kLeastStart / 2
                                                             : left >= kLeastStart && !passage.is_whole);
  Strips rest = passage.strips;
  for (bool is_first = true; is_first || !all_fit(rest, 0, 0); is_first = false) {
    if (is_first && starts_here) {
      pages_.back().used += kBetweenPassages;
      pages_.back().give += kBetweenPassages;
    } else {
      pages_.emplace_back();
    }
    Page& page = pages_.back();
    if (is_first && !passage.title.empty()) page.titles.push_back(passage.title);
    const Strip& opening = is_first ? passage.opening : passage.reopening;
    page.strips.push_back({&opening, {passage.indent.value, -page.used}, page.give});
    const double top = page.used + opening.height.value, give_above = page.give;
    const double depth = level_depth(rest, grid.count, room_.height - top - head);
    page.used = top;
    for (int column = 0; column < grid.count && !all_fit(rest, 0, 0); ++column) {
      const double x = passage.indent.value + column * (grid.width + grid.gutter).value;
      page.strips.push_back({&passage.column_head, {x, -top}, give_above});
      double y = top + head, give = give_above;
      for (const Strip& strip : take_column(rest, depth)) {
        page.strips.push_back({&strip, {x, -y}, give});
        y += strip.height.value;
        give += strip.give.value;
      }
      page.used = std::max(page.used, y);
      page.give = std::max(page.give, give);
    }
    page.is_whole = page.is_whole && is_first && all_fit(rest, 0, 0);
  }
}

void Flow::draw(int page, Sheet& sheet, const Affine& sheet_from_flow) const {
  const Page& own = pages_[page];
  // Lines are spread only if that brings them near the foot.
  const double spare = room_.height - own.used;
  const bool spreads =
      own.is_whole && own.give > 0 && spare > 0 && spare - own.give < kMostLeftAtFoot * room_.height;
  const double share = spreads ? std::min(1.0, spare / own.give) : 0;
  Sheet usual;
  for (const auto& [strip, offset, give] : own.strips) {
    if (strip->draw) strip->draw(usual, PaperPoint{0, -share * give} + offset);
  }
  place_with_links(sheet, std::move(usual), sheet_from_flow);
}

void place_with_links(Sheet& sheet, Sheet part, const Affine& sheet_from_part) {
  sheet.drawing.place(std::move(part.drawing), sheet_from_part);
  for (const auto& [area, target] : part.links) {
    sheet.links.push_back({Rect::nothing()
                               .united(sheet_from_part * PaperPoint{area.left, area.bottom})
                               .united(sheet_from_part * PaperPoint{area.right, area.top}),
                           target});
  }
}

Strip strip_of(Block block) {
  return {block.height, [drawing = std::make_shared<const Drawing>(std::move(block.drawing))](
                            Sheet& sheet, PaperPoint corner) {
            sheet.drawing.add(Group{drawing, Affine::origin_at(corner)});
          }};
}

Passage titled_passage(const std::string& title, std::string_view caption, const Typography& type,
                       Millimeters room, bool is_minor) {
  Pen pen = type.title;
  pen.style.size = pen.style.size * std::clamp(room.value / 180, 0.66, 1.0) * (is_minor ? 0.76 : 1);
  Block opening;
  add_paragraph(opening, pen, title, room);
  add_paragraph(opening, type.caption, caption, std::min(room, 192_mm));
  if (opening.height > Millimeters()) opening.height += is_minor ? 3_mm : 6_mm;
  Block reopening;
  if (!title.empty()) {
    pen = {pen.fonts, {Face::serif_italic, points(9.5)}, type.palette.quiet};
    reopening = {.height = 7_mm};
    reopening.drawing.add(
        pen.fitted(type.language.say("{title}, continued", {title}), {0, -3}, Align::left, room, points(7)));
  }
  return {title, strip_of(std::move(opening)), strip_of(std::move(reopening)), {}, {1, room}};
}

}  // namespace stereoatlas
