#include "media/card/card_sheets.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "layout/frames.h"
#include "layout/printer_marks.h"
#include "media/card/card_face.h"
#include "media/medium_for.h"
#include "media/plate_batch.h"

namespace stereoatlas {
namespace {

// Consecutive cards of a set that share a sheet.
struct CardSheet {
  std::span<const PlateEntry> plates;
  CardOptions card;
  Imposition imposition;
  int first_number = 1;

  // Cards of one set may differ in color.
  const CardOptions& card_of(std::size_t index) const { return *mount_options<CardMount>(plates[index]); }
};

// All the mounts come before any picture, since a card's bleed may run under its neighbor.
void add_mounts(Sheet& sheet, const CardSheet& cards) {
  const Piece& piece = cards.imposition.piece;
  for (const Millimeters reach : {piece.bleed, std::min(piece.bleed, piece.spacing / 2)}) {
    for (std::size_t i = 0; i < cards.plates.size(); ++i) {
      const Color color = mount_color(cards.plates[i], cards.card_of(i));
      sheet.drawing.add(filled(rectangle(cards.imposition.box_of(i).grown(reach)), color));
    }
    if (piece.spacing == 0_mm || piece.spacing >= 2 * piece.bleed) break;
  }
}

std::string words_for_printer(const CardSheet& cards, bool is_back, const Language& language) {
  const int last = cards.first_number + static_cast<int>(cards.plates.size()) - 1;
  const std::string which = last == cards.first_number
                                ? language.say("Card {number}", {last})
                                : language.say("Cards {first}–{last}", {cards.first_number, last});
  const std::string_view how = !cards.card.backs ? phrase("Print at 100%")
                               : cards.card.flip == FlipEdge::long_edge
                                   ? phrase("Print at 100%, on both sides, flipped on the long edge")
                                   : phrase("Print at 100%, on both sides, flipped on the short edge");
  return join(
      {is_back ? language.say("{cards}, backs", {which}) : which, language.say(how),
       is_back ? language.say("Cut from the front.") : cards.plates.front().layout.viewing_advice(language)},
      "  ·  ");
}

void add_card(Pages& pages, const CardSheet& cards, std::size_t index, int page, const Publication& book,
              const BookSources& sources) {
  const PlateEntry& entry = cards.plates[index];
  const CardOptions& card = cards.card_of(index);
  const PlateScene plate = scene_of(entry, sources);
  const CardPlan plan = plan_card(card, entry.layout, plate.aspect(card.height > card.width));
  const Picture picture = draw_picture(plate, medium_for(entry, plan.frame, sources.fonts));
  const MountedPlate mounted{entry,   card, plate,
                             picture, plan, {book.title, cards.first_number + static_cast<int>(index)}};
  PlateReport& report = record_plate(pages, entry, page, plate, picture);

  const Affine& sheet_from_card = cards.imposition.sheet_from_piece[index];
  CardSide front = card_front(mounted, sources.fonts);
  pages.warn(front.warnings);
  place_piece(pages.sheets.front(), sheet_from_card, std::move(front.drawing),
              std::array{rectangle(Rect::around({}, size_of(card)), card.corner)});
  if (card.backs) {
    CardSide back = card_back(mounted, sources.fonts);
    pages.warn(back.warnings);
    place_piece(pages.sheets.back(), cards.imposition.reverse_side(card.flip).sheet_from_piece[index],
                std::move(back.drawing), {});
  }

  for (std::size_t i = 0; i < entry.layout.frames.size(); ++i) {
    const PaperPoint center = plan.row.center() + frame_offset(entry.layout, plan.frame, i);
    report.frames.push_back(report_on(entry.layout.frames[i], sheet_from_card * center, plan.frame,
                                      rotation_of(sheet_from_card)));
  }
  pages.sheets.front().bookmarks.push_back({report.title});
}

Pages make_card_sheet(const CardSheet& cards, int page, const Publication& book, const BookSources& sources) {
  Pages pages;
  std::vector<Imposition> sides{cards.imposition};
  if (cards.card.backs) sides.push_back(cards.imposition.reverse_side(cards.card.flip));
  for (const Imposition& side : sides) {
    const bool is_back = !pages.sheets.empty();
    Sheet& sheet = pages.sheets.emplace_back(side.blank_sheet());
    sheet.precision = 0.005_mm;
    if (!cards.card.own_page)
      add_printer_marks(sheet, side, words_for_printer(cards, is_back, book.language), sources.fonts);
  }
  add_mounts(pages.sheets.front(), cards);

  Mistakes mistakes;
  for (std::size_t i = 0; i < cards.plates.size(); ++i)
    mistakes.attempt([&] { add_card(pages, cards, i, page, book, sources); });
  mistakes.throw_if_any();
  return pages;
}

bool is_same_card(const CardOptions& one, CardOptions other) {
  other.color = one.color;
  return one == other;
}

Imposition impose_cards(std::span<const PlateEntry> set, const CardOptions& card, const PaperOptions& paper) {
  const PlateEntry& first = set.front();
  const bool is_one_color = std::ranges::all_of(set, [&](const PlateEntry& entry) {
    return mount_color(entry, *mount_options<CardMount>(entry)) == mount_color(first, card);
  });
  const Piece piece{size_of(card), card.bleed, card.spacing.value_or(is_one_color ? 0_mm : 2 * card.bleed)};
  Imposition imposition = card.own_page ? impose_alone(piece) : impose(piece, paper, first.orientation);
  if (imposition.sheet_from_piece.empty()) {
    refuse_large_piece(imposition, paper, "card", ", or make each card a page with 'card: {own_page: true}'",
                       first.layout.location);
  }
  return imposition;
}

}  // namespace

void CardMount::check(const Layout& layout, const YamlNode& /*map*/) const { plan_card(options, layout); }

std::vector<PlateBatch> CardMount::batches(std::span<const PlateEntry> plates, const Publication& book,
                                           const BookSources& sources) const {
  const CardOptions& card = options;
  const auto is_in_set = [&](const PlateEntry& entry) {
    const CardOptions* own = mount_options<CardMount>(entry);
    return own != nullptr && is_same_card(card, *own) && entry.orientation == plates.front().orientation;
  };
  const std::span<const PlateEntry> set(plates.begin(), std::ranges::find_if_not(plates, is_in_set));
  const Imposition full = impose_cards(set, card, book.paper);

  std::vector<PlateBatch> batches;
  for (std::size_t done = 0; done < set.size(); done += full.sheet_from_piece.size()) {
    const Imposition used = full.first(set.size() - done);
    const CardSheet cards{set.subspan(done, used.sheet_from_piece.size()), card, used,
                          card.first_number + static_cast<int>(done)};
    batches.push_back({cards.plates, card.backs ? 2 : 1, [cards, &book, &sources](int page) {
                         return make_card_sheet(cards, page, book, sources);
                       }});
  }
  return batches;
}

}  // namespace stereoatlas
