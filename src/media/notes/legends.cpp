#include "media/notes/legends.h"

#include <algorithm>

#include "core/geometry/round_number.h"
#include "core/text/text.h"
#include "plate/paint/paint_symbol.h"

namespace stereoatlas {
namespace {

constexpr double kBearingsHeight = 11;
constexpr double kAxisLength = 4.2;

// Short values stand under their symbols, in one row.
void add_key_row(Block& block, const KeySection& key, const Typography& type, double pitch, double tallest) {
  const double middle = -block.height.value - tallest / 2;
  for (std::size_t i = 0; i < key.entries.size(); ++i) {
    const double x = pitch * (static_cast<double>(i) + 0.5);
    paint_symbol(block.drawing, {x, middle}, key.entries[i].symbol, type.palette);
    block.drawing.add(type.note.line(key.entries[i].text, {x, middle - tallest / 2 - 2.8}, Align::center));
  }
  block.height += Millimeters(tallest + 3.2);
}

// Longer ones stand beside them, and run on like words.
void add_key_list(Block& block, const KeySection& key, const Typography& type, double width, double tallest) {
  const double line = std::max(3.4, tallest + 0.6);
  double x = 0;
  for (const KeyEntry& entry : key.entries) {
    const double needed = tallest + 1.2 + type.note.width(entry.text).value;
    if (x > 0 && x + needed > width) {
      x = 0;
      block.height += Millimeters(line);
    }
    const double middle = -block.height.value - line / 2;
    paint_symbol(block.drawing, {x + tallest / 2, middle}, entry.symbol, type.palette);
    block.drawing.add(type.note.fitted(entry.text, {x + tallest + 1.2, middle - 0.85}, Align::left,
                                       Millimeters(width - tallest - 1.2), points(5)));
    x += needed + 3.5;
  }
  block.height += Millimeters(line);
}

void add_scale_bar(Block& block, const PlateScene& plate, const Picture& picture, const Typography& type,
                   double room) {
  PictureScale scale = picture.framing->scale(plate.options->unit, type.language);
  scale.millimeters /= type.enlargement;
  const double amount = round_number_below(room / scale.millimeters);
  const double end = amount * scale.millimeters;
  const double y = -block.height.value - 3.6;
  const Stroke stroke{type.palette.ink, 0.25_mm};
  block.drawing.add(Path{{{{{0.15, y + 1}, {0.15, y}, {end + 0.15, y}, {end + 0.15, y + 1}}}}, stroke});
  std::string text = type.language.number(amount) + scale.unit;
  if (scale.varies) text = type.language.say("{length} at the center", {text});
  block.drawing.add(type.note.line(text, {0, y - 3.2}));
}

void add_pointers(Block& block, const std::vector<Pointer>& pointers, const Typography& type, double right) {
  Rect box = Rect::nothing().united(PaperPoint{});
  for (const Pointer& pointer : pointers) box = box.united(PaperPoint{} + pointer.way * (kAxisLength + 2.4));
  const PaperPoint origin{right - 1 - box.right, -block.height.value - kBearingsHeight / 2 - box.center().y};
  std::vector<PaperPoint> letters;
  for (const auto& [way, name] : pointers) {
    if (length(way) < 0.15) continue;
    const PaperPoint tip = origin + way * kAxisLength;
    block.drawing.add(Line{origin, tip, {type.palette.ink, 0.2_mm}});
    // Beyond its tip, or else beside it, wherever it is farthest from the other letters and axes.
    const Vec2 along = way / length(way), aside{-along.y, along.x};
    const auto clearance = [&, own = way](PaperPoint at) {
      double least = 2.2;
      for (const PaperPoint other : letters) least = std::min(least, length(at - other));
      for (const Pointer& other : pointers) {
        if (other.way == own || length(other.way) < 0.15) continue;
        const double share =
            std::clamp(dot(at - origin, other.way) / (kAxisLength * dot(other.way, other.way)), 0.0, 1.3);
        least = std::min(least, length(at - (origin + other.way * (kAxisLength * share))) + 0.9);
      }
      return least;
    };
    letters.push_back(
        std::ranges::max({tip + along * 1.5, tip + aside * 1.6, tip - aside * 1.6}, {}, clearance));
    block.drawing.add(type.note.line(type.language.say(name), letters.back() - Vec2{0, 0.7}, Align::center));
  }
  if (!pointers.empty()) block.drawing.add(Dot{origin, 0.6_mm, type.palette.ink});
}

}  // namespace

Block key_block(KeySection key, const Typography& type, Millimeters width, bool true_sizes) {
  for (KeyEntry& entry : key.entries)
    entry.symbol.diameter = entry.symbol.diameter / (true_sizes ? type.enlargement : 1);
  Block block = headed_block(type, key.heading, width);
  double tallest = 0;
  double widest = 0;
  bool has_marks = false;
  for (const KeyEntry& entry : key.entries) {
    tallest = std::max(tallest, 2 * entry.symbol.reach().value);
    widest = std::max(widest, type.note.width(entry.text).value);
    has_marks =
        has_marks || entry.symbol.mark != StarMark::none || entry.symbol.has_bar() || entry.symbol.object;
  }
  const double pitch = std::min(width.value / static_cast<double>(key.entries.size()), 9.0);
  if (!has_marks && std::max(tallest, widest) + 0.5 <= pitch) {
    add_key_row(block, key, type, pitch, tallest);
  } else {
    add_key_list(block, key, type, width.value, tallest);
  }
  return block;
}

Block bearings_block(const PlateScene& plate, const Picture& picture, bool scale, bool orientation,
                     const Typography& type, Millimeters width) {
  const std::vector<Pointer> pointers = orientation ? picture.framing->pointers() : std::vector<Pointer>{};
  if (!scale && pointers.empty()) return {};
  Block block = headed_block(type,
                             pointers.empty() ? type.language.say("Scale")
                             : scale          ? type.language.say("Scale and orientation")
                                              : type.language.say("Orientation"),
                             width);
  if (scale) add_scale_bar(block, plate, picture, type, std::min(width.value - 17, 40.0));
  add_pointers(block, pointers, type, scale ? width.value : 14);
  block.height += Millimeters(pointers.empty() ? 7.5 : kBearingsHeight);
  return block;
}

}  // namespace stereoatlas
