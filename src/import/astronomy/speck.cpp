// The .speck of Partiview and OpenSpace: commands, then for each star "x y z values... # name".
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <map>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/cells/heading_rows.h"
#include "import/cells/other_readers.h"
#include "import/text/records.h"

namespace stereoatlas::reading {
namespace {

Cells speck_words(std::string_view line) {
  Cells words;
  for (std::size_t at = 0;
       (at = line.find_first_not_of(" \t", at)) != std::string_view::npos && words.size() <= kMaxColumns;)
    at += words.emplace_back(line.substr(at, line.find_first_of(" \t", at) - at)).size();
  return words;
}

// The same for a star and its label, though one may be written with more decimals.
std::string speck_place(const Cells& words) {
  return fmt::format("{:.2f} {:.2f} {:.2f}", number_in(words[0]), number_in(words[1]), number_in(words[2]));
}

// From the lines "x y z text [-size n] name" of the .label file beside the stars.
std::multimap<std::string, std::string> speck_labels(const std::string& path, MemoryBudget& budget) {
  std::multimap<std::string, std::string> labels;
  const std::filesystem::path beside = path.substr(0, path.rfind(".speck")) + ".label";
  std::error_code absent;
  if (path.empty() || !std::filesystem::is_regular_file(beside, absent)) return labels;
  const std::string text = open_input(beside, budget.file).read_all(kMaxWholeFileBytes);
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    const Cells words = speck_words(line.substr(0, line.find('#')));
    auto name = std::ranges::find(words, "text");
    if (name == words.end() || name - words.begin() < 3) continue;
    ++name;
    while (words.end() - name > 2 && name->starts_with('-')) name += 2;
    budget.spend(line.size() + 128);
    labels.emplace(speck_place(words), join({name, words.end()}, " "));
  }
  return labels;
}

Field speck_field(const std::string& name) {
  if (name == "appmag") return {"mag", "mag", "phot.mag;em.opt.V"};
  if (name == "colorb_v") return {"color_index", "mag", "phot.color;em.opt.B;em.opt.V"};
  return {name == "hipnum" ? "hip" : mend_utf8(name)};
}

// The Digital Universe gives `plxerr` as a percentage of `plx`: 39.27 for HIP 1, which has 3.54 ± 1.39 mas.
void speck_error_to_mas(const std::vector<Field>& fields, Cells& row) {
  const auto column = [&](const char* name) {
    return static_cast<std::size_t>(std::ranges::find(fields, name, &Field::name) - fields.begin());
  };
  const std::size_t parallax = column("plx"), error = column("plxerr");
  if (std::max(parallax, error) >= std::min(fields.size(), row.size())) return;
  const double mas = std::abs(number_in(row[parallax]) * number_in(row[error])) / 100;
  if (std::isfinite(mas)) row[error] = fmt::format("{:.4g}", mas);
}

// The Digital Universe lists a star's numbers in its comment: "HIP1 HD224700 Gli".
std::pair<std::string, std::string> speck_names(std::string_view comment) {
  if (!comment.starts_with("HIP") || !starts_as_number(comment.substr(3))) return {std::string(comment), ""};
  Cells words = speck_words(comment);
  std::erase_if(words, [](const std::string& word) { return word == "HD" || word == "Gli"; });
  return {words[0].insert(3, " "), join({words.begin() + 1, words.end()}, "|")};
}

}  // namespace

bool is_speck(std::string_view head) {
  while (!head.empty()) {
    const std::string_view line = trim(take_line(head));
    if (line.empty() || line[0] == '#') continue;
    constexpr std::array<std::string_view, 8> kCommands{"datavar",  "texturevar", "texture",  "polyorivar",
                                                        "filepath", "maxcomment", "datatime", "coord"};
    const std::size_t end = line.find_first_of(" \t");
    if (end == std::string_view::npos || std::ranges::count(kCommands, line.substr(0, end)) == 0)
      return false;
    if (line.starts_with("datavar")) return starts_as_number(trim(line.substr(end)));
  }
  return false;
}

std::unique_ptr<TableReader> read_speck(Input input, const std::string& path) {
  constexpr std::size_t kNames = 2;
  const std::string text = input.read_all(kMaxWholeFileBytes);
  MemoryBudget budget(input.location());
  std::multimap<std::string, std::string> labels = speck_labels(path, budget);
  GridTable table{{.format = "speck",
                   .fields = {{"name"}, {"aliases"}},
                   .first_line = 1,
                   .coordinates = named_system("galactic", "", "")},
                  Grid(budget)};
  std::vector<Field>& fields = table.header.fields;
  for (const std::string axis : {"x", "y", "z"})
    fields.push_back({axis, "pc", "pos.cartesian." + axis, "galactic"});
  long number = 0;
  int open_meshes = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    ++number;
    const std::size_t hash = std::min(line.find('#'), line.size());
    const std::string_view comment = trim(line.substr(std::min(hash + 1, line.size())));
    Cells words = speck_words(line.substr(0, hash));
    if (words.empty()) {
      // The format has no unit. Files of stars are in parsecs, but those of galaxies are not.
      for (const std::string_view unit :
           {"kpc", "kiloparsec", "mpc", "megaparsec", "light year", "light-year"}) {
        if (table.rows.size() == 0 && to_lower(comment).find(unit) != std::string::npos)
          fields[kNames].unit = fields[kNames + 1].unit = fields[kNames + 2].unit = "";
      }
    } else if (words.back() == "{" || words[0] == "}") {
      open_meshes += words[0] == "}" ? -1 : 1;
    } else if (words[0] == "datavar" && words.size() >= 3 && number_in(words[1]) >= 0) {
      const std::size_t column = kNames + 3 + static_cast<std::size_t>(std::min(number_in(words[1]), 1e6));
      budget.check_column(column);
      fields.resize(std::max(fields.size(), column + 1));
      fields[column] = speck_field(words[2]);
    } else if (open_meshes > 0 || !starts_as_number(words[0]) ||
               (words.size() > 3 && (words[3] == "text" || words[3] == "ellipsoid"))) {
      continue;
    } else if (words.size() < 3 ||
               (rest.empty() && !text.ends_with('\n') && words.size() + kNames < fields.size())) {
      table.rows.add_flaw(number, "the row has too few numbers", rest.empty());
    } else {
      auto [name, aliases] = speck_names(comment);
      const std::string place = labels.empty() ? "" : speck_place(words);
      if (const auto label = labels.lower_bound(place); label != labels.end() && label->first == place) {
        if (name != label->second) aliases = aliases.empty() ? name : name + "|" + aliases;
        name = label->second;
        labels.erase(label);
      }
      words.insert(words.begin(), {name, aliases});
      speck_error_to_mas(fields, words);
      table.rows.add(words, number);
    }
  }
  std::vector<GridTable> tables;
  tables.push_back(std::move(table));
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
