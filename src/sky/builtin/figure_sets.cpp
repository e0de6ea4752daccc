#include "sky/builtin/figure_sets.h"

#include <algorithm>
#include <mutex>

#include "core/text/text.h"
#include "sky/builtin/builtin_file.h"
#include "table/column.h"
#include "table/names/name_index.h"

namespace stereoatlas {
namespace {

constexpr std::string_view kAsterismsFile = "constellations/asterisms.tsv";

std::vector<Asterism> read_asterisms() {
  const std::string file = read_builtin_file(kAsterismsFile);
  std::vector<Asterism> all;
  for (const std::string_view line : split(file, '\n')) {
    if (line.empty()) continue;
    const std::vector<std::string_view> cells = split(line, '\t');
    if (cells.size() != 3 || cells[0].empty()) throw_damaged_builtin(kAsterismsFile);
    Asterism& one = all.emplace_back(Asterism{.is_well_known = cells[1] == "1"});
    for (const std::string_view name : split(cells[0], '|')) one.names.emplace_back(name);
    const auto hip_in = [](std::string_view word) {
      const double number = number_in(word);
      if (!(number > 0 && number < 1e6)) throw_damaged_builtin(kAsterismsFile);
      return static_cast<std::uint32_t>(number);
    };
    const std::vector<std::string_view> words = split(cells[2], ' ');
    for (std::size_t at = 0; at + 1 < words.size(); at += 2)
      one.figure.emplace_back(hip_in(words[at]), hip_in(words[at + 1]));
  }
  return all;
}

}  // namespace

const FigureSet& figure_set_named(std::string_view name) {
  const auto found = std::ranges::find(kFigureSets, name, &FigureSet::name);
  return found != kFigureSets.end() ? *found : kFigureSets.front();
}

const Constellations& constellations_of(const FigureSet& set) {
  static std::array<std::once_flag, kFigureSets.size()> once;
  static std::array<Constellations, kFigureSets.size()> read;
  const auto index = static_cast<std::size_t>(&figure_set_named(set.name) - kFigureSets.data());
  std::call_once(once.at(index), [&] { read.at(index) = read_builtin_figures(set.file); });
  return read.at(index);
}

const std::vector<Asterism>& asterisms() {
  static const std::vector<Asterism> kAll = read_asterisms();
  return kAll;
}

const Asterism* find_asterism(std::string_view name) {
  name = trim(name);
  std::string plain(same_letters(name.substr(0, 4), "the ") ? name.substr(4) : name);
  if (const std::size_t curly = plain.find("’"); curly != std::string::npos) plain.erase(curly, 3);
  const std::uint64_t key = name_key(plain);
  const auto found = std::ranges::find_if(asterisms(), [&](const Asterism& one) {
    return std::ranges::any_of(one.names, [&](const std::string& known) { return name_key(known) == key; });
  });
  return found != asterisms().end() ? &*found : nullptr;
}

}  // namespace stereoatlas
