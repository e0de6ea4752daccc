// The tables of a web page, laid out as the HTML standard's "forming a table" does.
#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "core/text/utf8.h"
#include "import/cells/heading_rows.h"
#include "import/cells/other_readers.h"
#include "import/text/html_text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kDeepestHtmlTable = 64;
constexpr double kWidestHtmlCell = 1000;  // both are the standard's
constexpr double kTallestHtmlCell = 65534;

bool tag_is_among(std::string_view tag, std::initializer_list<std::string_view> tags) {
  return std::ranges::find(tags, tag) != tags.end();
}

// As a browser shows it: one plain space for any run of blanks, and nothing for invisible marks.
void add_shown_text(std::string& to, std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = read_character(text, at);
    if (c <= ' ' || c == 0xa0 || (c >= 0x2002 && c <= 0x200a) || c == 0x202f) {
      if (!to.empty() && to.back() != ' ') to += ' ';
    } else if (c != 0xad && c != 0x2060 && c != 0xfeff && (c < 0x200b || c > 0x200f)) {
      append_character(to, c);
    }
  }
}

// Footnote marks, and the keys by which a table sorts itself.
bool is_no_part_of_cell(const HtmlPiece& piece) {
  if (piece.text.empty() || !tag_is_among(piece.tag, {"span", "sup", "div", "a"})) return false;
  std::string style = piece.attribute("style");
  std::erase(style, ' ');
  const std::string kinds = piece.attribute("class");
  return style.find("display:none") != std::string::npos ||
         style.find("visibility:hidden") != std::string::npos ||
         std::ranges::any_of(split(kinds, ' '), [](std::string_view kind) {
           return tag_is_among(kind, {"reference", "sortkey", "footnote-ref", "mw-editsection"});
         });
}

struct OpenHtmlTable {
  SpanningRows rows;
  std::string name;
  std::size_t order;
  std::string cell = {};
  std::size_t column = 0, columns = 0, rows_spanned = 1;  // no columns outside a cell
  long line = 1;
  bool in_row = false, in_caption = false;
};

class HtmlPage {
 public:
  HtmlPage(MemoryBudget& budget, const CatalogOptions& options) : budget_(budget), options_(options) {}

  void add(const HtmlPiece& piece) {
    if (piece.tag == "table") return open_table(piece);
    if (!open_.empty() && add_structure(piece)) return;
    if (!hidden_tag_.empty()) {
      hidden_depth_ += piece.tag == hidden_tag_ ? 1 : piece.tag == "/" + hidden_tag_ ? -1 : 0;
      if (hidden_depth_ == 0) hidden_tag_.clear();
    } else if (is_no_part_of_cell(piece) && !open_.empty()) {
      hidden_tag_ = piece.tag;
      hidden_depth_ = 1;
    } else if (piece.tag == "pre" || piece.tag == "/pre") {
      close_preformatted();
      if (piece.tag == "pre") preformatted_.emplace(static_cast<std::size_t>(piece.line - 1), '\n');
    } else if (preformatted_) {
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
    return tables;
  }

 private:
  void open_table(const HtmlPiece& piece) {
    if (open_.size() == kDeepestHtmlTable)
      throw Error({budget_.file.file, piece.line}, "tables are nested more than 64 deep",
                  "Copy the table of stars into a spreadsheet.");
    open_.push_back({SpanningRows(budget_), piece.attribute("id"), ++count_});
  }

  void close_table() {
    end_row();
    OpenHtmlTable& open = open_.back();
    const TableHeader header{.format = "HTML table", .name = std::string(trim(open.name)), .first_line = 1};
    if (std::optional<GridTable> table = headed_table(std::move(open.rows.grid), header, options_))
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
    } else if (tag_is_among(tag, {"thead", "/thead", "tbody", "/tbody", "tfoot", "/tfoot"})) {
      end_row();
      table.rows.end_spans();
    } else if (tag == "caption") {
      table.in_caption = true;
      table.name.clear();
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
    std::string& text = table.in_caption ? table.name : table.cell;
    if (piece.tag.empty()) add_shown_text(text, piece.text);
    if (tag_is_among(piece.tag, {"br", "p", "div", "li"})) add_shown_text(text, " ");
    if (piece.tag == "sup") raised_from_ = text.size();
    // Raised digits after a number are a note or a power, and must not join it.
    if (piece.tag == "/sup" && raised_from_ > 0 && raised_from_ < text.size() &&
        starts_as_number(text.substr(raised_from_ - 1, 1)) &&
        starts_as_number(text.substr(raised_from_, 1))) {
      const std::string_view before = std::string_view(text).substr(0, raised_from_);
      const bool power = before.ends_with("×10") || before.ends_with("× 10") || before.ends_with("x10");
      text.insert(raised_from_, power ? "^" : "[").append(power ? "" : "]");
    }
    if (piece.tag == "/sup") raised_from_ = 0;
    budget_.check_value(text.size());
  }

  void end_cell() {
    OpenHtmlTable& table = open_.back();
    if (table.columns > 0) table.rows.put(table.column, trim(table.cell), table.columns, table.rows_spanned);
    table.column += std::exchange(table.columns, 0);
    table.cell.clear();
    table.in_caption = false;
    hidden_tag_.clear();
    raised_from_ = 0;
  }

  void end_row() {
    end_cell();
    OpenHtmlTable& table = open_.back();
    if (std::exchange(table.in_row, false)) table.rows.end_row(table.line);
    table.column = 0;
  }

  MemoryBudget& budget_;
  const CatalogOptions& options_;
  std::vector<OpenHtmlTable> open_;
  std::vector<std::pair<std::size_t, GridTable>> found_;
  std::optional<std::string> preformatted_;
  std::string hidden_tag_;
  int hidden_depth_ = 0;
  std::size_t count_ = 0, raised_from_ = 0;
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
         tag_is_among(std::string_view(start).substr(0, start.find_first_of("> \t\r\n")),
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
