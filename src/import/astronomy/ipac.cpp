#include "import/astronomy/ipac.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/astronomy/fits_header.h"
#include "import/cells/cut_reply.h"
#include "import/cells/null_value.h"
#include "import/text/line_batch.h"
#include "import/units/standard_unit.h"

namespace stereoatlas::reading {
namespace {

constexpr Dialect kIpacLines{'\0'};

struct IpacLayout {
  std::vector<std::size_t> bars;  // one more than there are columns
  std::vector<std::string> nulls;
};

// The byte under each bar, for a writer that counts characters.
std::vector<std::size_t> bytes_under(const std::vector<std::size_t>& bars, std::string_view line) {
  std::vector<std::size_t> bytes;
  std::size_t place = 0;
  for (std::size_t at = 0; at < line.size() && bytes.size() < bars.size(); ++at) {
    if ((static_cast<unsigned char>(line[at]) & 0xC0) != 0x80 && place++ == bars[bytes.size()])
      bytes.push_back(at);
  }
  return bytes;
}

// A short line may have fewer bars.
std::size_t place_of_bar(const std::vector<std::size_t>& bars, std::size_t bar, std::string_view line) {
  return bar < bars.size() ? std::min(bars[bar], line.size()) : line.size();
}

class IpacBatch : public LineBatch {
 public:
  IpacBatch(Chunk chunk, Shared<IpacLayout> layout)
      : LineBatch(std::move(chunk), kIpacLines), layout_(std::move(layout)) {}

  std::string_view cell(Row row, std::size_t field) const override {
    const std::string_view line = records().text(records().all[row]);
    const auto own = own_bars_.find(records().all[row].begin);
    const std::vector<std::size_t>& bars = own != own_bars_.end() ? own->second : layout_->bars;
    const std::size_t first = place_of_bar(bars, field, line);
    const std::string_view text = trim(line.substr(first, place_of_bar(bars, field + 1, line) - first));
    return is_null_value(text, layout_->nulls[field]) ? "" : text;
  }

 private:
  // The standard keeps the place under each bar blank. A value that runs across one would be cut in two.
  bool stands_between(const std::vector<std::size_t>& bars, std::string_view line) const {
    const auto crosses = [&](std::size_t at) {
      return at < line.size() && line[at] != ' ' && at > 0 && line[at - 1] != ' ';
    };
    return std::ranges::none_of(bars, crosses) && line.find('\t') == std::string_view::npos &&
           trim(line.substr(place_of_bar(bars, layout_->nulls.size(), line))).empty();
  }

  void sift(Records& records, bool cut_off) override {
    const std::uint32_t last = cut_off ? records.all.back().begin : kNoRow;
    std::erase_if(records.all, [&](Records::Record record) {
      const std::string_view line = records.text(record);
      if (trim(line).empty() || line[0] == '\\' || line[0] == '|') return true;
      const bool wide = std::ranges::any_of(line, [](char c) { return static_cast<unsigned char>(c) > 127; });
      std::vector<std::size_t> own;
      if (wide && mend_utf8(line) == line) own = bytes_under(layout_->bars, line);
      if (!own.empty() && stands_between(own, line)) {
        own_bars_[record.begin] = std::move(own);
      } else if (!stands_between(layout_->bars, line)) {
        flaws.push_back({record.line, "a value does not stand between the bars of its column"});
        return true;
      }
      // An editor may have stripped the blanks at the end, so only a missing column shows a cut.
      const std::size_t columns = layout_->nulls.size();
      if (record.begin == last && line.size() <= layout_->bars[columns - 1] + 1) {
        flaws.push_back({record.line, "the file ends in the middle of a row", true});
        return true;
      }
      return false;
    });
  }

  Shared<IpacLayout> layout_;
  std::map<std::uint32_t, std::vector<std::size_t>> own_bars_;  // of rows beyond ASCII, by where they begin
};

// The cells of a line of the header, which old tables pad with dashes.
std::vector<std::string> between_bars(std::string_view line, bool dashes_pad) {
  line = trim(line).substr(1);
  if (line.ends_with('|')) line.remove_suffix(1);
  std::vector<std::string> cells;
  for (std::string_view cell : split(line, '|')) {
    cell = trim(cell);
    while (dashes_pad && cell.starts_with('-')) cell.remove_prefix(1);
    while (dashes_pad && cell.ends_with('-')) cell.remove_suffix(1);
    cells.push_back(mend_utf8(trim(cell)));
  }
  return cells;
}

bool is_line_of_types(std::string_view line) {
  return line.starts_with('|') && std::ranges::all_of(between_bars(line, true), [](const std::string& cell) {
           constexpr std::array<std::string_view, 7> kTypes{"integer", "long", "double", "float",
                                                            "real",    "char", "date"};
           return !cell.empty() && std::ranges::any_of(kTypes, [&](std::string_view type) {
             return type.starts_with(to_lower(cell));
           });
         });
}

class IpacReader : public TableReader {
 public:
  explicit IpacReader(Input input) : input_(std::move(input)) {}

  std::optional<TableHeader> next_table() override {
    if (layout_) return std::nullopt;
    const std::vector<std::string> lines = read_header();
    if (lines.empty()) fail("it has no line of column names between bars");
    IpacLayout layout;
    std::size_t place = 0;
    for (const char c : mend_utf8(lines[0])) {
      if (c == '|') layout.bars.push_back(place);
      place += (static_cast<unsigned char>(c) & 0xC0) != 0x80 ? 1 : 0;
    }
    if (layout.bars.size() < 2 || !trim(lines[0]).ends_with('|'))
      fail("its line of names does not end in a bar");
    check_column_count(layout.bars.size() - 1, input_);
    const auto cells = [&](std::size_t line) {
      if (line >= lines.size()) return std::vector<std::string>(layout.bars.size() - 1);
      std::vector<std::string> found = between_bars(lines[line], line < 2);
      if (found.size() + 1 != layout.bars.size())
        fail("the lines of its header differ in their number of bars");
      return found;
    };
    TableHeader table{.format = "IPAC table", .title = keywords_["title"], .first_line = line_ + 1};
    cells(1);  // the types are only counted, since every cell is read as text
    const std::vector<std::string> units = cells(2);
    for (const std::string& name : cells(0)) {
      // IPAC has no grammar of units, and its brackets mean nothing.
      const std::string& unit = units[table.fields.size()];
      table.fields.push_back(
          {name, unit.starts_with('[') ? unit : standard_unit(unit, name), "", descriptions_[name]});
    }
    layout.nulls = cells(3);
    table.coordinates = system_by_keywords(keywords_["radesys"], keywords_["equinox"], keywords_["epoch"]);
    rows_due_ = number_in(keywords_["rowsretrieved"]);
    layout_ = share(std::move(layout));
    return table;
  }

  std::unique_ptr<Batch> next_batch() override {
    Chunk chunk = read_chunk(input_, kIpacLines);
    for (std::string_view rest = chunk.text(); rows_due_ > 0 && !rest.empty();)
      rows_due_ -= trim(take_line(rest)).empty() ? 0 : 1;
    if (chunk.size > 0) return std::make_unique<IpacBatch>(std::move(chunk), layout_);
    if (std::exchange(rows_due_, 0) > 0) {
      warnings.push_back(
          {input_.location(),
           fmt::format("the table has fewer rows than its RowsRetrieved, {}", keywords_["rowsretrieved"]),
           "Download it again. If you took rows out, remove that line too."});
    }
    return nullptr;
  }

 private:
  // Gives the lines that start with a bar.
  std::vector<std::string> read_header() {
    std::vector<std::string> lines;
    std::string_view head = input_.peek(kBatchBytes);
    if (head.size() == kBatchBytes) head = input_.peek(kMaxHeaderBytes);
    std::string_view rest = head;
    for (std::string_view next = rest; !next.empty(); rest = next, ++line_) {
      const std::string_view line = take_line(next);
      if (line.starts_with('|')) {
        if (lines.size() == 4) fail("its header has more than four lines between bars");
        lines.emplace_back(line);
      } else if (line.starts_with('\\')) {
        read_remark(mend_utf8(line.substr(1)));
      } else if (!trim(line).empty()) {
        break;
      }
    }
    if (rest.empty() && head.size() == kMaxHeaderBytes) fail("its header is longer than 8 MiB");
    input_.skip(head.size() - rest.size());
    return lines;
  }

  // "\EQUINOX = 'J2000'", or IRSA's "\ ra (deg)" with "\ ___ right ascension (J2000)" below it.
  void read_remark(std::string_view remark) {
    if (says_cut_short(remark)) warn_of_cut_reply(input_, warnings);
    const std::size_t equals = remark.find('=');
    if (!remark.starts_with(' ') && equals != std::string_view::npos) {
      std::string value(trim(remark.substr(equals + 1)));
      std::erase_if(value, [](char c) { return c == '\'' || c == '"'; });
      keywords_[to_lower(trim(remark.substr(0, equals)))] = trim(value);
    } else if ((remark = trim(remark)).starts_with("___")) {
      descriptions_[described_].append(remark.substr(3));
    } else {
      described_ = remark.substr(0, remark.find(' '));
    }
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(input_.location(line_), fmt::format("the IPAC table cannot be read: {}", cause),
                "Download it again, or as CSV or VOTable.");
  }

  Input input_;
  Shared<IpacLayout> layout_;
  std::map<std::string, std::string> keywords_, descriptions_;
  std::string described_;
  long line_ = 0;
  double rows_due_ = kMissing;  // of those that the header counts
};

}  // namespace

bool is_ipac(std::string_view head) {
  std::string_view first;
  while (!head.empty() && trim(first).empty()) first = take_line(head);
  if (first.starts_with('\\')) {
    // LaTeX starts with a backslash too.
    return first.find('{') > first.find('=') || first.size() == 1 || first[1] == ' ' ||
           first.find_first_of("{}") == std::string_view::npos;
  }
  if (!first.starts_with('|')) return false;
  // Markdown has a bar on every line. The line of names may be longer than the head.
  std::string_view second;
  while (!head.empty() && trim(second).empty()) second = take_line(head);
  if (second.empty()) return first.size() > 1000;
  return second.starts_with(' ') ? second.find('|') == std::string_view::npos
                                 : is_line_of_types(second.substr(0, second.rfind('|') + 1));
}

std::unique_ptr<TableReader> read_ipac(Input input) { return std::make_unique<IpacReader>(std::move(input)); }

}  // namespace stereoatlas::reading
