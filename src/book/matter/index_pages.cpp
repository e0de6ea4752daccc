#include "book/matter/index_pages.h"

#include "core/text/letters.h"
#include "core/text/text.h"
#include "typeset/prose.h"
#include "typeset/table.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kIndexLine = 3.2_mm;
constexpr Millimeters kNarrowestIndexColumn = 84_mm;
constexpr double kBeforeSquare = 0.55, kBetweenReferences = 1.6;

// Where the fields of a line start, from the column's left edge. References run on, as in "7 D5, 58, 86".
class IndexSetter {
 public:
  IndexSetter(std::vector<IndexEntry> entries, DistanceUnit unit, Millimeters width, const Typography& type)
      : entries_(std::move(entries)),
        unit_(std::move(unit)),
        type_(type),
        width_(width.value),
        references_(0.63 * width_),
        others_(0.4 * (references_ - 2)),
        digit_(pen(Face::sans).width("0").value),
        letter_(pen(Face::sans).width("D").value) {}

  const std::vector<IndexEntry>& entries() const { return entries_; }

  // The index of the first reference on each of the entry's lines, and the count of all.
  std::vector<std::size_t> line_starts(const IndexEntry& entry) const {
    std::vector<std::size_t> starts{0};
    double x = references_;
    for (std::size_t i = 0; i < entry.references.size(); ++i) {
      const double own = width_of(entry.references[i]);
      if (i > 0 && x + own > width_) {
        starts.push_back(i);
        x = references_;
      }
      x += own + kBetweenReferences;
    }
    starts.push_back(entry.references.size());
    return starts;
  }

  void draw_head(Drawing& drawing, PaperPoint corner) const {
    const Pen italic = pen(Face::sans_italic);
    const PaperPoint start = corner - Vec2{0, 2.4};
    drawing.add(italic.line(type_.language.say("Star"), start));
    if (has_other_names_)
      drawing.add(italic.fitted(type_.language.say("Also known as"), start + Vec2{others_, 0}, Align::left,
                                others_room(), points(5)));
    drawing.add(italic.line(type_.language.symbol(unit_), start + Vec2{references_ - 3, 0}, Align::right));
    drawing.add(italic.fitted(type_.language.say("Page and square"), start + Vec2{references_, 0},
                              Align::left, Millimeters(width_ - references_), points(5)));
    drawing.add(Line{start - Vec2{0, 1.1}, start + Vec2{width_, -1.1}, {type_.palette.quiet, 0.2_mm}});
  }

  // The line that has the references from `first` to before `end`.
  void draw_line(Sheet& sheet, const IndexEntry& entry, std::size_t first, std::size_t end,
                 PaperPoint corner) const {
    const PaperPoint start = corner - Vec2{0, 2.4};
    Pen quiet = pen(Face::sans);
    quiet.color = type_.palette.quiet;
    if (first == 0) {
      draw_names(sheet.drawing, entry, start);
      sheet.drawing.add(
          pen(Face::sans).line(distance_text(entry), start + Vec2{references_ - 3, 0}, Align::right));
    }
    PaperPoint at = start + Vec2{references_, 0};
    for (std::size_t i = first; i < end; ++i) {
      const auto& [page, square] = entry.references[i];
      const std::string comma = i + 1 < entry.references.size() ? "," : "";
      const Text number = pen(Face::sans).line(std::to_string(page) + (square.empty() ? comma : ""), at);
      sheet.drawing.add(number);
      if (!square.empty())
        sheet.drawing.add(quiet.line(square + comma, at + Vec2{number.line->width.value + kBeforeSquare, 0}));
      const double own = width_of(entry.references[i]);
      sheet.links.push_back({{at.x - 0.4, corner.y - kIndexLine.value, at.x + own + 0.4, corner.y}, page});
      at.x += own + kBetweenReferences;
    }
  }

 private:
  double width_of(const IndexEntry::Reference& reference) const {
    const auto& [page, square] = reference;
    return digit_ * static_cast<double>(std::to_string(page).size()) +
           (square.empty() ? 0 : kBeforeSquare + letter_ + digit_ * static_cast<double>(square.size() - 1));
  }

  Pen pen(Face face) const {
    Pen own = table_pen(type_, face);
    own.style.size = points(6.6);
    return own;
  }
  void draw_names(Drawing& drawing, const IndexEntry& entry, PaperPoint start) const {
    const Pen bold = pen(Face::sans_bold);
    Pen quiet = pen(Face::sans);
    quiet.color = type_.palette.quiet;
    std::string_view others = entry.other_names;
    if (quiet.width(others) > others_room()) others = others.substr(0, others.find(", "));
    Millimeters room(others_ - 1);
    const Millimeters both = room + others_room();
    // A translated name may be twice as long as the English, and the longer of the two then takes from the
    // other.
    if (type_.language.rules() != nullptr || !has_other_names_) {
      const Millimeters own = bold.width(entry.name), other = quiet.width(others);
      room = own + other > both ? both * (own / (own + other)) : std::clamp(room, own, both - other);
    }
    const Millimeters added = room - Millimeters(others_ - 1);
    drawing.add(bold.fitted(entry.name, start, Align::left, room, points(5)));
    drawing.add(quiet.fitted(others, start + Vec2{others_ + added.value, 0}, Align::left,
                             others_room() - added, points(5)));
  }

  Millimeters others_room() const { return Millimeters(references_ - 10.5 - others_); }

  std::string distance_text(const IndexEntry& entry) const {
    const double amount = entry.distance / unit_.size;
    if (!std::isfinite(amount)) return "";
    return amount >= 99.95 || amount < 1 ? type_.language.number(amount)
                                         : type_.language.fixed(amount, amount < 9.995 ? 2 : 1);
  }

  std::vector<IndexEntry> entries_;
  bool has_other_names_ =
      std::ranges::any_of(entries_, [](const IndexEntry& one) { return !one.other_names.empty(); });
  DistanceUnit unit_;
  Typography type_;
  double width_, references_, others_, digit_, letter_;
};

// A letter, such as "Ñ" or the Czech "Ch", and not a heading in words.
bool is_initial(std::string_view group) { return terminal_width(group) <= 2; }

Strip group_heading(const std::string& group, const Typography& type) {
  Pen pen = subheading_pen(type);
  pen.style.size = points(is_initial(group) ? 10.5 : 8.5);
  return {pen.style.size + 0.8_mm,
          [pen, group](Sheet& sheet, PaperPoint corner) {
            sheet.drawing.add(pen.line(group, corner - Vec2{0, 0.95 * pen.style.size.value}));
          },
          true};
}

// The lines are set a little closer if that saves a page.
Passage without_stub(Passage passage, Size room) {
  const int pages = Flow({passage}, room).page_count();
  for (const double share : {0.97, 0.94, 0.91}) {
    Passage closer = passage;
    for (Strip& strip : closer.strips) strip.height = strip.height * share;
    if (Flow({closer}, room).page_count() < pages) return closer;
  }
  return passage;
}

}  // namespace

Passage set_index(const std::string& title, std::vector<IndexEntry> entries, const DistanceUnit& unit,
                  const PlainPage& plain) {
  std::string caption =
      plain.type.language.say("Where the plates name each star, and its distance from the Sun.");
  if (std::ranges::any_of(entries, [](const IndexEntry& entry) { return !is_initial(entry.group); }))
    caption +=
        " " + plain.type.language.say(
                  "Stars that go by a Greek letter or a number come last, under their constellations.");
  Passage passage =
      titled_passage(title, entries.empty() ? plain.type.language.say("The plates name no star.") : caption,
                     plain.type, plain.width());
  passage.columns = ColumnGrid::fitting(plain.width(), kNarrowestIndexColumn);
  const auto setter = share(IndexSetter(std::move(entries), unit, passage.columns.width, plain.type));
  passage.column_head = {
      4.2_mm, [setter](Sheet& sheet, PaperPoint corner) { setter->draw_head(sheet.drawing, corner); }};
  std::string_view group;
  for (const IndexEntry& entry : setter->entries()) {
    if (std::exchange(group, entry.group) != entry.group) {
      passage.strips.push_back({1.3_mm});
      passage.strips.push_back(group_heading(entry.group, plain.type));
    }
    const std::vector<std::size_t> starts = setter->line_starts(entry);
    for (std::size_t line = 1; line < starts.size(); ++line) {
      passage.strips.push_back(
          {kIndexLine,
           [setter, &entry, first = starts[line - 1], end = starts[line]](Sheet& sheet, PaperPoint corner) {
             setter->draw_line(sheet, entry, first, end, corner);
           },
           line + 1 < starts.size()});
    }
  }
  return without_stub(std::move(passage), plain.room());
}

}  // namespace stereoatlas
