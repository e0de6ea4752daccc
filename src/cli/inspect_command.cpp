#include <fmt/core.h>

#include <algorithm>

#include "cli/catalog_arguments.h"
#include "core/text/text.h"
#include "import/read_catalog.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kSampleStars = 5;

struct InspectArguments {
  std::string path;
  ReadingArguments reading;
};

// A file's text must not steer the terminal.
std::string plain_text(std::string_view text) {
  std::string plain(text);
  std::ranges::replace_if(
      plain, [](unsigned char c) { return c < 32 || c == 127; }, ' ');
  return plain;
}

std::string yaml_text(std::string_view text) {
  const auto is_plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
           c == '.' || c == '/';
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain) && !same_letters(text, "null"))
    return std::string(text);
  std::string quoted = "'";
  for (const char c : plain_text(text)) quoted.append(c == '\'' ? 2 : 1, c);
  return quoted + "'";
}

std::string overview(const CatalogReport& report) {
  std::string text;
  const auto line = [&](std::string_view label, const std::string& value) {
    text += fmt::format("{:<9}{}\n", label, plain_text(value));
  };
  line("File", report.source);
  line("Format", report.format);
  if (!report.other_tables.empty()) line("Table", report.other_tables);
  if (report.annotations) {
    line("Rows",
         fmt::format("{}, to be joined to another catalog by name or identifier", report.rows.total()));
    return text;
  }
  line("Frame", report.frame);
  line("Epoch", report.epoch);
  line("Rows", fmt::format("{}, of which {} have a place in space", report.rows.total(), report.rows.placed));
  if (report.rows.placed < report.rows.total()) line("Skipped", skipped_causes(report));
  for (const std::string& note : report.notes) line("Note", note);
  for (const std::string& doubt : report.doubts) line("Doubt", doubt);
  return text;
}

std::string column_table(const CatalogReport& report) {
  std::string text = fmt::format("\n{:<24} {:<17} Unit\n", "Column", "Role");
  std::string others;
  std::size_t line_start = 0;
  for (const ColumnReport& column : report.columns) {
    if (!column.role.empty()) {
      text += std::string(trim(fmt::format("{:<24} {:<17} {}", plain_text(column.name), column.role,
                                           plain_text(column.unit)))) +
              "\n";
    } else if (!column.name.empty() && column.name != "---") {
      if (others.empty() || others.size() - line_start + column.name.size() > 100)
        line_start = (others += "\n ").size();
      others += " " + plain_text(column.name);
    }
  }
  return others.empty() ? text : text + "\nOther columns, for filters, labels and styles:" + others + "\n";
}

std::string sample_table(const StarTable& stars) {
  const auto number = [](double value, int decimals) {
    return std::isnan(value) ? "" : fmt::format("{:.{}f}", value, decimals);
  };
  constexpr const char* kLine = "{:<30} {:>10} {:>10} {:>10} {:>7}  {}";
  std::string text = "\n" + fmt::format(kLine, "Star", "RA", "Dec", "pc", "mag", "Type") + "\n";
  for (Row row = 0; row < std::min(stars.size(), kSampleStars); ++row) {
    const bool aimed = stars.directions()[row] != Vec3{};
    const LonLat at = lon_lat_of(stars.directions()[row]);
    const std::string line =
        fmt::format(kLine, plain_text(stars.name(row)), aimed ? number(in_degrees(at.lon), 5) : "",
                    aimed ? number(in_degrees(at.lat), 5) : "", number(stars.dist()[row], 3),
                    number(stars.mag()[row], 2), plain_text(stars.spect(row)));
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string job_entry(const InspectArguments& arguments, const CatalogOptions& options) {
  if (is_builtin(options)) return fmt::format("\nplates:\n  - stars: {{from: {}}}\n", arguments.path);
  std::string name = to_lower(arguments.path.substr(arguments.path.rfind('/') + 1));
  name = name.substr(0, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_"));
  std::string text = fmt::format("\ncatalogs:\n  {}:\n    path: {}\n",
                                 yaml_text(name.empty() ? "stars" : name), yaml_text(arguments.path));
  for (const auto& [key, pairs] : {std::pair{"columns", &options.columns}, {"units", &options.units}}) {
    std::vector<std::string> items;
    for (const NamedText& pair : *pairs) items.push_back(pair.name.value + ": " + yaml_text(pair.text.value));
    if (!items.empty()) text += fmt::format("    {}: {{{}}}\n", key, join(items, ", "));
  }
  const ReadingArguments& given = arguments.reading;
  for (const auto& [key, value] : {std::pair{"unit", &given.unit},
                                   {"frame", &given.frame},
                                   {"equinox", &given.equinox},
                                   {"epoch", &given.epoch},
                                   {"table", &given.table},
                                   {"readme", &given.readme}}) {
    if (*value) text += fmt::format("    {}: {}\n", key, yaml_text(**value));
  }
  return given.left_handed ? text + "    left_handed: true\n" : text;
}

int inspect(const InspectArguments& arguments, Log& log) {
  const CatalogOptions options = arguments.reading.options_for(arguments.path);
  // Every row is read and checked, but only the first few of each batch are kept.
  ReadRequest request{.wants_column = [](std::string_view) { return false; }, .allow_annotations = true};
  request.filters = {
      {{"x", "mag"}, [](const StarTable& batch) { return all_rows(std::min(batch.size(), kSampleStars)); }}};
  const Catalog catalog = read_catalog(options, request);
  const CatalogReport& report = catalog.report;
  print_data(overview(report) + column_table(report) + sample_table(catalog.stars) +
             job_entry(arguments, options));
  for (const Diagnostic& warning : report.warnings) log.warning(describe(warning, "warning"));
  if (report.rows.placed > 0) return kExitDone;
  throw Error(
      {std::make_shared<SourceFile>(SourceFile{report.source, {}})},
      report.annotations ? "no position columns were found"
                         : "no row has a place in space: " + skipped_causes(report),
      (report.advice.empty() ? "" : plain_text(report.advice) + " ") +
          (report.annotations
               ? "Name them with --columns. As it is, the table can only add to the stars of another catalog."
               : "These stars can be drawn only on a sky chart."));
}

}  // namespace

Command inspect_command() {
  const auto arguments = std::make_shared<InspectArguments>();
  return {.name = "inspect",
          .summary = "Say how a catalog is understood, and print an entry for a job.",
          .arguments = arguments->reading.after(
              {{"FILE", "", &arguments->path, "A catalog, a pattern, or - for standard input.", true}}),
          .examples = {{"stereoatlas inspect gliese3/catalog",
                        "Its format, columns, units, frame, epoch and first stars."},
                       {"stereoatlas inspect colonies.csv --columns x=East,y=North,z=Up --unit ly",
                        "Try out an entry."}},
          .run = [arguments](Log& log) { return inspect(*arguments, log); }};
}

}  // namespace stereoatlas
