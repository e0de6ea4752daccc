#pragma once

#include <string>
#include <vector>

#include "typeset/box.h"

namespace stereoatlas {
namespace test {

// A box that paints its place as a link to page `number`, so that a test can read back where it stood.
inline Box marked(int number, double height) {
  return box::frame(Millimeters(height), [number](Sheet& sheet, const Rect& place) {
    sheet.links.push_back({place, number});
  });
}

inline std::vector<Rect> marked_places(const Sheet& sheet) {
  std::vector<Rect> places;
  for (const PageLink& link : sheet.links) places.push_back(link.area);
  return places;
}

// With its upper left corner at the origin.
inline Sheet painted(const Box& content, double width) {
  Sheet sheet;
  content.measure(Millimeters(width)).value().paint(sheet, {});
  return sheet;
}

struct Lettering {
  std::string words;
  Rect ink;
  Millimeters size;
};

inline std::vector<Lettering> lettering_on(const Sheet& sheet) {
  std::vector<Lettering> all;
  for (const Mark& mark : sheet.drawing.marks) {
    const auto* text = std::get_if<Text>(&mark);
    if (text == nullptr || text->line->text.empty()) continue;
    const TextLine& line = *text->line;
    all.push_back(
        {line.text,
         Rect{0, -line.descent.value, line.width.value, line.ascent.value}.moved(text->origin - PaperPoint{}),
         line.size});
  }
  return all;
}

}  // namespace test

}  // namespace stereoatlas
