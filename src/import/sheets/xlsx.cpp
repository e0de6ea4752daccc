// Office Open XML workbooks, as ECMA-376 part 1, section 18, describes them.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cmath>
#include <map>
#include <utility>

#include "core/text/utf8.h"
#include "import/cells/shown_text.h"
#include "import/sheets/number_format.h"
#include "import/sheets/sheet_tables.h"
#include "import/sheets/sheet_xml.h"

namespace stereoatlas::reading {
namespace {

// "_x000D_" is a carriage return, and "_x005F_" an underscore that opens no such code.
std::string without_xlsx_escapes(std::string_view text) {
  constexpr std::size_t kSize = 7;
  std::string plain;
  for (std::size_t at = 0; (at = text.find("_x")) != std::string_view::npos && at + kSize <= text.size();) {
    const char* const last = text.data() + at + kSize - 1;
    std::uint32_t code = 0;
    const bool escape = *last == '_' && std::from_chars(last - 4, last, code, 16).ptr == last;
    plain += text.substr(0, escape ? at : at + 1);
    if (escape) append_character(plain, code);
    text.remove_prefix(at + (escape ? kSize : 1));
  }
  return plain.append(text);
}

// The text of a cell or a shared string. It may come in runs of several styles, and with a guide to its
// sound, which is no part of it.
class XlsxText {
 public:
  explicit XlsxText(const MemoryBudget& budget) : budget_(budget) {}

  void open(const XmlTag& tag) {
    if (tag.name == "rPh" || (tag.name == "strike" && (tag["val"].empty() || tag.is_true("val"))))
      setting_ = TextSetting::absent;
    if (tag.name == "vertAlign" && setting_ != TextSetting::absent && tag["val"] != "baseline")
      setting_ = tag["val"] == "superscript" ? TextSetting::raised : TextSetting::lowered;
    in_run_ = tag.name == "t" || tag.name == "v";
  }
  void close(std::string_view name) {
    if (std::exchange(in_run_, false)) shown_.add(without_xlsx_escapes(std::exchange(run_, {})), setting_);
    if (name == "r" || name == "rPh") setting_ = TextSetting::plain;
  }
  void add(std::string_view text) {
    if (in_run_) budget_.check_value(shown_.size() + (run_ += text).size());
  }
  std::string take() { return shown_.take(); }

 private:
  const MemoryBudget& budget_;
  ShownText shown_;
  std::string run_;
  TextSetting setting_ = TextSetting::plain;
  bool in_run_ = false;
};

SheetPlace sheet_place(std::string_view reference) {
  SheetPlace place;
  for (const char c : reference.substr(0, 11)) {
    if (c >= 'A' && c <= 'Z') place.column = place.column * 26 + static_cast<std::size_t>(c - 'A' + 1);
    if (c >= '0' && c <= '9') place.row = place.row * 10 + static_cast<std::size_t>(c - '0');
  }
  return place;
}

class Workbook {
 public:
  Workbook(ZipArchive& zip, const Location& file) : zip_(zip), budget_(file) {}

  std::vector<GridTable> tables(const CatalogOptions& options) {
    struct Listed {
      std::string name, id;
      bool hidden;
    };
    std::vector<Listed> listed;
    const auto open = [&](const XmlTag& tag) {
      if (tag.name == "workbookPr") from_1904_ |= tag.is_true("date1904");
      if (tag.name == "calcPr") stale_ = tag.is_true("fullCalcOnLoad");
      if (tag.name != "sheet") return;
      budget_.count_table();
      listed.push_back({without_xlsx_escapes(tag["name"]), std::string(tag["id"]),
                        tag["state"] == "hidden" || tag["state"] == "veryHidden"});
    };
    const bool found = walk("xl/workbook.xml", {open});
    if (!found)
      throw Error(budget_.file, "this is a zip archive, not a catalog that can be read",
                  "Unpack it, or pipe it in: unzip -p FILE | stereoatlas stars -");
    read_relationships();
    std::vector<WorkbookSheet> sheets;
    for (const auto& [name, id, hidden] : listed) {
      SavedFormulas formulas(stale_);
      Grid cells = read_sheet(parts_[id], formulas);
      sheets.push_back({name, hidden, std::move(cells), std::move(formulas)});
    }
    return sheet_tables(std::move(sheets), "Excel workbook", budget_, options);
  }

 private:
  bool walk(const std::string& name, const XmlEvents& events) {
    std::optional<Input> part = zip_.part(name);
    if (!part) return false;
    walk_xml(*std::move(part), events);
    return true;
  }

  void read_relationships() {
    std::string strings = "xl/sharedStrings.xml";
    walk("xl/_rels/workbook.xml.rels", {[&](const XmlTag& tag) {
           const std::string target(tag["Target"]);
           const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
           budget_.spend(path.size() + tag["Id"].size() + 128);
           parts_[std::string(tag["Id"])] = path;
           if (tag["Type"].ends_with("/sharedStrings")) strings = path;
         }});
    XlsxText string(budget_);
    walk(strings, {[&](const XmlTag& tag) { string.open(tag); },
                   [&](std::string_view name) {
                     string.close(name);
                     if (name != "si") return;
                     const std::string text = string.take();
                     budget_.spend(text.size() + 8);
                     strings_.push_back(text);
                   },
                   [&](std::string_view text) { string.add(text); }});
    std::map<std::size_t, CellFormat> custom;
    bool of_cells = false;
    walk("xl/styles.xml", {[&](const XmlTag& tag) {
                             const std::size_t id = tag.count("numFmtId", 0);
                             budget_.spend(64);
                             of_cells |= tag.name == "cellXfs";
                             if (tag.name == "numFmt") custom.emplace(id, shown_by_code(tag["formatCode"]));
                             if (tag.name == "xf" && of_cells)
                               styles_.push_back(custom.contains(id) ? custom[id] : shown_by_number(id));
                           },
                           [&](std::string_view name) { of_cells &= name != "cellXfs"; }});
  }

  std::string value(const std::string& text, std::string_view type, std::size_t style) const {
    const double number = number_in(text);
    if (type == "s" && !text.empty()) {
      if (number >= 0 && number < static_cast<double>(strings_.size()))
        return std::string(strings_[static_cast<std::size_t>(number)]);
      throw Error(budget_.file, "a cell refers to text that the workbook lacks", "Save it again.");
    }
    if (type == "b") return text == "1" ? "true" : "false";
    if ((!type.empty() && type != "n") || std::isnan(number)) return text;
    const CellFormat shown = style < styles_.size() ? styles_[style] : CellFormat::number;
    if (shown == CellFormat::time) return clock_text(number * 86400);
    // A number that the program turned into a date must not pass for a distance.
    if (shown == CellFormat::date && std::abs(number) < 3e6) {
      using namespace std::chrono;
      const year_month_day day{sys_days{from_1904_ ? 1904y / 1 / 1 : 1899y / 12 / 30} +
                               days{static_cast<int>(number)}};
      return fmt::format("{}/{:02}/{:02}", static_cast<int>(day.year()), static_cast<unsigned>(day.month()),
                         static_cast<unsigned>(day.day()));
    }
    return text.find('.') == std::string::npos ? text : exact_text(number);
  }

  // They are listed after the cells, so they take a reading of their own.
  std::map<SheetPlace, SheetPlace> merged_cells(const std::string& part) {
    std::map<SheetPlace, SheetPlace> merged;
    const bool found = walk(part, {[&](const XmlTag& tag) {
                              if (tag.name != "mergeCell") return;
                              const std::string_view range = tag["ref"];
                              const SheetPlace first = sheet_place(range.substr(0, range.find(':')));
                              const SheetPlace last = sheet_place(range.substr(range.find(':') + 1));
                              budget_.spend(64);
                              if (last.row >= first.row && last.column >= first.column) merged[first] = last;
                            }});
    if (!found) throw Error(budget_.file, "a sheet is missing from the workbook", "Save it again.");
    return merged;
  }

  Grid read_sheet(const std::string& part, SavedFormulas& formulas) {
    const std::map<SheetPlace, SheetPlace> merged = merged_cells(part);
    SpanningRows rows(budget_);
    SheetPlace at;
    XlsxText cell(budget_);
    std::string type;
    std::size_t style = 0;
    bool formula = false, has_value = false;
    const auto open = [&](const XmlTag& tag) {
      cell.open(tag);
      has_value |= tag.name == "v" || tag.name == "is";
      formula |= tag.name == "f";
      if (tag.name == "row") {
        const std::size_t row = tag.count("r", at.row + 1);
        if (row > at.row + 1) rows.end_row(0, row - at.row - 1);
        at = {row, 0};
      } else if (tag.name == "c") {
        at.column = std::max(sheet_place(tag["r"]).column, at.column + 1);
        type = tag["t"];
        style = tag.count("s", 0);
        formula = has_value = false;
      }
    };
    const auto close = [&](std::string_view name) {
      cell.close(name);
      if (name == "row") rows.end_row(static_cast<long>(at.row));
      if (name != "c" || at.column == 0) return;
      const std::string text = cell.take();
      const std::string shown = text.empty() ? text : value(text, type, style);
      // Only a formula that gives text may give nothing. A type's code, such as FALSE's 0, is not a value.
      const bool saved = !text.empty() || (has_value && (type == "str" || type == "inlineStr"));
      if (formula)
        formulas.add(at, saved ? std::optional<std::string_view>(type == "b" || type == "s" ? shown : text)
                               : std::nullopt);
      const auto range = merged.find(at);
      const SheetPlace last = range != merged.end() ? range->second : at;
      if (!text.empty()) rows.put(at.column - 1, shown, last.column - at.column + 1, last.row - at.row + 1);
    };
    walk(part, {open, close, [&](std::string_view text) { cell.add(text); }});
    return std::move(rows.grid);
  }

  ZipArchive& zip_;
  MemoryBudget budget_;
  std::map<std::string, std::string> parts_;  // by the identifiers that sheets give
  Texts strings_;
  std::vector<CellFormat> styles_;
  bool from_1904_ = false, stale_ = false;
};

}  // namespace

std::vector<GridTable> xlsx_tables(ZipArchive& zip, const Location& file, const CatalogOptions& options) {
  return Workbook(zip, file).tables(options);
}

}  // namespace stereoatlas::reading
