#include "typeset/box.h"

#include <iterator>

namespace stereoatlas {
namespace {

constexpr double kRounding = 1e-6;

using Measured = std::optional<std::vector<Strip>>;

// The part of a place that is `width` wide.
Rect aligned_in(const Rect& place, double width, Align align) {
  const double share = align == Align::left ? 0 : align == Align::center ? 0.5 : 1;
  return hanging_from({place.left + share * (place.width() - width), place.top}, {width, place.height()});
}

}  // namespace

Rect hanging_from(PaperPoint upper_left, Size size) {
  return {upper_left.x, upper_left.y - size.height, upper_left.x + size.width, upper_left.y};
}

Millimeters Block::height() const {
  Millimeters sum;
  for (const Strip& strip : strips) sum += strip.height;
  return sum;
}

void Block::paint(Sheet& sheet, PaperPoint upper_left) const {
  for (const Strip& strip : strips) {
    if (strip.paint) strip.paint(sheet, hanging_from(upper_left, {width.value, strip.height.value}));
    upper_left.y -= strip.height.value;
  }
}

std::optional<Block> Box::measure(Millimeters width) const {
  Measured strips = measure_ ? (*measure_)(width) : std::vector<Strip>();
  if (!strips) return std::nullopt;
  return Block{width, std::move(*strips)};
}

std::optional<Block> Box::measure(Size room) const {
  std::optional<Block> block = measure(Millimeters(room.width));
  if (block && block->height().value > room.height + kRounding) return std::nullopt;
  return block;
}

Box box::space(Millimeters height) { return frame(height, {}); }

Box box::frame(Millimeters height, PaintInto paint) {
  return Box([strip = Strip{height, std::move(paint)}](Millimeters /*width*/) { return std::vector{strip}; });
}

Box box::frame(Size size, Align align, PaintInto paint) {
  const Strip strip{Millimeters(size.height), [=, paint = std::move(paint)](Sheet& sheet, const Rect& place) {
                      paint(sheet, aligned_in(place, size.width, align));
                    }};
  return Box([=](Millimeters width) {
    return size.width > width.value + kRounding ? Measured() : std::vector{strip};
  });
}

Box box::image(Drawing drawing, Size size, double scale, Align align) {
  return Box([=, shared = std::make_shared<const Drawing>(std::move(drawing))](Millimeters width) {
    const double times = std::min(scale, width.value / size.width);
    const auto paint = [=](Sheet& sheet, const Rect& place) {
      const PaperPoint center = aligned_in(place, size.width * times, align).center();
      sheet.drawing.add(Group{shared, Affine::origin_at(center) * Affine::scaling(times, times)});
    };
    return std::vector{Strip{Millimeters(size.height * times), paint}};
  });
}

Box box::stack(std::vector<Box> boxes, Millimeters gap) {
  return Box([boxes = std::move(boxes), gap](Millimeters width) -> Measured {
    std::vector<Strip> strips;
    for (const Box& one : boxes) {
      std::optional<Block> block = one.measure(width);
      if (!block) return std::nullopt;
      if (gap > 0_mm && !strips.empty() && !block->strips.empty())
        strips.push_back({.height = gap, .keeps_next = strips.back().keeps_next});
      std::ranges::move(block->strips, std::back_inserter(strips));
    }
    return strips;
  });
}

Box box::row(std::vector<Cell> cells, Millimeters gutter) {
  return Box([cells = std::move(cells), gutter](Millimeters width) -> Measured {
    Millimeters spare = width + gutter, tallest;
    for (const Cell& cell : cells) spare -= cell.width.value_or(0_mm) + gutter;
    const auto sharing = std::ranges::count_if(cells, [](const Cell& cell) { return !cell.width; });
    if (spare.value < (sharing > 0 ? kRounding : -kRounding)) return std::nullopt;

    std::vector<Block> blocks;
    for (const Cell& cell : cells) {
      std::optional<Block> block =
          cell.box.measure(cell.width ? *cell.width : spare / static_cast<double>(sharing));
      if (!block) return std::nullopt;
      tallest = std::max(tallest, blocks.emplace_back(std::move(*block)).height());
    }
    return std::vector{Strip{tallest, [blocks = std::move(blocks), gutter](Sheet& sheet, const Rect& place) {
                               for (double left = place.left; const Block& block : blocks) {
                                 block.paint(sheet, {left, place.top});
                                 left += (block.width + gutter).value;
                               }
                             }}};
  });
}

Box box::whole(Box inner) {
  return Box([inner = std::move(inner)](Millimeters width) -> Measured {
    std::optional<Block> block = inner.measure(width);
    if (!block) return std::nullopt;
    if (block->strips.empty()) return std::vector<Strip>();
    const Millimeters height = block->height();
    return std::vector{Strip{
        height, [all = std::make_shared<const Block>(std::move(*block))](Sheet& sheet, const Rect& place) {
          all->paint(sheet, {place.left, place.top});
        }}};
  });
}

Box box::no_wider_than(Millimeters most, Box inner, Align align) {
  return Box([=, inner = std::move(inner)](Millimeters width) -> Measured {
    std::optional<Block> block = inner.measure(std::min(width, most));
    if (!block) return std::nullopt;
    for (Strip& strip : block->strips) {
      if (!strip.paint) continue;
      strip.paint = [align, own = block->width.value, paint = std::move(strip.paint)](
                        Sheet& sheet, const Rect& place) { paint(sheet, aligned_in(place, own, align)); };
    }
    return std::move(block->strips);
  });
}

Box box::first_fitting(std::vector<Box> choices) {
  return Box([choices = std::move(choices)](Millimeters width) -> Measured {
    for (const Box& choice : choices) {
      if (std::optional<Block> block = choice.measure(width)) return std::move(block->strips);
    }
    return std::nullopt;
  });
}

void take_top(Sheet& sheet, Rect& room, const Box& content) {
  const Block block = content.measure(Millimeters(room.width())).value();
  block.paint(sheet, {room.left, room.top});
  room.top -= block.height().value;
}

void take_bottom(Sheet& sheet, Rect& room, const Box& content) {
  const Block block = content.measure(Millimeters(room.width())).value();
  room.bottom += block.height().value;
  block.paint(sheet, {room.left, room.bottom});
}

}  // namespace stereoatlas
