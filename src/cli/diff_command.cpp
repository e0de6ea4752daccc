#include <fmt/core.h>

#include <algorithm>

#include "cli/catalog_arguments.h"
#include "core/text/text.h"
#include "filter/expression.h"
#include "import/combine/compare.h"
#include "pipeline/catalog_set.h"
#include "table/csv/csv_text.h"

namespace stereoatlas {
namespace {

struct DiffArguments {
  std::string old_path, new_path, tolerance = "0.000001pc";
  std::optional<std::string> where;
  ReadingArguments reading;
};

StarTable read_edition(const std::string& path, const DiffArguments& arguments, CatalogCache& cache,
                       Log& log) {
  StarQuery query;
  if (arguments.where) query.selection.where = quotable(*arguments.where, "--where");
  const CatalogSet catalogs({{arguments.reading.options_for(path)},
                             {.queries = {query}, .expressions = {arguments.where.value_or("")}}},
                            cache);
  const StarTable stars = catalogs.stars_for({});
  log_catalog_messages(catalogs, log);
  return query.selection.where ? stars.take(Expression(*query.selection.where, {stars, cache.builtin()})
                                                .filter(all_rows(stars.size())))
                               : stars;
}

std::string change_line(const StarChange& change, const StarTable& before, const StarTable& after) {
  const bool was = change.old_row != kNoRow;
  const bool is = change.new_row != kNoRow;
  const SpacePoint from = was ? before.positions()[change.old_row] : kNowhere;
  const SpacePoint to = is ? after.positions()[change.new_row] : kNowhere;
  std::string line(name_of(change.kind));
  append_csv_field(line += ',', is ? after.name(change.new_row) : before.name(change.old_row));
  for (const double value : {distance(from, to).value, to.x, to.y, to.z})
    line.append(",").append(exact_text(value));
  append_csv_field(line += ',', was ? before.name(change.old_row) : "");
  for (const double value : {from.x, from.y, from.z}) line.append(",").append(exact_text(value));
  return line + "\n";
}

int diff(const DiffArguments& arguments, Log& log) {
  const Parsecs tolerance = length_argument(arguments.tolerance, "--tolerance");
  CatalogCache cache;
  const StarTable before = read_edition(arguments.old_path, arguments, cache, log);
  const StarTable after = read_edition(arguments.new_path, arguments, cache, log);
  std::string text = "change,name,shift,x,y,z,old_name,old_x,old_y,old_z\n";
  const std::vector<StarChange> changes = compare_tables(before, after, tolerance);
  for (const StarChange& change : changes) text += change_line(change, before, after);
  print_data(text);
  std::vector<std::string> counts;
  counts.reserve(kStarChanges.size());
  for (const auto& [kind, name] : kStarChanges)
    counts.push_back(fmt::format("{} {}", std::ranges::count(changes, kind, &StarChange::kind), name));
  log.note(join(counts, ", "));
  return kExitDone;
}

}  // namespace

Command diff_command() {
  const auto arguments = std::make_shared<DiffArguments>();
  return {
      .name = "diff",
      .summary = "Print the stars added, removed, moved and renamed between two catalogs, as CSV.",
      .arguments = arguments->reading.after(
          {{"OLD", "", &arguments->old_path, "The earlier catalog.", true},
           {"NEW", "", &arguments->new_path, "The later one, in any format.", true},
           {"--where", "EXPR", &arguments->where, "Compare only the stars for which this is true."},
           {"--tolerance", "LENGTH", &arguments->tolerance, "A shift no larger than this is not a move."}}),
      .examples = {{"stereoatlas diff yesterday.csv today.csv --tolerance 0.01pc",
                    "What a night's update changed."}},
      .run = [arguments](Log& log) { return diff(*arguments, log); }};
}

}  // namespace stereoatlas
