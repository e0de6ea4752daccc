#include "book/matter/how_to_view.h"

#include <array>
#include <set>

#include "book/matter/lesson_page.h"
#include "book/matter/practice_pictures.h"
#include "book/matter/viewing_way.h"
#include "layout/frames.h"
#include "media/mount.h"
#include "typeset/prose.h"

namespace stereoatlas {
namespace {

constexpr Size kPracticeFrame{55, 44};
constexpr Millimeters kNarrowestLesson = 48_mm;
constexpr Size kTightestLesson{165, 205};

struct Lesson {
  std::string_view name, hint;
};

Lesson lesson_for(const LayoutOptions& layout) {
  if (layout.color_by_depth)
    return {phrase("ChromaDepth glasses"), phrase("Red comes forward and blue falls back.")};
  if (layout.glasses) {
    return {phrase("Colored glasses"), phrase("Give your eyes a few seconds, in good light. If near and far "
                                              "change places, turn the glasses round.")};
  }
  if (layout.frames.size() > 2)
    return {phrase("Either way"),
            phrase("Of the pictures that you then see, use the one in which NEAR is nearest.")};
  if (layout.frames.front() == FrameEye::right) {
    return {phrase("Cross-eyed viewing"), phrase("It helps to look at a fingertip halfway to the page, and "
                                                 "to move it until the dots behind it meet.")};
  }
  return {phrase("Parallel viewing"), phrase("It helps to start with the page at your nose and draw it "
                                             "slowly away, or to stand a card between the two pictures.")};
}

// How much of the page each way of viewing gets.
struct PracticeSize {
  double height = kPracticeFrame.height;  // of a frame
  bool has_spiral = false;
};

// The largest first. The last may take more pages than the others.
constexpr std::array<PracticeSize, 9> kPracticeSizes{
    {{56, true}, {50, true}, {44, true}, {40, true}, {62}, {56}, {50}, {44}, {36}}};

// Nothing for a layout that needs a viewer or a screen, or that is too wide.
std::optional<Block> small_practice(const PlateEntry& entry, PracticeSize size, Millimeters room,
                                    const Typography& type, Millimeters& width) {
  const Layout& layout = entry.layout;
  if ((layout.mount && !layout.mount->is_page()) || !layout.techniques.empty()) return {};
  const Size pair = row_size({.frames = {FrameEye::left, FrameEye::right}}, kPracticeFrame);
  const double usual = layout.frames.size() > 1 ? kPracticeFrame.width : pair.width;
  const double reduction = practice_reduction(entry, type);
  const double most = largest_frame(layout, {room.value * reduction, kPracticeFrame.height}).width;
  const Size frame{layout.width ? layout.width->value : std::min(usual, most),
                   size.height * std::sqrt(reduction)};
  width = Millimeters(row_size(layout, frame).width / reduction);
  if (width > room || frame.width < 30) return {};

  Block block = practice_row(practice_rings, entry, frame, type);
  if (size.has_spiral) {
    Block spiral = practice_row(practice_spiral, entry, frame, type);
    block.drawing.place(std::move(spiral.drawing), Affine::translation({0, -block.height.value - 2}));
    block.height += spiral.height + 2_mm;
  }
  return block;
}

// The words stand beside the picture if there is room, and else above it.
Block lesson_block(const PlateEntry& entry, PracticeSize size, const Typography& type, Millimeters room,
                   bool& has_practice) {
  Millimeters width;
  std::optional<Block> practice = small_practice(entry, size, room, type, width);
  has_practice = has_practice || practice;
  const bool is_beside = practice && room - width - 7_mm >= kNarrowestLesson;
  const Millimeters measure = std::min(is_beside ? room - width - 7_mm : room, 142_mm);
  const Lesson lesson = lesson_for(entry.layout);
  Block block{.height = is_beside ? 3_mm : 0_mm};
  add_paragraph(block, subheading_pen(type),
                type.language.translated(practice ? lesson.name : entry.layout.description), measure);
  block.height += 1_mm;
  add_paragraph(block, type.caption, entry.layout.viewing_advice(type.language), measure);
  if (!practice) return block;
  block.height += 1.5_mm;
  add_paragraph(block, type.caption, type.language.say(lesson.hint), measure);
  if (size.has_spiral) {
    if (is_beside) block.height = std::max(block.height, practice->height / 2);
    block.height += 3_mm;
    Block words = words_of_spiral(entry, type, measure);
    block.drawing.place(std::move(words.drawing), Affine::translation({0, -block.height.value}));
    block.height += words.height;
  }
  const Vec2 corner =
      is_beside ? Vec2{(room - width).value, 0} : Vec2{(room - width).value / 2, -block.height.value - 2};
  block.drawing.place(std::move(practice->drawing), Affine::translation(corner));
  block.height = std::max(block.height, practice->height - Millimeters(corner.y));
  return block;
}

std::string_view first_words() {
  return phrase(
      "Each of your eyes sees the stars from a slightly different place, and the difference is what "
      "you feel as depth. Give it a few minutes the first time, and rest if your eyes tire.");
}

Passage opening_of(const HowToViewPage& page, std::string_view usual, const Typography& type,
                   Millimeters width) {
  Passage passage = set_prose(page.title.value_or(type.language.say("How to see the depth")),
                              page.text.empty() ? type.language.say(usual) : page.text, type, width);
  passage.columns = {1, width};
  return passage;
}

std::optional<Passage> whole_page(const HowToViewPage& page, const PlateEntry& typical,
                                  const Typography& type, Size room) {
  Passage passage = opening_of(page, first_words(), type, Millimeters(room.width));
  passage.strips.push_back({2_mm});
  // A hair is left over, so that rounding cannot push the lesson to the next page.
  double left = room.height - passage.opening.height.value - 0.01;
  for (const Strip& strip : passage.strips) left -= strip.height.value;
  std::optional<Block> lesson = full_lesson(typical, type, {room.width, left});
  if (!lesson) return std::nullopt;
  passage.strips.push_back(strip_of(std::move(*lesson)));
  return passage;
}

Passage short_page(const HowToViewPage& page, std::span<const PlateEntry> plates, PracticeSize size,
                   const Typography& type, Millimeters width) {
  std::vector<Strip> lessons;
  std::set<std::string> taught;
  bool has_practice = false;
  for (const PlateEntry& entry : plates) {
    if (!needs_lesson(entry.layout) || !taught.insert(entry.layout.viewing_advice()).second) continue;
    lessons.push_back({.height = 6_mm, .give = 8_mm});
    lessons.push_back(strip_of(lesson_block(entry, size, type, width, has_practice)));
  }
  Passage passage = opening_of(
      page,
      lessons.empty() ? phrase("The plates of this book are flat, and need no practice.")
      : !has_practice
          ? first_words()
          : phrase("Each of your eyes sees the stars from a slightly different place, and the difference is "
                   "what you feel as depth. Practice here until the ring marked NEAR stands in front and FAR "
                   "lies deepest. Keep the page flat and your head level, and rest if your eyes tire."),
      type, width);
  passage.strips.insert(passage.strips.end(), lessons.begin(), lessons.end());
  return passage;
}

// With the largest practice pictures that take no more pages than the smallest.
Passage short_pages(const HowToViewPage& page, std::span<const PlateEntry> plates, const PlainPage& plain) {
  const auto pages_of = [&](const Passage& passage) { return Flow({passage}, plain.room()).page_count(); };
  Passage smallest = short_page(page, plates, kPracticeSizes.back(), plain.type, plain.width());
  const int fewest = pages_of(smallest);
  for (const PracticeSize size : std::span(kPracticeSizes).first(kPracticeSizes.size() - 1)) {
    if (Passage passage = short_page(page, plates, size, plain.type, plain.width());
        pages_of(passage) <= fewest)
      return passage;
  }
  return smallest;
}

}  // namespace

std::vector<BookPart> how_to_view_parts(const HowToViewPage& page, std::span<const PlateEntry> plates,
                                        PlainPage plain) {
  const double usual = plain.enlargement;
  const auto enlarge = [&](double times) { plain.enlargement = plain.type.enlargement = times; };
  const auto flowed = [&](Passage passage) {
    plain.type.enlargement = 1;
    return flowed_parts({std::move(passage)}, plain, Heading::Kind::matter);
  };
  // On a poster the whole lesson is made as large as fits.
  const PlateEntry* typical = typical_stereo_plate(plates);
  const Size body = plain.body().size();
  enlarge(usual > 1 ? std::max(1.0, std::min(body.width / kTightestLesson.width,
                                             body.height / kTightestLesson.height))
                    : 1);
  for (; typical != nullptr; enlarge(std::max(1.0, 0.96 * plain.enlargement))) {
    if (std::optional<Passage> passage = whole_page(page, *typical, plain.type, plain.room()))
      return flowed(std::move(*passage));
    if (plain.enlargement == 1) break;
  }
  enlarge(usual);
  return flowed(short_pages(page, plates, plain));
}

}  // namespace stereoatlas
