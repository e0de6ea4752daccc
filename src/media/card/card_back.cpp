#include <fmt/core.h>

#include "core/lists.h"
#include "core/text/text.h"
#include "layout/frames.h"
#include "media/card/card_face.h"
#include "media/medium_for.h"
#include "media/notes/notes.h"
#include "media/page/plate_page.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr double kTableRow = 2.95;
constexpr double kTableHead = 3.9;
constexpr double kBetweenBlocks = 1.8;
constexpr double kNarrowestTable = 40;
constexpr double kWidestTable = 62;
constexpr double kNarrowestNotes = 30;

// The stars that the front names come first, then those of the key chart, then the brightest.
std::vector<Row> rows_to_list(const MountedPlate& mounted, const Picture& chart, std::size_t most) {
  const Scene& scene = mounted.plate.scene;
  std::vector<Row> rows;
  const auto add = [&](StarIndex star) {
    if (rows.size() < most && !mounted.plate.is_planet(star)) add_if_absent(rows, scene.rows[star]);
  };
  for (const Picture* picture : {&mounted.picture, &chart}) {
    for (const Label& label : picture->labeling.labels) {
      if (!label.stars.empty()) add(label.stars.front());
    }
  }
  if (rows.empty()) {
    const auto magnitudes = usual_magnitudes(mounted.plate);
    std::vector<SeenStar> stars = mounted.picture.stars;
    std::ranges::stable_sort(
        stars, {}, [&](const SeenStar& seen) { return nan_last(magnitudes[scene.rows[seen.star]]); });
    for (const SeenStar& seen : stars) add(seen.star);
  }
  std::ranges::stable_sort(rows, {}, [&](Row row) { return nan_last(scene.source.stars.dist()[row]); });
  return rows;
}

Block small_star_table(const MountedPlate& mounted, const Picture& chart, const Typography& type, Size room) {
  const StarTable& stars = mounted.plate.scene.source.stars;
  const DistanceUnit& unit = mounted.entry.plate.unit;
  const double spect = room.width - 26;
  const double mag = room.width - 9.5;
  Block table = headed_block(type, type.language.say("Star"), Millimeters(room.width));
  table.drawing.add(type.heading.line(to_upper(type.language.say("Type")), {spect, -1.6}));
  table.drawing.add(
      type.heading.line(to_upper(type.language.say("Mag|on a card")), {mag, -1.6}, Align::right));
  table.drawing.add(
      type.heading.line(to_upper(type.language.symbol(unit)), {room.width, -1.6}, Align::right));

  const auto most = static_cast<std::size_t>((room.height - kTableHead) / kTableRow);
  for (const Row row : rows_to_list(mounted, chart, most)) {
    const double y = -table.height.value - 2;
    const auto add = [&](std::string_view text, double x, Align align, double width) {
      table.drawing.add(type.note.fitted(text, {x, y}, align, Millimeters(width), kSmallestType));
    };
    add(printed_name(stars, row, mounted.entry.plate.naming, type.language), 0, Align::left, spect - 1);
    // A companion's type is the first thing to go.
    const std::string kind(stars.spect(row));
    add(type.note.width(kind).value > 10 ? kind.substr(0, kind.find('+', 1)) : kind, spect, Align::left, 10);
    if (std::isfinite(stars.mag()[row]))
      add(type.language.fixed(stars.mag()[row], 1), mag, Align::right, 6.2);
    if (const double far = stars.dist()[row] / unit.size.value; std::isfinite(far))
      add(far < 100 ? type.language.fixed(far, 1) : type.language.number(far), room.width, Align::right, 8.5);
    table.height += Millimeters(kTableRow);
  }
  return table;
}

// Each of these takes its part from the room, and leaves the rest.
void take_heading(Drawing& back, Rect& room, const MountedPlate& mounted, const Typography& type) {
  const PlateEntry& entry = mounted.entry;
  const Millimeters width(room.width());
  Block block;
  const std::string number =
      entry.furniture.page_number ? fmt::format("{}  ·  ", mounted.imprint.number) : std::string();
  if (entry.furniture.title) {
    block.drawing.add(type.title.fitted(number + title_of(entry), {0, -0.72 * type.title.style.size.value},
                                        Align::left, width, kSmallestType));
    block.height = type.title.style.size * 1.25;
  }
  const double lines = (room.height() - block.height.value) / (type.caption.style.size.value * 1.26);
  const Excerpt caption = excerpt(type.caption, entry.furniture.caption ? entry.caption : "", width,
                                  static_cast<std::size_t>(std::max(lines, 0.0)));
  add_paragraph(block, type.caption, join(caption.lines, "\n"), width);
  back.place(std::move(block.drawing), Affine::origin_at({room.left, room.top}));
  room.top -= block.height.value + 1.5 * kBetweenBlocks;
}

void take_credits(Drawing& back, Rect& room, const MountedPlate& mounted, const Typography& type) {
  const Millimeters width(room.width());
  const std::string credits = join(credits_of(mounted.plate), " · ");
  Block block;
  add_paragraph(block, type.fine_print, join(excerpt(type.fine_print, credits, width, 2).lines, "\n"), width);
  room.bottom += block.height.value;
  back.place(std::move(block.drawing), Affine::origin_at({room.left, room.bottom - 0.6}));
  room.bottom += 0.6;
}

Rect take_chart_room(Rect& room, double gutter) {
  Rect chart = room;
  if (room.width() >= room.height()) {
    chart.right = room.left + std::min(room.height(), room.width() * 0.45);
    room.left = chart.right + gutter;
  } else {
    chart.bottom = room.top - std::min(room.width(), room.height() * 0.45);
    room.top = chart.bottom - gutter;
  }
  return chart;
}

Typography type_for_back(const FontSet& fonts, const Palette& palette, Size card) {
  const double scale = std::clamp(card.shorter() / 88, 0.6, 1.4);
  Typography type(fonts, palette);
  type.title.style.size = points(14) * scale;
  type.caption.style.size = points(8.2) * std::sqrt(scale);
  type.note.style.size = points(6.2);
  type.fine_print.style.size = kSmallestType;
  return type;
}

}  // namespace

CardSide card_back(const MountedPlate& mounted, const FontSet& fonts) {
  // Dark on white whatever the front is, so that a slip between the two sides does not show at the edge.
  PlateEntry entry = mounted.entry;
  entry.layout.ground = Ground::white;
  entry.layout.color_by_depth = false;
  entry.furniture.facts = false;  // the back has a table of its own

  if (theme_of(entry) == ThemeName::night) entry.plate.style.theme = ThemeName::paper;
  const Typography type = type_for_back(fonts, page_palette(entry), size_of(mounted.card));

  // Seen from behind, the binding is at the right.
  const Rect& face = mounted.plan.face;
  const double border = std::clamp(face.size().shorter() * 0.06, 2.5, 8.0);
  Rect room = Rect{-face.right, face.bottom, -face.left, face.top}.grown(Millimeters(-border));
  CardSide side;
  if (room.size().shorter() < 15) {
    throw Error(entry.layout.location,
                fmt::format("a card of {} is too small for a printed back", size_text(face.size())),
                "Give a larger card, or 'backs: false'.");
  }

  std::optional<Picture> key_chart;
  if (entry.furniture.key_chart) {
    const Rect box = take_chart_room(room, border);
    key_chart = draw_picture(mounted.plate, key_chart_medium(entry, box.size(), fonts));
    side.drawing.place(key_chart->left, Affine::origin_at(box.center()));
    side.warnings = key_chart->warnings;
  }
  const Picture& chart = key_chart ? *key_chart : mounted.picture;
  if (entry.furniture.credits) take_credits(side.drawing, room, mounted, type);
  take_heading(side.drawing, room, mounted, type);

  Rect notes = room;
  if (room.width() >= kNarrowestTable && room.height() >= kTableHead + 2 * kTableRow) {
    const double beside = std::max(kNarrowestNotes, room.width() * 0.42);
    const bool is_beside_chart = room.width() >= kNarrowestTable + 4 + beside;
    const Size size{is_beside_chart ? std::min(kWidestTable, room.width() - 4 - beside) : room.width(),
                    room.height()};
    side.drawing.place(small_star_table(mounted, chart, type, size).drawing,
                       Affine::origin_at({room.left, room.top}));
    notes.left += size.width + 4;
  }
  if (notes.width() < kNarrowestNotes - 1e-6) return side;
  for (Block& note :
       plate_notes(entry, mounted.plate, mounted.picture, chart, type, Millimeters(notes.width()), true)) {
    if (note.height.value > notes.height()) continue;
    side.drawing.place(std::move(note.drawing), Affine::origin_at({notes.left, notes.top}));
    notes.top -= note.height.value + kBetweenBlocks;
  }
  return side;
}

}  // namespace stereoatlas
