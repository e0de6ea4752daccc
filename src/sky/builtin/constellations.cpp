#include "sky/builtin/constellations.h"

#include <algorithm>

#include "core/geometry/frames.h"
#include "core/text/letters.h"
#include "core/text/text.h"
#include "sky/builtin/builtin_file.h"
#include "table/column.h"
#include "table/names/constellation_names.h"
#include "table/names/name_index.h"

namespace stereoatlas {
namespace {

// Calls `use` with the words of each line: some abbreviations, then pairs of numbers.
template <class Use>
void for_each_line(std::string_view name, std::size_t abbreviations, Use use) {
  const std::string file = read_builtin_file(name);
  for (const std::string_view line : split(file, '\n')) {
    if (line.empty()) continue;
    std::vector<std::string_view> words = split(line, ' ');
    if (words.size() < abbreviations) throw_damaged_builtin(name);
    std::vector<std::pair<double, double>> pairs;
    for (std::size_t at = abbreviations; at + 1 < words.size(); at += 2) {
      pairs.emplace_back(number_in(words[at]), number_in(words[at + 1]));
      if (!(pairs.back().first + pairs.back().second > -90)) throw_damaged_builtin(name);
    }
    for (std::size_t at = 0; at < abbreviations; ++at) words[at] = constellation_abbreviation(words[at]);
    use(words, pairs);
  }
}

std::vector<Boundary> read_boundaries() {
  std::vector<Boundary> boundaries;
  for_each_line("constellations/boundaries.txt", 2, [&](const auto& words, const auto& pairs) {
    Boundary boundary{{}, std::string(words[0]), std::string(words[1])};
    for (const auto& [ra, dec] : pairs) boundary.points.push_back(direction_of({degrees(ra), degrees(dec)}));
    boundaries.push_back(std::move(boundary));
  });
  return boundaries;
}

}  // namespace

const Constellation* Constellations::find(std::string_view name) const {
  const auto exact = std::ranges::find_if(
      all, [&](const Constellation& one) { return one.abbreviation == name || one.name == name; });
  if (exact != all.end()) return &*exact;
  const std::uint64_t key = name_key(base_letters(name));
  if (std::ranges::count(kSerpensParts, key, [](std::string_view part) { return name_key(part); }) > 0)
    return find("Ser");
  const auto found = std::ranges::find_if(all, [&](const Constellation& one) {
    return key == name_key(base_letters(one.name)) || key == name_key(one.genitive) ||
           key == name_key(one.abbreviation);
  });
  return found != all.end() ? &*found : nullptr;
}

Constellations read_builtin_figures(std::string_view file) {
  const std::string path = "constellations/" + std::string(file);
  Constellations sky;
  for (const ConstellationName& one : constellation_names())
    sky.all.push_back({std::string(one.abbreviation), std::string(one.name), std::string(one.genitive), {}});
  for_each_line(path, 1, [&](const auto& words, const auto& pairs) {
    const auto owner = std::ranges::find(sky.all, words[0], &Constellation::abbreviation);
    if (owner == sky.all.end()) throw_damaged_builtin(path);
    for (const auto& [from, to] : pairs)
      owner->figure.emplace_back(static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to));
  });
  return sky;
}

Constellations read_builtin_constellations() {
  Constellations sky = read_builtin_figures("figures.txt");
  sky.boundaries = Deferred<std::vector<Boundary>>::by(read_boundaries);
  return sky;
}

}  // namespace stereoatlas
