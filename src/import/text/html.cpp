// The tables of a web page, laid out as the HTML standard's "forming a table" does.
#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "import/cells/heading_rows.h"
#include "import/cells/other_readers.h"
#include "import/text/html_styles.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kDeepestHtmlTable = 64;
constexpr double kWidestHtmlCell = 1000;  // both are the standard's
constexpr double kTallestHtmlCell = 65534;

struct OpenHtmlTable {
  SpanningRows rows;
  TableHeader header;
  std::size_t order;
  ShownText text = {};                                    // of a cell or the caption
  OpenElements within = {};                               // the same
  std::size_t column = 0, columns = 0, rows_spanned = 1;  // no columns outside a cell that is shown
  long line = 1;
  bool in_row = false, in_caption = false, group_hidden = false, row_hidden = false;
  std::size_t hidden_rows = 0;
  long first_hidden_line = 0;
};

class HtmlPage {
 public:
  HtmlPage(MemoryBudget& budget, const CatalogOptions& options) : budget_(budget), options_(options) {}

  void add(const HtmlPiece& piece) {
    if (piece.tag == "table") return open_table(piece);
    if (!open_.empty() && add_structure(piece)) return;
    if (!piece.tag.empty()) elements().follow(piece, classes_);
    if (piece.tag == "style") {
      if (piece.attribute("media") != "print") classes_.add_sheet(piece.sheet);
    } else if (piece.tag == "pre" || piece.tag == "/pre") {
      if (preformatted_) *preformatted_ += '\n';  // or its last line would seem cut off
      close_preformatted();
      if (piece.tag == "pre") preformatted_.emplace(static_cast<std::size_t>(piece.line - 1), '\n');
    } else if (preformatted_) {
      if (!open_.empty() && elements().setting() == TextSetting::absent) return;
      if (piece.tag.empty()) budget_.spend(piece.text.size());
      *preformatted_ += piece.tag.empty() ? piece.text : piece.tag == "br" ? "\n" : "";
    } else if (!open_.empty()) {
      add_to_cell(piece);
    }
  }

  std::vector<GridTable> finish() {
    close_preformatted();
    if (!open_.empty() && open_.back().rows.grid.size() > 0)
      open_.back().rows.grid.add_flaw(open_.back().line, "the page ends within a table", true);
    while (!open_.empty()) close_table();
    std::ranges::stable_sort(found_, {}, &std::pair<std::size_t, GridTable>::first);
    std::vector<GridTable> tables;
    for (auto& [order, table] : found_) tables.push_back(std::move(table));
    reveal_if_only_stars(tables, options_);
    return tables;
  }

 private:
  OpenElements& elements() { return open_.empty() ? outside_ : open_.back().within; }

  void open_table(const HtmlPiece& piece) {
    if (open_.size() == kDeepestHtmlTable)
      throw Error({budget_.file.file, piece.line}, "tables are nested more than 64 deep",
                  "Copy the table of stars into a spreadsheet.");
    const bool hidden = elements().setting() == TextSetting::absent ||
                        classes_.setting_of(piece) == TextSetting::absent ||
                        (!open_.empty() && (open_.back().header.hidden || open_.back().row_hidden));
    open_.push_back(
        {SpanningRows(budget_),
         {.format = "HTML table", .name = piece.attribute("id"), .first_line = 1, .hidden = hidden},
         ++count_});
  }

  void close_table() {
    end_row();
    OpenHtmlTable& open = open_.back();
    if (open.hidden_rows > 0)
      open.header.warnings.push_back(
          {{budget_.file.file, open.first_hidden_line},
           "the page hides " + count_of(open.hidden_rows, "row") +
               " of this table, and only the others are read",
           "If they are stars, show all rows in the browser before you save the page."});
    if (std::optional<GridTable> table = headed_table(std::move(open.rows.grid), open.header, options_))
      found_.emplace_back(open.order, *std::move(table));
    open_.pop_back();
  }

  void close_preformatted() {
    if (!preformatted_) return;
    budget_.spend(preformatted_->size());
    for (GridTable& table : aligned_tables(*preformatted_, budget_, options_))
      found_.emplace_back(++count_, std::move(table));
    preformatted_.reset();
  }

  // End tags may be left out, so each of these also ends what cannot hold it.
  bool add_structure(const HtmlPiece& piece) {
    OpenHtmlTable& table = open_.back();
    const std::string& tag = piece.tag;
    if (tag == "td" || tag == "th") {
      end_cell();
      if (!std::exchange(table.in_row, true)) table.line = piece.line;
      if (table.row_hidden || is_undisplayed(piece)) return true;
      table.column = table.rows.free_column(table.column);
      const double columns = number_in(piece.attribute("colspan"));
      const double rows = number_in(piece.attribute("rowspan"));
      table.columns = static_cast<std::size_t>(columns >= 1 ? std::min(columns, kWidestHtmlCell) : 1);
      table.rows_spanned = static_cast<std::size_t>(rows >= 1   ? std::min(rows, kTallestHtmlCell)
                                                    : rows == 0 ? kTallestHtmlCell
                                                                : 1);
    } else if (tag == "/td" || tag == "/th" || tag == "/caption") {
      end_cell();
    } else if (tag == "tr" || tag == "/tr") {
      end_row();
      table.in_row = tag == "tr";
      table.line = piece.line;
      table.row_hidden = table.in_row && (table.group_hidden || is_undisplayed(piece));
      if (table.row_hidden && table.hidden_rows++ == 0) table.first_hidden_line = piece.line;
    } else if (is_tag_among(tag, {"thead", "/thead", "tbody", "/tbody", "tfoot", "/tfoot"})) {
      end_row();
      table.rows.end_spans();
      // Headings name the columns even if they are hidden.
      table.group_hidden = tag != "thead" && is_undisplayed(piece);
    } else if (tag == "caption") {
      end_cell();
      table.in_caption = true;
    } else if (tag == "/table") {
      close_table();
    } else {
      return false;
    }
    return true;
  }

  void add_to_cell(const HtmlPiece& piece) {
    OpenHtmlTable& table = open_.back();
    if (table.columns == 0 && !table.in_caption) return;
    if (piece.tag.empty()) table.text.add(piece.text, table.within.setting());
    if (is_tag_among(piece.tag, {"br", "p", "/p", "div", "/div", "li", "hr"}))
      table.text.add(" ", table.within.setting());
    budget_.check_value(table.text.size());
  }

  void end_cell() {
    OpenHtmlTable& table = open_.back();
    const std::string text = table.text.take();
    if (std::exchange(table.in_caption, false)) table.header.name = text;
    if (table.columns > 0) table.rows.put(table.column, text, table.columns, table.rows_spanned);
    table.column += std::exchange(table.columns, 0);
    table.within = {};
  }

  void end_row() {
    end_cell();
    OpenHtmlTable& table = open_.back();
    if (std::exchange(table.in_row, false)) table.rows.end_row(table.line);
    table.column = 0;
    table.row_hidden = false;
  }

  MemoryBudget& budget_;
  const CatalogOptions& options_;
  std::vector<OpenHtmlTable> open_;
  std::vector<std::pair<std::size_t, GridTable>> found_;
  std::optional<std::string> preformatted_;
  HtmlClasses classes_;
  OpenElements outside_;  // of all tables
  std::size_t count_ = 0;
};

}  // namespace

bool is_html(std::string_view head) {
  for (;;) {
    head.remove_prefix(std::min(head.find_first_not_of(" \t\r\n"), head.size()));
    if (!head.starts_with("<?") && !head.starts_with("<!--")) break;
    const std::size_t end = head.find(head[1] == '?' ? "?>" : "-->");
    if (end == std::string_view::npos) return false;
    head.remove_prefix(head.find('>', end) + 1);
  }
  if (!head.starts_with('<')) return false;
  const std::string start = to_lower(head.substr(1, 20));
  return start.starts_with("!doctype html") ||
         is_tag_among(std::string_view(start).substr(0, start.find_first_of("> \t\r\n")),
                      {"html", "head", "body", "table", "meta", "title", "div", "style", "pre", "p", "h1",
                       "h2", "h3", "center", "link", "script", "section", "figure"});
}

std::unique_ptr<TableReader> read_html(Input input, const CatalogOptions& options) {
  MemoryBudget budget(input.location());
  HtmlPieces pieces(input, budget);
  HtmlPage page(budget, options);
  for (HtmlPiece piece; pieces.next(piece);) page.add(piece);
  std::vector<GridTable> tables = page.finish();
  // An error page may be laid out as a table too.
  const auto is_catalog = [&](const GridTable& table) {
    return table.rows.size() > 1 &&
           (!options.columns.empty() || std::ranges::any_of(table.header.fields, [&](const Field& field) {
             return is_expected_name(field.name, options);
           }));
  };
  if (std::ranges::none_of(tables, is_catalog))
    throw Error(input.location(), "this is a web page, not a catalog",
                "The download may have failed. Get the table as CSV, VOTable or FITS.");
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
