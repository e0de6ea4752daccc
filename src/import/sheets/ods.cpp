// OpenDocument spreadsheets, as OASIS OpenDocument 1.3 part 3, section 9, describes them.
#include <algorithm>
#include <cmath>

#include "import/sheets/sheet_xml.h"

namespace stereoatlas::reading {
namespace {

// From an ISO 8601 duration, such as "-PT02H05M00S".
std::string duration_text(std::string_view duration) {
  double seconds = 0;
  std::size_t from = 0;
  for (std::size_t at = 0; (at = duration.find_first_of("PTDHMS", from)) != std::string_view::npos;
       from = at + 1) {
    const char unit = duration[at];
    if (unit == 'P' || unit == 'T') continue;
    seconds += number_in(duration.substr(from, at - from)) * (unit == 'D'   ? 86400
                                                              : unit == 'H' ? 3600
                                                              : unit == 'M' ? 60
                                                                            : 1);
  }
  return clock_text(duration.starts_with('-') ? -seconds : seconds);
}

class OdsSheets {
 public:
  OdsSheets(const Location& file, const CatalogOptions& options) : budget_(file), options_(options) {}

  void open(const XmlTag& tag) {
    // Comments and drawings hold paragraphs, and even tables, that are not the cell's.
    if (aside_ > 0 || tag.name == "annotation" || tag.name == "frame" || tag.name == "custom-shape" ||
        (tag.name == "table" && rows_)) {
      ++aside_;
    } else if (tag.name == "table") {
      rows_.emplace(budget_);
      name_ = tag["name"];
      line_ = 1;
    } else if (tag.name == "table-row") {
      column_ = 0;
      row_repeats_ = tag.count("number-rows-repeated", 1);
    } else if (tag.name == "table-cell" || tag.name == "covered-table-cell") {
      open_cell(tag);
    } else if (tag.name == "p" || tag.name == "s" || tag.name == "tab" || tag.name == "line-break") {
      in_paragraph_ |= tag.name == "p";
      if (!text_.empty()) add_text(" ");
    }
  }

  void close(std::string_view name) {
    if (aside_ > 0) {
      --aside_;
    } else if (name == "p") {
      in_paragraph_ = false;
    } else if (rows_ && (name == "table-cell" || name == "covered-table-cell")) {
      for (std::size_t copy = 0; name == "table-cell" && !text_.empty() && copy < repeats_; ++copy) {
        if (copy > 0) budget_.spend_on_copy(text_);
        rows_->put(column_ + copy, text_, columns_spanned_, rows_spanned_);
      }
      column_ += repeats_;
    } else if (rows_ && name == "table-row") {
      rows_->end_row(line_, row_repeats_);
      line_ += static_cast<long>(row_repeats_);
    } else if (rows_ && name == "table") {
      const TableHeader header{.format = "OpenDocument spreadsheet", .name = name_, .first_line = 1};
      std::optional<GridTable> table = headed_table(std::move(rows_->grid), header, options_);
      tables.push_back(table ? *std::move(table) : GridTable{header, Grid(budget_)});
      rows_.reset();
    }
  }

  void add_text(std::string_view text) {
    if (aside_ == 0 && in_paragraph_ && !has_value_) budget_.check_value((text_ += text).size());
  }

  std::vector<GridTable> tables;

 private:
  // The paragraph of a number holds it as it is shown, rounded.
  void open_cell(const XmlTag& tag) {
    repeats_ = tag.count("number-columns-repeated", 1);
    columns_spanned_ = tag.count("number-columns-spanned", 1);
    rows_spanned_ = tag.count("number-rows-spanned", 1);
    text_ = tag["value-type"] == "string" ? "" : tag["value"];
    if (!tag["time-value"].empty()) text_ = duration_text(tag["time-value"]);
    if (!tag["boolean-value"].empty()) text_ = tag["boolean-value"];
    if (!tag["date-value"].empty()) {
      text_ = tag["date-value"];
      std::ranges::replace(text_, '-', '/');
    }
    has_value_ = !text_.empty();
  }

  MemoryBudget budget_;
  const CatalogOptions& options_;
  std::optional<SpanningRows> rows_;
  std::string name_, text_;
  std::size_t column_ = 0, repeats_ = 1, row_repeats_ = 1, columns_spanned_ = 1, rows_spanned_ = 1;
  long line_ = 1;
  int aside_ = 0;
  bool in_paragraph_ = false, has_value_ = false;
};

}  // namespace

std::vector<GridTable> ods_tables(Input content, const CatalogOptions& options) {
  OdsSheets sheets(content.location(), options);
  walk_xml(std::move(content),
           {[&](const XmlTag& tag) { sheets.open(tag); }, [&](std::string_view name) { sheets.close(name); },
            [&](std::string_view text) { sheets.add_text(text); }});
  return std::move(sheets.tables);
}

}  // namespace stereoatlas::reading
