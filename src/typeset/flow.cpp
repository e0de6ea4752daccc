#include "typeset/flow.h"

namespace stereoatlas {
namespace {

// Fewer are not worth a repeated head, unless they end the table.
constexpr std::size_t kFewestContinuedRows = 3;

void skip_spaces(std::span<const Strip>& strips) {
  while (!strips.empty() && !strips.front().paint) strips = strips.subspan(1);
}

// `strips` do not start with a space.
Flow::Column fill_column(std::span<const Strip> strips, const Rect& room, bool must_advance) {
  if (strips.empty()) return {room};
  const Strip* head = strips.front().head.get();
  const double top = room.top - (head != nullptr ? head->height.value : 0);
  std::size_t fitting = 0;
  for (double y = top; fitting < strips.size() && (y -= strips[fitting].height.value) >= room.bottom - 1e-6;)
    ++fitting;

  std::size_t count = fitting;
  while (count > 0 && count < strips.size() && strips[count - 1].keeps_next) --count;
  if (head != nullptr && count < std::min(kFewestContinuedRows, strips.size()) &&
      strips[count].head.get() == head)
    count = 0;
  if (count == 0 && must_advance) count = std::max<std::size_t>(fitting, 1);
  while (count > 0 && !strips[count - 1].paint) --count;
  if (count == 0) return {room};

  Flow::Column column{room, head, strips.first(count), top};
  for (const Strip& strip : column.strips) column.end -= strip.height.value;
  return column;
}

}  // namespace

Flow flow_into(std::span<const Strip> strips, std::span<const Rect> columns, bool must_advance) {
  Flow flow{.rest = strips};
  flow.columns.reserve(columns.size());
  skip_spaces(flow.rest);
  for (const Rect& room : columns) {
    flow.rest = flow.rest.subspan(
        flow.columns.emplace_back(fill_column(flow.rest, room, must_advance)).strips.size());
    skip_spaces(flow.rest);
  }
  return flow;
}

std::size_t Flow::count() const {
  std::size_t placed = 0;
  for (const Column& column : columns) placed += painted_among(column.strips);
  return placed;
}

void Flow::paint(Sheet& sheet, Vec2 shift) const {
  for (const Column& column : columns) {
    Rect place = column.room.moved(shift);
    const auto paint_next = [&](const Strip& strip) {
      place.bottom = place.top - strip.height.value;
      if (strip.paint) strip.paint(sheet, place);
      place.top = place.bottom;
    };
    if (column.head != nullptr) paint_next(*column.head);
    std::ranges::for_each(column.strips, paint_next);
  }
}

std::vector<Rect> leveled(std::vector<Rect> columns, Millimeters least,
                          const std::function<bool(std::span<const Rect>)>& all_fit) {
  if (columns.size() < 2 || !all_fit(columns)) return columns;
  const Rect lowest = std::ranges::min(columns, {}, &Rect::top);
  for (double fits = lowest.bottom, too_high = lowest.top - least.value; too_high - fits > 0.1;) {
    const double foot = (fits + too_high) / 2;
    std::vector<Rect> shorter = columns;
    for (Rect& column : shorter) {
      if (column.top == lowest.top) column.bottom = foot;
    }
    const bool is_enough = all_fit(shorter);
    (is_enough ? fits : too_high) = foot;
    if (is_enough) columns = std::move(shorter);
  }
  return columns;
}

double paint_those_fitting(Sheet& sheet, const Block& block, Rect room, Millimeters gap) {
  double end = room.top;
  for (const Strip& strip : block.strips) {
    const Flow flow = flow_into({&strip, 1}, {&room, 1});
    if (flow.count() == 0) continue;
    flow.paint(sheet);
    end = flow.columns.front().end;
    room.top = end - gap.value;
  }
  return end;
}

ColumnGrid ColumnGrid::across(Millimeters room, int count, Millimeters gutter) {
  return {count, (room + gutter) / count - gutter, gutter};
}

ColumnGrid ColumnGrid::fitting(Millimeters room, Millimeters narrowest, Millimeters gutter) {
  return across(room, std::max(1, static_cast<int>((room + gutter) / (narrowest + gutter))), gutter);
}

std::vector<Rect> ColumnGrid::in(const Rect& room) const {
  std::vector<Rect> columns;
  for (int i = 0; i < count; ++i)
    columns.push_back(
        hanging_from({room.left + i * (width + gutter).value, room.top}, {width.value, room.height()}));
  return columns;
}

Box box::columns(Box inner, int count, Millimeters gutter) {
  return Box([=, inner = std::move(inner)](Millimeters width) -> std::optional<std::vector<Strip>> {
    const ColumnGrid grid = ColumnGrid::across(width, count, gutter);
    std::optional<Block> measured = grid.width > 0_mm ? inner.measure(grid.width) : std::nullopt;
    if (!measured) return std::nullopt;
    const auto block = std::make_shared<const Block>(std::move(*measured));
    const auto all_fit = [&](std::span<const Rect> rooms) {
      return flow_into(block->strips, rooms).rest.empty();
    };
    const Flow flow =
        flow_into(block->strips, leveled(grid.in({0, -block->height().value, width.value, 0}), {}, all_fit));
    const double depth = -std::ranges::min(flow.columns, {}, &Flow::Column::end).end;
    return std::vector{Strip{Millimeters(depth), [block, flow](Sheet& sheet, const Rect& place) {
                               flow.paint(sheet, {place.left, place.top});
                             }}};
  });
}

}  // namespace stereoatlas
