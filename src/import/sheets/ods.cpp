// OpenDocument spreadsheets, as OASIS OpenDocument 1.3 part 3, section 9, describes them.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "import/cells/shown_text.h"
#include "import/sheets/sheet_tables.h"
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

// The styles that hide a sheet, or that raise, lower or strike out a part of a cell's text.
class OdsStyles {
 public:
  void open(const XmlTag& tag, MemoryBudget& budget) {
    if (tag.name == "style" || tag.name == "default-style") {
      name_ = tag["name"];
    } else if (tag.name == "table-properties" && tag["display"] == "false") {
      budget.spend(name_.size() + 64);
      hiding_.insert(name_);
    } else if (tag.name == "text-properties" && setting_in(tag) != TextSetting::plain) {
      budget.spend(name_.size() + 64);
      settings_[name_] = setting_in(tag);
    }
  }
  bool hides_sheet(std::string_view style) const { return !style.empty() && hiding_.contains(style); }
  TextSetting setting(std::string_view style, TextSetting around) const {
    const auto found =
        style.empty() || around == TextSetting::absent ? settings_.end() : settings_.find(style);
    return found != settings_.end() ? found->second : around;
  }

 private:
  static TextSetting setting_in(const XmlTag& tag) {
    const std::string_view line = tag["text-line-through-style"];
    if ((!line.empty() && line != "none") || tag["display"] == "none") return TextSetting::absent;
    // "super", "sub" or a percentage of the type's height, and then the size.
    const std::string_view position = tag["text-position"];
    const double height = number_in(position.substr(0, position.find('%')));
    if (position.starts_with("super") || height > 0) return TextSetting::raised;
    return position.starts_with("sub") || height < 0 ? TextSetting::lowered : TextSetting::plain;
  }

  std::string name_;
  std::set<std::string, std::less<>> hiding_;
  std::map<std::string, TextSetting, std::less<>> settings_;
};

class OdsSheets {
 public:
  explicit OdsSheets(MemoryBudget& budget) : budget_(budget) {}

  void open(const XmlTag& tag) {
    // Comments and drawings hold paragraphs, and even tables, that are not the cell's.
    if (aside_ > 0 || tag.name == "annotation" || tag.name == "frame" || tag.name == "custom-shape" ||
        (tag.name == "table" && rows_)) {
      ++aside_;
    } else if (tag.name == "table") {
      rows_.emplace(budget_);
      name_ = tag["name"];
      hidden_ = styles_.hides_sheet(tag["style-name"]);
      formulas_ = SavedFormulas();
      line_ = 1;
    } else if (!rows_) {
      styles_.open(tag, budget_);
    } else if (tag.name == "table-row") {
      column_ = 0;
      row_repeats_ = tag.count("number-rows-repeated", 1);
    } else if (tag.name == "table-cell" || tag.name == "covered-table-cell") {
      open_cell(tag);
    } else if (tag.name == "span") {
      spans_.push_back(styles_.setting(tag["style-name"], spans_.back()));
    } else if (tag.name == "p" || tag.name == "s" || tag.name == "tab" || tag.name == "line-break") {
      in_paragraph_ |= tag.name == "p";
      saved_ = true;
      add_text(" ");
    }
  }

  void close(std::string_view name) {
    if (aside_ > 0) {
      --aside_;
    } else if (name == "p") {
      in_paragraph_ = false;
    } else if (name == "span" && spans_.size() > 1) {
      spans_.pop_back();
    } else if (rows_ && (name == "table-cell" || name == "covered-table-cell")) {
      close_cell(name != "table-cell");
    } else if (rows_ && name == "table-row") {
      rows_->end_row(line_, row_repeats_);
      line_ += static_cast<long>(row_repeats_);
    } else if (rows_ && name == "table") {
      sheets.push_back({name_, hidden_, std::move(rows_->grid), formulas_});
      rows_.reset();
    }
  }

  void add_text(std::string_view text) {
    if (aside_ > 0 || !in_paragraph_ || !rows_) return;
    shown_.add(text, spans_.back());
    budget_.check_value(shown_.size());
  }

  std::vector<WorkbookSheet> sheets;

 private:
  void open_cell(const XmlTag& tag) {
    repeats_ = tag.count("number-columns-repeated", 1);
    columns_spanned_ = tag.count("number-columns-spanned", 1);
    rows_spanned_ = tag.count("number-rows-spanned", 1);
    const bool is_text = tag["value-type"] == "string";
    value_ = is_text ? tag["string-value"] : tag["value"];
    if (!tag["time-value"].empty()) value_ = duration_text(tag["time-value"]);
    if (!tag["boolean-value"].empty()) value_ = tag["boolean-value"];
    if (!tag["date-value"].empty()) {
      value_ = tag["date-value"];
      std::ranges::replace(value_, '-', '/');
    }
    is_formula_ = !tag["formula"].empty();
    saved_ = is_text || !value_.empty();
    shown_ = {};
  }

  // The paragraph of a number holds it as it is shown, rounded. A formula that fails may be saved as 0, and
  // only its paragraph tells.
  void close_cell(bool covered) {
    const std::string shown = shown_.take();
    const bool failed = is_formula_ && value_ == "0" && (shown.starts_with('#') || shown.starts_with("Err:"));
    const std::string& text = value_.empty() || failed ? shown : value_;
    if (is_formula_ && !covered)
      formulas_.add({static_cast<std::size_t>(line_), column_ + 1},
                    saved_ ? std::optional<std::string_view>(text) : std::nullopt);
    for (std::size_t copy = 0; !covered && !text.empty() && copy < repeats_; ++copy) {
      if (copy > 0) budget_.spend_on_copy(text);
      rows_->put(column_ + copy, text, columns_spanned_, rows_spanned_);
    }
    column_ += repeats_;
  }

  MemoryBudget& budget_;
  OdsStyles styles_;
  std::optional<SpanningRows> rows_;
  SavedFormulas formulas_;
  ShownText shown_;
  std::vector<TextSetting> spans_{TextSetting::plain};
  std::string name_, value_;
  std::size_t column_ = 0, repeats_ = 1, row_repeats_ = 1, columns_spanned_ = 1, rows_spanned_ = 1;
  long line_ = 1;
  int aside_ = 0;
  bool hidden_ = false, in_paragraph_ = false, is_formula_ = false, saved_ = false;
};

}  // namespace

std::vector<GridTable> ods_tables(Input content, const CatalogOptions& options) {
  MemoryBudget budget(content.location());
  OdsSheets sheets(budget);
  walk_xml(std::move(content),
           {[&](const XmlTag& tag) { sheets.open(tag); }, [&](std::string_view name) { sheets.close(name); },
            [&](std::string_view text) { sheets.add_text(text); }});
  return sheet_tables(std::move(sheets.sheets), "OpenDocument spreadsheet", budget, options);
}

}  // namespace stereoatlas::reading
