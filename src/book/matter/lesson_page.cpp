#include "book/matter/lesson_page.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "book/matter/lesson_figures.h"
#include "book/matter/practice_pictures.h"
#include "layout/anaglyph.h"
#include "layout/frames.h"
#include "typeset/flow.h"
#include "typeset/prose.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kLessonGap = 6_mm;
constexpr double kLowestRings = 38, kTallestRings = 48, kLowestSpiral = 42, kTallestSpiral = 110;

struct LessonNote {
  std::string_view heading, text;
};

struct LessonWords {
  std::string_view name;
  std::array<LessonNote, 3> steps, troubles;
};

LessonWords lesson_words(ViewingWay way) {
  if (way == ViewingWay::cross) {
    return {
        phrase("Cross-eyed viewing"),
        {{{phrase("Look at a fingertip"), phrase("Hold the page at arm’s length, and a fingertip halfway to "
                                                 "it, just below the two dots. Look at the finger.")},
          {phrase("Let the pictures slide"), phrase("Behind it, the two pictures become four. Move the "
                                                    "finger to and fro until the inner two meet.")},
          {phrase("Rest on the middle one"), phrase("Now there are three. Lower the finger, and wait: the "
                                                    "middle picture grows sharp, and has depth.")}}},
        {{{phrase("The dots will not meet"),
           phrase(
               "If one is higher, tilt your head a little. If they stay apart, hold the page farther away.")},
          {phrase("The picture stays blurred"),
           phrase("Focus follows after some seconds. Bright light helps, and so do your usual glasses.")},
          {phrase("Near and far change places"), phrase("You are looking through the page, and not in front "
                                                        "of it. Start again with the fingertip.")}}}};
  }
  if (way == ViewingWay::parallel) {
    return {
        phrase("Parallel viewing"),
        {{{phrase("Look far away"), phrase("Gaze at something across the room. Then raise the page into your "
                                           "view, and keep looking through it.")},
          {phrase("Let the pictures slide"), phrase("The two pictures become four. Relax, as in a daydream, "
                                                    "until the inner two dots drift together.")},
          {phrase("Rest on the middle one"), phrase("Now there are three. Keep still, and wait: the middle "
                                                    "picture grows sharp, and has depth.")}}},
        {{{phrase("The dots will not meet"), phrase("Start with the page at your nose and draw it slowly "
                                                    "away, or stand a card between the two pictures.")},
          {phrase("The picture stays blurred"),
           phrase("Focus follows after some seconds. Bright light helps, and so do reading glasses.")},
          {phrase("Near and far change places"),
           phrase("Your eyes have crossed in front of the page. Look across the room, and start again.")}}}};
  }
  return {
      phrase("Colored glasses"),
      {{{phrase("Put on the glasses"), phrase("The {left} lens goes over your left eye, and the {right} lens "
                                              "over your right. Keep your own glasses on beneath.")},
        {phrase("Try each eye"), phrase("Close one eye, and then the other. Each should see its own word "
                                        "clearly, and the other word hardly at all.")},
        {phrase("Look with both"), phrase("Every star is printed twice, once for each eye. Where your two "
                                          "lines of sight meet, you see it float.")}}},
      {{{phrase("The stars look double"), phrase("Hold the page farther away, and keep your head level. "
                                                 "Begin with a star whose two dots lie close.")},
        {phrase("Each star has a ghost"),
         phrase(
             "A lens lets a little of the wrong ink show. Daylight is best; a yellow lamp makes it worse.")},
        {phrase("Near and far change places"),
         phrase("The glasses are the wrong way round. Turn them, and try each eye again.")}}}};
}

Block lesson_note(const PlateEntry& entry, const Typography& type, std::string_view heading,
                  std::string_view text, Millimeters width, double size) {
  Block block;
  Pen pen = subheading_pen(type);
  pen.style.size = points(size);
  // Through a colored lens, colored words fade.
  if (entry.layout.glasses) pen.color = type.palette.ink;
  add_paragraph(block, pen, heading, width);
  block.height += 0.6_mm;
  add_paragraph(block, type.caption, with_lens_names(std::string(text), entry.layout, type.language), width);
  return block;
}

// Everything stands on three columns.
class LessonComposer {
 public:
  LessonComposer(ViewingWay way, const PlateEntry& entry, const Typography& type, Millimeters width)
      : way_(way),
        entry_(entry),
        type_(type),
        words_(lesson_words(way)),
        reduction_(practice_reduction(entry, type)),
        width_(width),
        columns_(ColumnGrid::across(width, 3)) {}

  std::optional<Block> compose(Millimeters height) const {
    const double beside = frame_width(width_ - column_left(1));
    if (columns_.width.value < 0.85 * kLessonFigure.width || beside < kLowestRings) return {};
    Block page = steps();
    Block help = troubles();
    // A picture that may be as wide as the page has its words above it.
    const bool is_wide = frame_width(width_) > 1.2 * beside;
    Block spiral_words = words_of_spiral(entry_, type_, is_wide ? width_ : columns_.width);
    const double fixed =
        (page.height + help.height + (kLessonGap + practice_heading().height) + kLessonGap * 2).value +
        2 * dots_room() + (is_wide ? spiral_words.height.value + 3 : 0);
    const double both = (height.value - fixed) * reduction_;
    const double rings = std::clamp(0.4 * both, kLowestRings, kTallestRings * std::sqrt(reduction_));
    const double spiral = std::min(both - rings, kTallestSpiral * std::sqrt(reduction_));
    if (spiral < kLowestSpiral) return {};

    Block practice = practice_heading();
    if (row_size(entry_.layout, {beside, rings}).width / reduction_ < columns_.width.value) {
      // On a poster, each pair is narrow enough for a column.
      Block words = words_of_rings();
      stack(words, std::move(spiral_words), kLessonGap);
      const Size frame{beside, std::min(both, 4 * beside)};
      add_across(practice, {std::move(words), picture(practice_rings, frame, {}, columns_.width, 0.5),
                            picture(practice_spiral, frame, {}, columns_.width, 0.5)});
    } else {
      stack(practice, side_by_side(words_of_rings(), practice_rings, {beside, rings}), {});
      if (is_wide) {
        stack(practice, std::move(spiral_words), kLessonGap);
        stack(practice, picture(practice_spiral, {frame_width(width_), spiral}, {}, width_, 0.5), 3_mm);
      } else {
        stack(practice, side_by_side(std::move(spiral_words), practice_spiral, {beside, spiral}), kLessonGap);
      }
    }
    // There, the room that the pictures cannot use goes to the gaps.
    const Millimeters spare = height - page.height - practice.height - help.height;
    const Millimeters gap = reduction_ > 1 ? std::clamp(spare / 3, kLessonGap, kLessonGap * 3) : kLessonGap;
    stack(page, std::move(practice), gap);
    stack(page, std::move(help), gap);
    if (page.height > height + 0.001_mm) return {};
    return page;
  }

 private:
  static void stack(Block& block, Block below, Millimeters gap) {
    block.drawing.place(std::move(below.drawing), Affine::translation({0, -(block.height + gap).value}));
    block.height += gap + below.height;
  }

  std::string say(std::string_view english) const { return type_.language.say(english); }

  Millimeters column_left(std::size_t column) const {
    return (columns_.width + columns_.gutter) * static_cast<double>(column);
  }
  double dots_room() const { return entry_.layout.fusion_dots ? kRoomForFusionDots / reduction_ : 0; }

  // As on the plates, or narrower if the room is.
  double frame_width(Millimeters room) const {
    room = room * reduction_;
    LayoutOptions free = entry_.layout;
    free.width.reset();
    return std::min(largest_frame(free, {room.value, 1}).width, entry_.layout.width.value_or(room).value);
  }

  Block note(std::string_view heading, std::string_view text, Millimeters width, double size = 11) const {
    return lesson_note(entry_, type_, heading, text, width, size);
  }

  void add_across(Block& block, std::array<Block, 3> three) const {
    Millimeters tallest;
    for (std::size_t i = 0; i < three.size(); ++i) {
      tallest = std::max(tallest, three[i].height);
      block.drawing.place(std::move(three[i].drawing),
                          Affine::translation({column_left(i).value, -block.height.value}));
    }
    block.height += tallest;
  }

  Block steps() const {
    Block block = headed_block(type_, say(words_.name), width_);
    std::array<Drawing, 3> figures = lesson_figures(way_, entry_, type_);
    const double scale = std::min(1.0, columns_.width.value / kLessonFigure.width);
    std::array<Block, 3> three;
    for (std::size_t i = 0; i < three.size(); ++i) {
      three[i].height = Millimeters(kLessonFigure.height * scale + 1);
      three[i].drawing.place(std::move(figures[i]),
                             Affine::translation({columns_.width.value / 2, -three[i].height.value / 2}) *
                                 Affine::scaling(scale, scale));
      stack(three[i],
            note(fmt::format("{}  {}", i + 1, say(words_.steps[i].heading)), say(words_.steps[i].text),
                 columns_.width),
            1.5_mm);
    }
    add_across(block, std::move(three));
    return block;
  }

  Block troubles() const {
    Block block = headed_block(type_, say("If it does not work"), width_);
    block.height += 1_mm;
    std::array<Block, 3> three;
    for (std::size_t i = 0; i < three.size(); ++i)
      three[i] = note(say(words_.troubles[i].heading), say(words_.troubles[i].text), columns_.width, 10);
    add_across(block, std::move(three));
    return block;
  }

  Block practice_heading() const {
    Block block = headed_block(type_, say("Practice"), width_);
    block.height += 1.5_mm;
    return block;
  }

  Block words_of_rings() const {
    Block block = note(say("Three rings"), entry_.layout.viewing_advice(type_.language), columns_.width);
    block.height += 1.5_mm;
    add_paragraph(block, type_.caption,
                  say("The ring marked NEAR should stand in front, and FAR lie deepest."), columns_.width);
    return block;
  }

  // Between `left` and `right`, with this share of any spare room before it.
  Block picture(PracticePicture scene, Size frame, Millimeters left, Millimeters right, double share) const {
    Block row = practice_row(scene, entry_, frame, type_);
    const double spare = (right - left).value - row_size(entry_.layout, frame).width / reduction_;
    Block block{.height = Millimeters(frame.height / reduction_ + dots_room())};
    block.drawing.place(
        std::move(row.drawing),
        Affine::translation({left.value + share * spare, kRoomForFusionDots / reduction_ - dots_room()}));
    return block;
  }

  Block side_by_side(Block words, PracticePicture scene, Size frame) const {
    Block block = picture(scene, frame, column_left(1), width_, reduction_ > 1 ? 0.5 : 1);
    const double drop = std::max(dots_room() - 1, 0.0);
    block.drawing.place(std::move(words.drawing), Affine::translation({0, -drop}));
    block.height = std::max(block.height, words.height + Millimeters(drop));
    return block;
  }

  ViewingWay way_;
  const PlateEntry& entry_;
  const Typography& type_;
  LessonWords words_;
  double reduction_;  // of the practice pictures, whose frames are measured before it
  Millimeters width_;
  ColumnGrid columns_;
};

}  // namespace

Block words_of_spiral(const PlateEntry& entry, const Typography& type, Millimeters width) {
  Block block = lesson_note(
      entry, type, type.language.say("A spiral of stars"),
      type.language.say("Follow its arms from the near side to the far. Then put the four lettered stars "
                        "in order of distance: one eye alone cannot do it."),
      width, 11);
  block.height += 1.5_mm;
  add_paragraph(block, {type.caption.fonts, {Face::serif_italic, points(8.5)}, type.palette.quiet},
                type.language.say("The answer, nearest first: {letters}.", {practice_answer()}), width);
  return block;
}

std::optional<Block> full_lesson(const PlateEntry& entry, const Typography& type, Size room) {
  const std::optional<ViewingWay> way = viewing_way(entry.layout);
  if (!way) return {};
  return LessonComposer(*way, entry, type, Millimeters(room.width)).compose(Millimeters(room.height));
}

}  // namespace stereoatlas
