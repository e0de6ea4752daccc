#include "media/page/plate_page.h"

#include <fmt/format.h>

#include "core/text/text.h"
#include "layout/frames.h"
#include "media/medium_for.h"
#include "media/notes/chief_stars.h"
#include "media/notes/notes.h"
#include "media/notes/plate_facts.h"
#include "media/page/frame_row.h"
#include "media/page/page_plan.h"
#include "media/page/placed_notes.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr double kLargestHandHeld = 260;  // the side of a square of its area
// A plate that shares its page has a key chart only if its share is clearly more than half of A4.
constexpr double kLeastAreaForKey = 30'000;
constexpr double kLargestBlankFoot = 0.09;  // of the height
constexpr Millimeters kLongestCaptionLine = 192_mm;

// The width at which a short text takes no more lines than in `room`, and leaves no stray word on the last.
Millimeters balanced_width(const Pen& pen, std::string_view text, Millimeters room) {
  const std::size_t lines = pen.wrap(text, room).size();
  const Millimeters even = pen.width(text) / static_cast<double>(lines) + pen.style.size * 4;
  return lines > 1 && even < room && pen.wrap(text, even).size() == lines ? even : room;
}

Block heading_of(const PlateEntry& entry, Typography type, const Rect& area) {
  // A small page, or a share of one, takes smaller type.
  const double scale =
      std::clamp(std::sqrt(area.width() * area.height()) / 200, 0.66, 1.5 * type.enlargement);
  type.title.style.size = type.title.style.size * scale;
  type.caption.style.size =
      type.caption.style.size *
      (type.enlargement > 1 ? std::max(std::sqrt(scale), type.enlargement) : std::sqrt(scale));
  Block block;
  if (entry.furniture.title) add_paragraph(block, type.title, title_of(entry), Millimeters(area.width()));
  if (entry.furniture.caption && !entry.caption.empty()) {
    const Millimeters room =
        std::min(Millimeters(area.width()), kLongestCaptionLine * std::max(1.0, area.width() / 210));
    add_paragraph(block, type.caption, entry.caption, balanced_width(type.caption, entry.caption, room));
  }
  if (block.height > Millimeters()) block.height += 3.5_mm * scale;
  return block;
}

Sizer with_rim(const Sizer& sizer, Millimeters rim) {
  if (!sizer) return {};
  return [sizer, both = 2 * rim.value](Size room) {
    const Size size = sizer({room.width - both, room.height - both});
    return size.shorter() < 5 ? size : Size{size.width + both, size.height + both};
  };
}

// The rim goes around the key chart, or with none around the frames, unless those would then not fit.
std::optional<PagePlan> plan_with_rim(const Rect& body, PageContent content, Millimeters rim,
                                      std::optional<Rect>& rimmed) {
  rimmed.reset();
  if (rim <= Millimeters()) return plan_page(body, content);
  content.key_chart = with_rim(content.key_chart, rim);
  std::optional<PagePlan> plan = content.key_chart ? plan_page(body, content) : std::nullopt;
  if (plan && plan->key_chart) {
    rimmed = plan->key_chart = plan->key_chart->grown(-rim);
    return plan;
  }
  content.key_chart = {};
  const Sizer bare = std::exchange(content.picture, with_rim(content.picture, rim));
  if ((plan = plan_page(body, content))) {
    rimmed = plan->picture = plan->picture.grown(-rim);
    return plan;
  }
  content.picture = bare;
  return plan_page(body, content);
}

// A picture that is larger than a book's is read from farther away.
Medium for_reading_distance(Medium medium) {
  const Rect& box = medium.frame.box();
  medium.symbol_scale *=
      std::max(1.0, std::pow(std::sqrt(box.width() * box.height()) / kLargestHandHeld, 0.8));
  return medium;
}

// On a spread it stands above the stereo picture, in the room that the title takes on the other page. Nothing
// if it does not fit there.
std::optional<Block> advice_above(const PlateEntry& entry, const Typography& type, Size room) {
  if (!entry.furniture.how_to_view || entry.layout.how_to_view.empty()) return {};
  Pen pen = type.caption;
  pen.style = {Face::serif_italic, pen.style.size * type.enlargement};
  Block block;
  add_paragraph(block, pen, entry.layout.viewing_advice(type.language), Millimeters(room.width));
  block.height += 2_mm * type.enlargement;
  return block.height.value <= room.height ? std::optional(std::move(block)) : std::nullopt;
}

[[noreturn]] void refuse_long_heading(const PlateEntry& entry, Millimeters height) {
  // A title's letters take about four times the room.
  const bool is_title = 4 * entry.title.size() > entry.caption.size();
  throw Error(
      entry.plate.location,
      fmt::format(
          "the {} '{}' is so long that the heading takes {:.0f} mm, and leaves no room for the picture",
          is_title ? "title" : "caption", is_title ? entry.title : entry.caption, height.value),
      "Shorten it. Long words belong on a 'text' page, in 'front' or 'back'.");
}

[[noreturn]] void refuse_misfit(const PlateEntry& entry, Size needed, const Rect& area) {
  throw Error(entry.layout.location.file ? entry.layout.location : entry.plate.location,
              needed.shorter() < 5
                  ? fmt::format("the page has only {} left for the picture", size_text(area.size()))
                  : fmt::format("the layout needs {}, but the page has {} for it", size_text(needed),
                                size_text(area.size())),
              "Use larger paper, the other orientation, a smaller margin, fewer plates on a page, or smaller "
              "frames.");
}

}  // namespace

std::string title_of(const PlateEntry& entry) {
  return entry.title.empty() ? entry.plate.view->title(entry.plate) : entry.title;
}

PlateReport report_on(const PlateEntry& entry, const Picture& picture) {
  return {.title = title_of(entry),
          .stars = picture.stars.size() + picture.undrawn.size(),
          .links = picture.links.size(),
          .labels_placed = picture.labeling.placed,
          .labels_dropped = picture.labeling.dropped,
          .parallax_near = picture.parallax.front,
          .parallax_far = picture.parallax.back,
          .parallax_vertical = picture.parallax.vertical};
}

FrameReport report_on(FrameEye eye, PaperPoint center, Size size, Angle rotation) {
  return {std::string(name_of(eye)), center, size, rotation};
}

double enlargement_for(const Rect& area) {
  return std::max(1.0, std::sqrt(area.width() * area.height()) / (kLargestHandHeld - 20));
}

SetPlate set_plate(const PlateEntry& entry, const PlateScene& plate, const Rect& area, const FontSet& fonts,
                   double enlargement, Millimeters rim, std::optional<Rect> facing) {
  Typography type(fonts, page_palette(entry));
  type.enlargement = enlargement;

  const Rect& titled = facing.value_or(area);
  Block heading = heading_of(entry, type, titled);
  const Rect body{titled.left, titled.bottom, titled.right, titled.top - heading.height.value};

  std::optional<Block> advice =
      facing ? advice_above(entry, type, {area.width(), heading.height.value}) : std::nullopt;
  const bool notes_advice = !advice;

  const FrameShapes shapes(entry, plate, area.size());
  const FrameRow row(entry, plate, shapes, type.enlargement);
  const Sizer row_sizer = [&](Size room) { return row.size_in(room); };
  PageContent content{
      .picture = facing ? Sizer() : row_sizer,
      .frame_count = entry.layout.frames.size(),
      .scene_aspect = shapes.scene_aspect(),
      .has_exact_shape = shapes.is_exact(),
      .picture_may_grow = shapes.may_grow() && !entry.layout.height,
      .chart_may_grow = shapes.may_grow(),
      .is_alone = entry.layout.per_page == 1,
      .note_heights = expected_note_heights(entry, notes_advice),
      .list_height =
          entry.furniture.facts
              ? chief_list_height(plate, key_chart_medium(entry, shapes.largest({}, area.size()), fonts),
                                  type.enlargement) *
                    type.enlargement
              : 0,
      .enlargement = type.enlargement};
  for (double& height : content.note_heights) height *= type.enlargement;
  const bool has_room_for_key = entry.layout.per_page == 1 || area.width() * area.height() > kLeastAreaForKey;
  if (facing || (shapes.has_key_chart() && has_room_for_key))
    content.key_chart = [&](Size room) { return shapes.largest({}, room); };

  // The stereo picture of a spread starts level with the key, and has the list below it.
  std::optional<PagePlan> own_page;
  const double list_height = content.list_height;
  if (facing) {
    const Rect room{area.left, area.bottom, area.right, body.top};
    own_page = plan_page(room, {.picture = row_sizer,
                                .frame_count = content.frame_count,
                                .scene_aspect = content.scene_aspect,
                                .list_height = std::exchange(content.list_height, 0),
                                .enlargement = type.enlargement});
    if (!own_page) refuse_misfit(entry, row.size_in(room.size()), room);
  }

  // The notes depend on the pictures, whose size depends on the notes. A second round is rarely needed.
  for (bool is_first_round = true;; is_first_round = false) {
    std::optional<Rect> rimmed;
    std::optional<PagePlan> plan = plan_with_rim(body, content, rim, rimmed);
    if (plan && own_page) plan->picture = own_page->picture;
    if (!plan && heading.height.value > titled.height() / 4) refuse_long_heading(entry, heading.height);
    if (!plan) refuse_misfit(entry, row.size_in(body.size()), body);

    const Medium medium = for_reading_distance(medium_for(entry, row.frame_in(plan->picture), fonts));
    SetPlate set{.picture = draw_picture(plate, medium), .enlargement = type.enlargement, .rimmed = rimmed};
    if (plan->key_chart)
      set.key_chart =
          draw_picture(plate, for_reading_distance(key_chart_medium(entry, plan->key_chart->size(), fonts)));
    SetNotes notes = set_notes(entry, plate, set, type, plan->columns, notes_advice);
    const NoteFlow flow = flow_notes(notes.heights, content.list_height, plan->columns, type.enlargement);
    const bool all_were_to_fit =
        fill_columns(content.note_heights, 0, plan->columns, type.enlargement).corners.size() ==
        content.note_heights.size();
    // Room was kept for notes which the plate turns out not to need, and no list takes it.
    const bool has_fewer_notes = notes.blocks.size() < content.note_heights.size();
    const bool leaves_room =
        has_fewer_notes && !facing && !notes.blocks.empty() &&
        ((entry.furniture.facts && content.list_height == 0) ||
         lowest_edge(*plan, flow, notes.heights) - body.bottom > kLargestBlankFoot * body.height());
    if (is_first_round && (leaves_room || ((all_were_to_fit || has_fewer_notes) &&
                                           flow.corners.size() < notes.blocks.size()))) {
      content.note_heights = notes.heights;
      continue;
    }

    set.report = report_on(entry, set.picture);
    set.warnings = plate.warnings;
    set.warnings.insert(set.warnings.end(), set.picture.warnings.begin(), set.picture.warnings.end());
    warn_of_missing_letters(set.warnings, heading.drawing, entry.plate.location);
    Drawing& words = facing ? set.facing : set.drawing;
    words.add(Layer{"Title"});
    words.place(std::move(heading.drawing), Affine::origin_at({titled.left, titled.top}));
    words.add(Layer{});
    row.mount(set, plan->picture, medium);
    if (set.key_chart) {
      set.chart_frame = *plan->key_chart;
      words.add(Layer{"Key chart"});
      words.place(set.key_chart->left, Affine::origin_at(set.chart_frame.center()));
      set.warnings.insert(set.warnings.end(), set.key_chart->warnings.begin(), set.key_chart->warnings.end());
    }
    words.add(Layer{"Notes"});
    NoteFlow beside = own_page ? flow_notes({}, list_height, own_page->columns, type.enlargement) : flow;
    const std::vector<Inset> insets =
        insets_for(shapes.may_have_insets() ? list_height : 0, beside, set,
                   Rect::around(set.report.frames[0].center, set.report.frames[0].size), area);
    if (own_page) place_notes(words, std::exchange(notes, {}), flow, {}, plate, set, type);
    if (!insets.empty()) beside = flow_notes(notes.heights, 0, plan->columns, type.enlargement);
    place_notes(set.drawing, std::move(notes), beside, insets, plate, set, type);
    if (advice)
      set.drawing.place(std::move(advice->drawing),
                        Affine::origin_at({area.left, body.top + advice->height.value}));
    return set;
  }
}

}  // namespace stereoatlas
