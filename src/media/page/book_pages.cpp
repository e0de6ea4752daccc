#include "media/page/book_pages.h"

#include <algorithm>

#include "core/lists.h"
#include "core/text/text.h"
#include "drawing/shapes.h"
#include "layout/anaglyph.h"
#include "layout/frames.h"
#include "media/footer.h"
#include "media/medium_for.h"
#include "media/page/plate_page.h"
#include "media/page/rim.h"
#include "yaml/node.h"

namespace stereoatlas {
namespace {

constexpr double kBetweenPlates = 7;

// Plates stand in rows, and in two or more columns where the page is wide enough for that.
Rect cell_of(const Rect& area, std::size_t index, const LayoutOptions& layout) {
  const int count = layout.per_page;
  const double wanted_shape = layout.frames.size() > 1 ? 1.8 : 0.8;
  int columns = std::clamp(
      static_cast<int>(std::sqrt(count * area.width() / area.height() / wanted_shape) + 0.45), 1, count);
  const double least_width = row_size(layout, {layout.width.value_or(0_mm).value, 0}).width;
  while (columns > 1 &&
         (count % columns != 0 || (least_width + kBetweenPlates) * columns > area.width() + kBetweenPlates))
    --columns;
  const int rows = (count + columns - 1) / columns;
  const double across = (area.width() + kBetweenPlates) / columns;
  const double down = (area.height() + kBetweenPlates) / rows;
  const auto [row, column] = std::div(static_cast<int>(index), columns);
  const PaperPoint corner{area.left + across * column, area.top - down * row};
  return {corner.x, corner.y - down + kBetweenPlates, corner.x + across - kBetweenPlates, corner.y};
}

// A star that only the pair names is given its square on the key chart, if it shows there.
std::vector<LabeledStar> labeled_stars(const PlateEntry& entry, const PlateScene& plate,
                                       const SetPlate& set) {
  const std::vector<SeenStar>& seen = set.chart().stars;
  bool is_chart = true;
  const auto square_of = [&](StarIndex star, const Spot& label) {
    if (star == kNoStar) return is_chart ? grid_square(entry, set, label) : "";
    const auto found = std::ranges::lower_bound(seen, star, {}, &SeenStar::star);
    return found != seen.end() && found->star == star ? grid_square(entry, set, found->spot) : "";
  };
  std::vector<LabeledStar> named;
  add_labeled_stars(named, plate, set.chart(), square_of);
  is_chart = false;
  if (set.key_chart) add_labeled_stars(named, plate, set.picture, square_of);
  return named;
}

// A page with its ground, and the room that its footer leaves.
struct BookPage {
  BookPage(const PlateEntry& first, int page, const Publication& book, double most)
      : number(page),
        most_enlargement(most),
        sheet{.size = sheet_size(book.paper, first.orientation)},
        area(printable_area(book.paper, sheet.size, page)),
        body(area) {
    if (first.furniture.credits || first.furniture.page_number)
      body.bottom += kFooterHeight.value * enlargement_in(area);
    if (const Palette palette = page_palette(first); palette.dark)
      sheet.drawing.add(
          filled(rectangle(Rect{0, 0, sheet.size.width, sheet.size.height}.grown(10_mm)), palette.ground));
  }

  double enlargement_in(const Rect& room) const { return std::min(enlargement_for(room), most_enlargement); }

  Sheet with_footer(const PlateEntry& first, const std::vector<std::string>& credits, const Publication& book,
                    const Typography& type) && {
    Footer footer = first.furniture.page_number ? numbered_footer(book, first.section, number) : Footer{};
    if (first.furniture.credits) footer.credits = join(credits, "  ·  ");
    add_enlarged_footer(sheet.drawing, footer, area, type, enlargement_in(area));
    return std::move(sheet);
  }

  int number;
  double most_enlargement;
  Sheet sheet;
  Rect area, body;
};

// `facing` is the page of the key and the notes, if that is another.
void add_plate(Pages& pages, BookPage& page, const Rect& room, BookPage* facing, const PlateEntry& entry,
               std::vector<std::string>& credits, const BookSources& sources) {
  const PlateScene plate = scene_of(entry, sources);
  const double enlargement = page.enlargement_in(room);
  SetPlate set = set_plate(entry, plate, room, sources.fonts, enlargement, rim_for(entry) * enlargement,
                           facing != nullptr ? std::optional(facing->body) : std::nullopt);
  page.sheet.drawing.place(std::move(set.drawing), {});
  Sheet& titled = facing != nullptr ? facing->sheet : page.sheet;
  if (facing != nullptr) titled.drawing.place(std::move(set.facing), {});
  add_rim(titled, entry, set, Typography(sources.fonts, page_palette(entry)));
  titled.bookmarks.push_back({set.report.title});
  set.report.page = page.number;
  record_plate(pages, std::move(set.report), plate, set.picture);
  if (entry.furniture.grid_squares.value_or(false) || set.key_chart)
    pages.contents.back().named = labeled_stars(entry, plate, set);
  std::ranges::move(set.warnings, std::back_inserter(pages.warnings));
  for (const std::string& credit : credits_of(plate)) {
    add_if_absent(credits, credit);
  }
}

Pages make_book_page(std::span<const PlateEntry> plates, int number, const Publication& book,
                     const BookSources& sources, double most_enlargement) {
  const PlateEntry& first = plates.front();
  Pages pages;
  BookPage page(first, number, book, most_enlargement);
  Mistakes mistakes;
  std::vector<std::string> credits;
  for (std::size_t i = 0; i < plates.size(); ++i) {
    PlateEntry entry = plates[i];
    // Said once on a page, unless leaving it out would let the later frames grow.
    if (i > 0 && entry.layout.width && entry.layout.viewing_advice() == plates[i - 1].layout.viewing_advice())
      entry.furniture.how_to_view = false;
    mistakes.attempt([&] {
      add_plate(pages, page, cell_of(page.body, i, first.layout), nullptr, entry, credits, sources);
    });
  }
  mistakes.throw_if_any();
  pages.sheets.push_back(
      std::move(page).with_footer(first, credits, book, Typography(sources.fonts, page_palette(first))));
  return pages;
}

Pages make_spread(const PlateEntry& entry, int number, const Publication& book, const BookSources& sources,
                  double most_enlargement) {
  Pages pages;
  BookPage left(entry, number, book, most_enlargement), right(entry, number + 1, book, most_enlargement);
  std::vector<std::string> credits;
  add_plate(pages, right, right.body, &left, entry, credits, sources);
  const Typography type(sources.fonts, page_palette(entry));
  pages.sheets.push_back(std::move(left).with_footer(entry, credits, book, type));
  pages.sheets.push_back(std::move(right).with_footer(entry, {}, book, type));
  return pages;
}

// Words grow on large paper only as far as the frames leave them room, where the job gives their size.
Pages with_largest_words(std::span<const PlateEntry> plates, const Publication& book,
                         const std::function<Pages(double most_enlargement)>& make) {
  constexpr double kStep = 1.25;
  const bool is_sized = std::ranges::any_of(
      plates, [](const PlateEntry& entry) { return entry.layout.width || entry.layout.height; });
  double most =
      enlargement_for(printable_area(book.paper, sheet_size(book.paper, plates.front().orientation)));
  if (!is_sized || most == 1) return make(most);
  std::optional<Pages> smallest;
  while (most > 1) {
    try {
      return make(most);
    } catch (const Error&) {
      // A mistake that the smallest words do not mend is thrown from here, with no more tries.
      if (!smallest) smallest = make(1);
      most /= kStep;
    }
  }
  return std::move(smallest).value();
}

}  // namespace

void SpreadMount::check(const Layout& layout, const YamlNode& map) const {
  if (layout.per_page > 1)
    throw Error(map.find("spread")->location(), "a spread holds one plate", "Leave 'per_page' out.");
}

std::vector<PlateBatch> SpreadMount::batches(std::span<const PlateEntry> plates, const Publication& book,
                                             const BookSources& sources) const {
  return {{plates.first(1), 2,
           [plates, &book, &sources](int page) {
             return with_largest_words(plates.first(1), book, [&](double most) {
               return make_spread(plates.front(), page, book, sources, most);
             });
           },
           true}};
}

PlateBatch book_page_batch(std::span<const PlateEntry> plates, const Publication& book,
                           const BookSources& sources) {
  const PlateEntry& first = plates.front();
  const auto can_share = [&](const PlateEntry& other) {
    return !other.layout.mount && other.layout.per_page == first.layout.per_page &&
           other.orientation == first.orientation && page_palette(other).ground == page_palette(first).ground;
  };
  plates = plates.first(std::min(plates.size(), static_cast<std::size_t>(first.layout.per_page)));
  plates = {plates.begin(), std::ranges::find_if_not(plates, can_share)};
  return {plates, 1, [plates, &book, &sources](int page) {
            return with_largest_words(
                plates, book, [&](double most) { return make_book_page(plates, page, book, sources, most); });
          }};
}

}  // namespace stereoatlas
