// StarPlot's .stars: prose, then for each star "$ names; h,m,s; d,m,s; light years; diameter; class; ...".
#include <algorithm>

#include "core/text/text.h"
#include "import/cells/heading_rows.h"
#include "import/cells/other_readers.h"

namespace stereoatlas::reading {
namespace {

// A part that is left blank is zero.
std::string starplot_angle(std::string_view field) {
  std::string angle;
  for (const std::string_view part : split(field, ','))
    angle.append(trim(part).empty() ? "0" : trim(part)).append(" ");
  return angle;
}

}  // namespace

bool is_starplot(std::string_view head) {
  const std::size_t first = head.find('$');
  if (first == std::string_view::npos) return false;
  const std::size_t before = head.substr(0, first).find_last_not_of(" \t");
  if (before != std::string_view::npos && head[before] != '\n' && head[before] != '\r') return false;
  const std::vector<std::string_view> fields =
      split(head.substr(first, head.find('$', first + 1) - first), ';');
  return fields.size() >= 6 && starts_as_number(trim(fields[1])) && starts_as_number(trim(fields[2]));
}

std::unique_ptr<TableReader> read_starplot(Input input) {
  const std::string text = input.read_all(kMaxWholeFileBytes);
  MemoryBudget budget(input.location());
  GridTable table{{.format = "StarPlot data file",
                   .fields = {{"name"},
                              {"aliases"},
                              {"ra", "h", "pos.eq.ra"},
                              {"dec", "deg", "pos.eq.dec"},
                              {"dist", "ly", "pos.distance"},
                              {"spect", "", "src.spType"},
                              {"absmag", "mag", "phys.magAbs"},
                              {"membership"}},
                   .first_line = 1,
                   .coordinates = named_system("ICRS", "", "")},
                  Grid(budget)};
  std::string_view rest = text;
  std::string_view record = rest.substr(0, rest.find('$'));
  for (long line = 1; record.size() < rest.size();) {
    line += std::ranges::count(record, record.find('\n') != std::string_view::npos ? '\n' : '\r');
    rest.remove_prefix(record.size() + 1);
    record = rest.substr(0, rest.find('$'));
    budget.check_value(record.size());
    std::vector<std::string_view> fields = split(record, ';');
    if (fields.size() < 4) {
      if (!trim(record).empty())
        table.rows.add_flaw(line, "the record stops before its distance", record.size() == rest.size());
      continue;
    }
    fields.resize(9);
    for (std::string_view& field : fields) field = trim(field);
    // Prose may follow a record's last field.
    for (std::size_t at = 3; at < fields.size(); ++at)
      fields[at] = fields[at].substr(0, fields[at].find_first_of("\r\n"));
    std::vector<std::string> names;
    for (const std::string_view name : split(fields[0], ',')) names.emplace_back(trim(name));
    table.rows.add({names[0], join({names.begin() + 1, names.end()}, "|"), starplot_angle(fields[1]),
                    starplot_angle(fields[2]), std::string(fields[3]), std::string(fields[5]),
                    std::string(fields[6]), std::string(fields[8])},
                   line);
  }
  std::vector<GridTable> tables;
  tables.push_back(std::move(table));
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
