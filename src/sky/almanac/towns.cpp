#include "sky/almanac/towns.h"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <optional>
#include <sstream>

#include "core/data_folder.h"
#include "core/text/letters.h"
#include "core/text/quantity_text.h"
#include "core/text/text.h"
#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

// Letters and digits alone, without accents, so that "St. John's" is "Saint Johns".
std::string town_key(std::string_view name) {
  std::string key;
  for (const char letter : is_ascii(name) ? std::string(name) : base_letters(name)) {
    if (letter >= 'A' && letter <= 'Z') key += static_cast<char>(letter - 'A' + 'a');
    if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
        static_cast<unsigned char>(letter) >= 0x80)
      key += letter;
  }
  return key.starts_with("saint") ? key.replace(0, 5, "st") : key;
}

// "Köln" as "koeln", and "Århus" as "aarhus".
std::string spelled_town_key(std::string_view name) {
  if (is_ascii(name)) return town_key(name);
  std::string text = to_lower(name);
  for (const auto& [letter, spelled] :
       {std::pair("ä", "ae"), {"ö", "oe"}, {"ü", "ue"}, {"ø", "oe"}, {"å", "aa"}}) {
    for (std::size_t at = 0; (at = text.find(letter)) != std::string::npos;) text.replace(at, 2, spelled);
  }
  return town_key(text);
}

// The list's regions have "ae" for ä in some places and "a" in others. A code, such as "AE", has no ä.
std::string region_key(std::string_view name) {
  if (trim(name).size() <= 3) return town_key(name);
  std::string key;
  for (const char letter : town_key(name)) {
    if (letter != 'e' || key.empty() || std::string_view("aou").find(key.back()) == std::string_view::npos)
      key += letter;
  }
  return key;
}

// `names` are joined by "|".
bool has_region_key(std::string_view names, const std::string& key) {
  return !key.empty() && std::ranges::any_of(split(names, '|'),
                                             [&](std::string_view name) { return region_key(name) == key; });
}

struct TownRow {
  std::string_view names, region, zone, lat, lon;

  std::string_view name() const { return names.substr(0, names.find('|')); }
  LonLat at() const {
    return {degrees(parse_number(lon).value_or(0)), degrees(parse_number(lat).value_or(0))};
  }
};

// The files of catalogs/towns.
class TownList {
 public:
  TownList() : towns_(read("towns.tsv")), zones_(read("zones.tsv")) {
    for (const auto& cells : cells_of(towns_, 5))
      rows.push_back({cells[0], cells[1], cells[2], cells[3], cells[4]});
    for (const auto& cells : cells_of(zones_, 2)) countries_[cells[0]] = cells[1];
    if (rows.empty())
      throw Error({}, "the built-in list of towns is missing or damaged", "Install the program again.");
    for (const TownRow& row : rows) {
      for (const std::string_view name : split(row.names, '|')) {
        keys_.push_back({town_key(name), name, &row});
        if (!is_ascii(name)) keys_.push_back({spelled_town_key(name), name, &row});
      }
    }
  }

  std::vector<const TownRow*> named(std::string_view name) const {
    const std::string key = town_key(name), spelled = spelled_town_key(name);
    std::vector<const TownRow*> found, exact;
    for (const Key& own : keys_) {
      if (own.text != key && own.text != spelled) continue;
      // "Munster" may mean Münster, but "Münster" never means Munster.
      const bool same_accents = key != spelled && spelled_town_key(own.name) == spelled;
      if (same_accents && (exact.empty() || exact.back() != own.row)) exact.push_back(own.row);
      if (found.empty() || found.back() != own.row) found.push_back(own.row);
    }
    return exact.empty() ? found : exact;
  }

  std::optional<std::string_view> nearest_to(std::string_view name) const {
    std::vector<std::string> texts;
    for (const Key& key : keys_) texts.push_back(key.text);
    const std::optional<std::string> near = nearest_name(town_key(name), texts);
    return near ? std::optional(std::ranges::find(keys_, *near, &Key::text)->name) : std::nullopt;
  }

  bool lies_in(const TownRow& row, std::string_view part) const {
    const std::string key = region_key(part);
    return has_region_key(row.region, key) || has_region_key(country_of(row), key);
  }

  Town town(const TownRow& row) const {
    const auto first = [](std::string_view names) { return std::string(names.substr(0, names.find('|'))); };
    return {first(row.names), first(row.region), first(country_of(row)), std::string(row.zone), row.at()};
  }

  std::vector<TownRow> rows;  // the largest first

 private:
  static std::string read(const std::string& name) {
    std::ostringstream text;
    text << std::ifstream(data_path("catalogs/towns/" + name)).rdbuf();
    return text.str();
  }

  // Without the heading.
  static std::vector<std::vector<std::string_view>> cells_of(std::string_view text, std::size_t count) {
    std::vector<std::vector<std::string_view>> all;
    for (const std::string_view line : split(text.substr(text.find('\n') + 1), '\n')) {
      if (auto cells = split(line, '\t'); cells.size() == count) all.push_back(std::move(cells));
    }
    return all;
  }

  std::string_view country_of(const TownRow& row) const {
    const auto found = countries_.find(row.zone);
    return found != countries_.end() ? found->second : std::string_view();
  }

  struct Key {
    std::string text;
    std::string_view name;
    const TownRow* row;
  };

  std::string towns_, zones_;
  std::map<std::string_view, std::string_view> countries_;  // of the zones
  std::vector<Key> keys_;
};

const TownList& town_list() {
  static const TownList kList;
  return kList;
}

}  // namespace

std::string Town::full_name() const {
  std::vector<std::string> parts{name};
  for (const std::string& part : {region, country}) {
    if (!part.empty() && part != parts.back()) parts.push_back(part);
  }
  return join(parts, ", ");
}

std::vector<Town> towns_named(std::string_view typed, const Location& location) {
  const TownList& list = town_list();
  const std::vector<std::string_view> parts = split(typed, ',');
  const std::string_view name = parts.empty() ? typed : trim(parts[0]);
  const std::vector<const TownRow*> namesakes = list.named(name);
  if (namesakes.empty()) {
    const auto near = list.nearest_to(name);
    const std::string advice =
        "A place that is not in the list is given as [latitude, longitude], such as [52.52, 13.40].";
    throw Error(location, fmt::format("unknown town '{}'", name),
                near ? fmt::format("Did you mean '{}'? {}", *near, advice) : advice);
  }
  std::vector<Town> towns;
  std::vector<std::string> others;
  for (const TownRow* row : namesakes) {
    if (std::all_of(parts.begin() + 1, parts.end(),
                    [&](std::string_view part) { return list.lies_in(*row, part); })) {
      towns.push_back(list.town(*row));
    } else if (others.size() < 6) {
      others.push_back(list.town(*row).full_name());
    }
  }
  if (!towns.empty()) return towns;
  throw Error(location, fmt::format("unknown town '{}'", typed),
              fmt::format("The list has: {}. Any other place is given as [latitude, longitude].",
                          join(others, "; ")));
}

Town nearest_town(LonLat at) {
  const TownList& list = town_list();
  const Vec3 here = direction_of(at);
  const TownRow* nearest = &list.rows.front();
  double closeness = -1;
  for (const TownRow& row : list.rows) {
    const double own = dot(here, direction_of(row.at()));
    if (own <= closeness) continue;
    closeness = own;
    nearest = &row;
  }
  return list.town(*nearest);
}

}  // namespace stereoatlas
