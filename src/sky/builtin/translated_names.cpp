#include "translated_names.h"

#include "core/data_folder.h"
#include "core/text/text.h"
#include "sky/builtin/builtin_file.h"

namespace stereoatlas {
namespace {

// catalogs/translations/README.md describes it.
std::string names_file(const std::string& code) { return "translations/" + code + ".tsv"; }

}  // namespace

std::string translated_names_path(const std::string& code) {
  return data_path("catalogs/" + names_file(code));
}

std::vector<Vocabulary::Name> read_translated_names(const std::string& code) {
  const std::string file = read_builtin_file(names_file(code));
  std::vector<Vocabulary::Name> names;
  for (const std::string_view line : split(file, '\n')) {
    if (line.empty()) continue;
    const std::vector<std::string_view> cells = split(line, '\t');
    if (cells.size() != 3) throw_damaged_builtin(names_file(code));
    const NameOf kind = cells[0] == "constellation" ? NameOf::constellation
                        : cells[0] == "asterism"    ? NameOf::asterism
                                                    : NameOf::star;
    names.push_back({kind, std::string(cells[1]), std::string(cells[2])});
  }
  return names;
}

}  // namespace stereoatlas
