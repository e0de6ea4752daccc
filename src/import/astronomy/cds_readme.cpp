#include <fmt/core.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/astronomy/cds.h"
#include "import/text/records.h"
#include "import/units/standard_unit.h"

namespace stereoatlas::reading {
namespace {

constexpr std::string_view kSectionStart = "byte-by-byte description of";

struct Section {
  std::vector<std::string> files;  // may be patterns
  CdsLayout layout;
};

std::string_view take_word(std::string_view& text) {
  text = trim(text);
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text.remove_prefix(word.size());
  return word;
}

std::optional<std::size_t> take_count(std::string_view& text) {
  text = trim(text);
  std::size_t count = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (problem != std::errc()) return std::nullopt;
  text.remove_prefix(end - text.data());
  return count;
}

// " 31- 36  F6.3 arcsec/yr pm  ? Total proper motion". Returns whether the line was such.
bool add_field(std::string_view line, CdsLayout& layout) {
  if (line.find_first_not_of(' ') > 12) return false;
  const std::optional<std::size_t> first = take_count(line);
  std::optional<std::size_t> last = first;
  if (trim(line).starts_with('-')) last = take_count(line = trim(line).substr(1));
  std::string_view format = take_word(line);
  take_count(format);
  const bool is_format = format.size() > 1 &&
                         std::string_view("AIFED").find(format[0]) != std::string_view::npos &&
                         format[1] >= '0' && format[1] <= '9';
  if (!first || !last || *first == 0 || *last < *first || *last > kMaxLineBytes || !is_format) return false;
  Field field;
  const std::string_view unit = take_word(line);
  field.name = take_word(line);
  field.unit = standard_unit(unit, field.name);
  field.description = trim(line);
  if (const std::size_t mark = line.find("?="); mark != std::string_view::npos)
    field.null = take_word(line = line.substr(mark + 2));
  // The limits of "[1850/2000]? Year" are not part of what it says.
  if (const std::size_t end = field.description.find(']'); end != std::string::npos &&
                                                           field.description.find('[') <= 1 &&
                                                           field.description.find_first_of("/,") < end)
    field.description.erase(0, end + 1);
  layout.table.fields.push_back(std::move(field));
  layout.bytes.push_back({*first - 1, *last - *first + 1});
  return true;
}

// "V/70A   Nearby Stars, Preliminary 3rd Version  (Gliese+ 1991)", or a journal's "Title: ...".
std::string title_of(std::string_view readme) {
  std::string_view line = take_line(readme);
  take_word(line);
  std::string title;
  while (!trim(line).empty()) title.append(title.empty() ? "" : " ").append(take_word(line));
  return title;
}

bool is_rule(std::string_view line) { return line.starts_with("-----") || line.starts_with("====="); }

void add_files(std::string_view line, Section& section) {
  for (std::string_view word; !(word = take_word(line)).empty();)
    section.files.emplace_back(word.substr(0, word.find(',')));
}

std::vector<Section> sections_of(std::string_view readme) {
  const std::string title = title_of(readme);
  std::vector<Section> sections;
  for (bool inside = false; !readme.empty();) {
    std::string_view line = take_line(readme);
    if (same_letters(line.substr(0, kSectionStart.size()), kSectionStart)) {
      sections.push_back({{}, {{.format = "CDS fixed-width table", .title = title, .first_line = 1}}});
      line.remove_prefix(std::max(line.find(':') + 1, kSectionStart.size()));
      add_files(line, sections.back());
      inside = true;
    } else if (inside && !add_field(line, sections.back().layout)) {
      std::vector<Field>& fields = sections.back().layout.table.fields;
      inside = fields.empty() || !is_rule(line);
      // A long list of files runs on.
      if (fields.empty() && line.starts_with(' ') && to_lower(line).find("bytes") == std::string::npos)
        add_files(line, sections.back());
      if (inside && !fields.empty()) fields.back().description.append(" ").append(trim(line));
    }
  }
  std::erase_if(sections, [](const Section& section) { return section.layout.bytes.empty(); });
  return sections;
}

// Downloads gain and lose endings: "catalog.dat.gz" for "catalog", "tyc2.dat.00" for "tyc2.dat".
std::string without_usual_endings(std::string name) {
  for (;;) {
    const std::size_t dot = name.rfind('.');
    const std::string ending = dot == std::string::npos ? "" : to_lower(name.substr(dot + 1));
    if (ending != "gz" && ending != "zst" && ending != "dat" && ending != "txt" &&
        std::isnan(number_in(ending)))
      return to_lower(name);
    name.erase(dot);
  }
}

bool describes(const Section& section, const std::string& file) {
  return std::ranges::any_of(section.files, [&](const std::string& pattern) {
    return ::fnmatch(without_usual_endings(pattern).c_str(), without_usual_endings(file).c_str(), 0) == 0;
  });
}

// A journal's table carries its own description, and its rows start after the last rule.
std::optional<CdsLayout> layout_in_file(Input& input) {
  const std::string_view start = input.peek(16 << 10);
  // Not by to_lower(), which takes a millisecond over this much text once it holds a Greek letter.
  const auto small = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
  if (start.starts_with('#') || std::ranges::search(start, kSectionStart, {}, small).empty())
    return std::nullopt;
  if (start.find("File Summary:") != std::string_view::npos)
    throw Error(input.location(), "this is a ReadMe, which describes a catalog but does not hold it",
                "Name the data file beside it.");
  const std::string_view head = input.peek(kBatchBytes);
  std::size_t end = 0;
  for (std::string_view rest = head; !rest.empty();) {
    if (is_rule(take_line(rest))) end = head.size() - rest.size();
  }
  std::vector<Section> sections = sections_of(mend_utf8(head.substr(0, end)));
  if (sections.empty()) return std::nullopt;
  sections[0].layout.table.first_line += count_lines(head.substr(0, end));
  input.skip(end);
  return std::move(sections[0].layout);
}

}  // namespace

std::string readme_beside(const std::string& path) {
  if (path.empty() || path == "-") return {};
  for (const char* name :
       {"ReadMe", "ReadMe.txt", "README", "readme", "Readme", "README.txt", "readme.txt", "ReadMe.gz"}) {
    std::string readme = path.substr(0, path.rfind('/') + 1) + name;
    struct stat status {};
    if (::stat(readme.c_str(), &status) == 0 && S_ISREG(status.st_mode)) return readme;
  }
  return {};
}

std::optional<CdsLayout> find_cds_layout(Input& input, const std::string& path,
                                         const CatalogOptions& options) {
  if (std::optional<CdsLayout> own = layout_in_file(input)) return own;
  const Located<std::string> readme =
      options.readme.value_or(Located<std::string>{readme_beside(path), options.location});
  if (readme.value.empty()) return std::nullopt;
  Input description = open_input(readme.value, readme.location);
  std::vector<Section> sections = sections_of(mend_utf8(
      description.peek(description.peek(kBatchBytes).size() < kBatchBytes ? kBatchBytes : kMaxHeaderBytes)));
  const std::string file = options.table ? options.table->value : path.substr(path.rfind('/') + 1);
  auto found =
      std::ranges::find_if(sections, [&](const Section& section) { return describes(section, file); });
  if (options.readme && sections.size() == 1) found = sections.begin();
  if (found != sections.end()) {
    found->layout.table.name = file;
    return std::move(found->layout);
  }
  if (!options.readme) return std::nullopt;
  std::vector<std::string> described;
  for (const Section& section : sections) described.push_back(join(section.files, ", "));
  throw Error(readme.location, fmt::format("{} has no byte-by-byte description of '{}'", readme.value, file),
              described.empty() ? "Give the catalog's ReadMe from the CDS."
                                : fmt::format("Say which it is with 'table': {}.", join(described, ", ")));
}

}  // namespace stereoatlas::reading
