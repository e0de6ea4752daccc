// Office Open XML workbooks, as ECMA-376 part 1, section 18, describes them.
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "import/sheets/sheet_xml.h"

namespace stereoatlas::reading {
namespace {

enum class CellFormat { number, time, date };

CellFormat shown_by_code(std::string_view code) {
  std::string letters;
  for (std::size_t at = 0; at < code.size(); ++at) {
    const bool elapsed = code.substr(at).starts_with("[h") || code.substr(at).starts_with("[H");
    if (code[at] == '"' || (code[at] == '[' && !elapsed)) {
      at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
    } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
      ++at;
    } else {
      letters += code[at];
    }
  }
  if (letters.find_first_of("dDyY") != std::string::npos) return CellFormat::date;
  return letters.find_first_of("hHsS") != std::string::npos ? CellFormat::time : CellFormat::number;
}

CellFormat shown_by_number(std::size_t format) {
  if ((format >= 18 && format <= 21) || (format >= 45 && format <= 47)) return CellFormat::time;
  return format >= 14 && format <= 22 ? CellFormat::date : CellFormat::number;
}

struct SheetPlace {
  std::size_t row = 0, column = 0;  // from 1, as in "B3"
  auto operator<=>(const SheetPlace&) const = default;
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
    std::vector<std::pair<std::string, std::string>> sheets;
    const bool found = walk("xl/workbook.xml", {[&](const XmlTag& tag) {
                              if (tag.name == "workbookPr") from_1904_ = tag["date1904"] == "1";
                              if (tag.name != "sheet") return;
                              budget_.count_table();
                              sheets.emplace_back(tag["name"], tag["id"]);
                            }});
    if (!found)
      throw Error(budget_.file, "this is a zip archive, not a catalog that can be read",
                  "Unpack it, or pipe it in: unzip -p FILE | stereoatlas stars -");
    read_relationships();
    std::vector<GridTable> tables;
    for (const auto& [name, id] : sheets) {
      std::string unsaved;
      Grid grid = read_sheet(parts_[id], unsaved);
      std::optional<GridTable> table =
          headed_table(std::move(grid), {.format = "Excel workbook", .name = name, .first_line = 1}, options);
      // A sheet with no table keeps its place, so that `table` counts sheets.
      if (!table) table = GridTable{{.format = "Excel workbook", .name = name}, Grid(budget_)};
      if (!unsaved.empty() && (!options.table || same_letters(options.table->value, name)))
        table->failure =
            Error(budget_.file,
                  fmt::format("the formula in {} of the sheet '{}' has no saved value", unsaved, name),
                  "Open the workbook in a spreadsheet program, and save it again.");
      tables.push_back(*std::move(table));
    }
    return tables;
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
    walk(strings, {[&](const XmlTag& tag) { open_text(tag.name, "si"); },
                   [&](std::string_view name) {
                     close_text(name);
                     if (name != "si") return;
                     budget_.spend(text_.size() + 8);
                     strings_.push_back(text_);
                   },
                   [&](std::string_view text) { add_text(text); }});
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

  // A string may come in runs of several styles, and with a guide to its sound, which is no part of it.
  void open_text(std::string_view name, std::string_view container) {
    if (name == container) text_.clear();
    phonetic_ |= name == "rPh";
    in_text_ = (name == "t" || name == "v") && !phonetic_;
  }
  void close_text(std::string_view name) {
    phonetic_ &= name != "rPh";
    in_text_ = false;
  }
  void add_text(std::string_view text) {
    if (in_text_) budget_.check_value((text_ += text).size());
  }

  std::string value(std::string_view type, std::size_t style) const {
    const double number = number_in(text_);
    if (type == "s" && !text_.empty()) {
      if (number >= 0 && number < static_cast<double>(strings_.size()))
        return std::string(strings_[static_cast<std::size_t>(number)]);
      throw Error(budget_.file, "a cell refers to text that the workbook lacks", "Save it again.");
    }
    if (type == "b") return text_ == "1" ? "true" : "false";
    if ((!type.empty() && type != "n") || std::isnan(number)) return text_;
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
    return text_.find('.') == std::string::npos ? text_ : exact_text(number);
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

  Grid read_sheet(const std::string& part, std::string& unsaved) {
    const std::map<SheetPlace, SheetPlace> merged = merged_cells(part);
    SpanningRows rows(budget_);
    SheetPlace at;
    std::string type, reference;
    std::size_t style = 0;
    bool formula = false;
    const auto open = [&](const XmlTag& tag) {
      open_text(tag.name, "c");
      formula |= tag.name == "f";
      if (tag.name == "row") {
        const std::size_t row = tag.count("r", at.row + 1);
        if (row > at.row + 1) rows.end_row(0, row - at.row - 1);
        at = {row, 0};
      } else if (tag.name == "c") {
        reference = tag["r"];
        at.column = std::max(sheet_place(reference).column, at.column + 1);
        type = tag["t"];
        style = tag.count("s", 0);
        formula = false;
      }
    };
    const auto close = [&](std::string_view name) {
      close_text(name);
      if (name == "row") rows.end_row(static_cast<long>(at.row));
      if (name != "c" || at.column == 0) return;
      if (formula && text_.empty() && type != "str" && unsaved.empty()) unsaved = reference;
      const auto range = merged.find(at);
      const SheetPlace last = range != merged.end() ? range->second : at;
      if (!text_.empty())
        rows.put(at.column - 1, value(type, style), last.column - at.column + 1, last.row - at.row + 1);
    };
    walk(part, {open, close, [&](std::string_view text) { add_text(text); }});
    return std::move(rows.grid);
  }

  ZipArchive& zip_;
  MemoryBudget budget_;
  std::map<std::string, std::string> parts_;  // by the identifiers that sheets give
  Texts strings_;
  std::vector<CellFormat> styles_;
  std::string text_;
  bool in_text_ = false, phonetic_ = false, from_1904_ = false;
};

}  // namespace

std::vector<GridTable> xlsx_tables(ZipArchive& zip, const Location& file, const CatalogOptions& options) {
  return Workbook(zip, file).tables(options);
}

}  // namespace stereoatlas::reading
