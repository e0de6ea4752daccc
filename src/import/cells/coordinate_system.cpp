#include "import/cells/coordinate_system.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/text/text.h"
#include "import/cells/table_reader.h"

namespace stereoatlas::reading {
namespace {

struct KnownSystem {
  std::string_view names;
  Frame frame;
  std::optional<bool> fk4;
};
constexpr std::array<KnownSystem, 6> kKnownSystems{{
    {"icrs icrf hcrs", Frame::equatorial, false},
    {"fk5 eq_fk5", Frame::equatorial, false},
    {"fk4 eq_fk4 fk4-no-e fk4noeterms", Frame::equatorial, true},
    {"ecl_fk5 ecliptic barycentricmeanecliptic heliocentricmeanecliptic heliocentriceclipticiau76",
     Frame::ecliptic, false},
    {"ecl_fk4", Frame::ecliptic, true},
    {"galactic galactic_ii gal", Frame::galactic, {}},
}};

// "J2000", "B1950.0", "1991.25", or a date such as "2016-01-01T12:00:00".
std::optional<double> year_of_system(std::string_view text) {
  text = trim(text);
  if (text.find_first_of("JBjb") == 0) text.remove_prefix(1);
  double year = number_in(text);
  if (text.size() >= 10 && text[4] == '-' && text[7] == '-')
    year = number_in(text.substr(0, 4)) + (number_in(text.substr(5, 2)) - 1) / 12 +
           (number_in(text.substr(8, 2)) - 1) / 365.25;
  return year > 0 && year < 10'000 ? std::optional(year) : std::nullopt;
}

// Runs of letters, and numbers, in small letters. Of the other signs only "/" is kept.
std::vector<std::string> words_and_numbers(std::string_view text) {
  std::vector<std::string> words;
  int before = 0;
  const std::string lower = to_lower(text.substr(0, 2000));
  const auto digit_at = [&](std::size_t at) { return lower[at] >= '0' && lower[at] <= '9'; };
  for (std::size_t at = 0; at < lower.size(); ++at) {
    const char c = lower[at];
    const bool numeric = digit_at(at) || (c == '.' && before == 2 && digit_at(at + 1));
    const int kind = c >= 'a' && c <= 'z' ? 1 : numeric ? 2 : c == '/' ? 3 : 0;
    if (kind != 0 && kind != before) words.emplace_back();
    if (kind != 0) words.back() += c;
    before = kind;
  }
  return words;
}

bool is_among_words(std::string_view word, std::string_view words) {
  return std::ranges::count(split(words, ' '), word) > 0;
}

// Takes each year for the equinox or the epoch, by the words before it.
void read_years(const std::vector<std::string>& words, CoordinateSystem& system) {
  bool equinox_next = false, epoch_next = false, after_year = false, sure_of_it = false;
  std::optional<double> unmarked;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string& word = words[at];
    const std::string before = at > 0 ? words[at - 1] : "";
    const double year = number_in(word);
    if (!(year >= 1600 && year <= 2300)) {
      const bool equinox = is_among_words(word, "equinox eq equ eqx");
      // "J2000/1991.25" and "ICRS at 2016"
      const bool epoch = is_among_words(word, "epoch ep") || (word == "/" && after_year) ||
                         (word == "at" && (after_year || before == "icrs"));
      const bool carries = equinox || epoch || is_among_words(word, "j b and of the is / fk 4 5 mean julian");
      equinox_next =
          equinox || (equinox_next && carries && (!epoch || is_among_words(before, "and equinox eq /")));
      epoch_next = epoch || (epoch_next && carries && (!equinox || is_among_words(before, "and epoch ep /")));
      after_year = false;
      continue;
    }
    const bool lettered = before == "j" || before == "b";
    if (equinox_next && !system.equinox) system.equinox = year;
    if (epoch_next && !system.epoch) system.epoch = year;
    // A bare year may be that of a paper, unless it is one of the usual equinoxes.
    const bool usual =
        is_among_words(word, "1855 1875 1900 1950 2000") && !is_among_words(before, "al from by see");
    const bool sure = lettered || word.find('.') != std::string::npos;
    const bool bare = !equinox_next && !epoch_next && (sure ? !sure_of_it : usual && !unmarked);
    if (bare) unmarked = year;
    sure_of_it |= bare && sure;
    if ((bare || equinox_next) && before == "b" && !system.fk4) system.fk4 = true;
    equinox_next = epoch_next = false;
    after_year = true;
  }
  if (!unmarked) return;
  // No catalog has the equinox J2016 or J1991.25, and the ICRS has none at all.
  const bool icrs = std::ranges::count(words, "icrs") > 0;
  if (*unmarked > 1984 && *unmarked != 2000 && std::fmod(*unmarked, 25) != 0) {
    if (!system.epoch) system.epoch = unmarked;
  } else if (!system.equinox && !icrs) {
    system.equinox = unmarked;
  }
}

// Takes from `more` what `system` leaves open. An FK4 epoch says nothing of positions in the ICRS.
void complete_system(CoordinateSystem& system, const CoordinateSystem& more) {
  if (system.frame && (!more.unsupported.empty() || (more.frame && more.frame != system.frame))) return;
  if (system.equinox && more.equinox && system.equinox != more.equinox) return;
  if (!system.unsupported.empty()) return;
  system.unsupported = more.unsupported;
  if (!system.frame) system.frame = more.frame;
  if (!system.equinox) system.equinox = more.equinox;
  if (!system.epoch) system.epoch = more.epoch;
  if (!system.fk4) system.fk4 = more.fk4;
}

}  // namespace

CoordinateSystem named_system(std::string_view name, std::string_view equinox, std::string_view epoch) {
  CoordinateSystem system{.equinox = year_of_system(equinox), .epoch = year_of_system(epoch)};
  const std::string lower = to_lower(trim(name));
  if (lower.empty() || is_among_words(lower, "xy unknown barycentric")) return system;
  const auto* known = std::ranges::find_if(
      kKnownSystems, [&](const KnownSystem& one) { return is_among_words(lower, one.names); });
  if (known == kKnownSystems.end()) {
    // Some services put the equinox in the system's place.
    const std::optional<double> year = year_of_system(lower);
    return year ? CoordinateSystem{.equinox = year, .epoch = system.epoch}
                : CoordinateSystem{.unsupported = std::string(trim(name))};
  }
  system.frame = known->frame;
  system.fk4 = known->fk4;
  if (!system.equinox || lower.starts_with("icr")) system.equinox = known->fk4 == true ? 1950 : 2000;
  if (known->frame == Frame::galactic) system.equinox.reset();
  return system;
}

CoordinateSystem system_in_words(std::string_view text) {
  const std::vector<std::string> words = words_and_numbers(text);
  CoordinateSystem system;
  // The first system that is named is the column's own: "Galactic longitude, from the ICRS position".
  for (std::size_t at = 0; at < words.size() && !system.frame && system.unsupported.empty(); ++at) {
    const std::string& word = words[at];
    const std::string next = at + 1 < words.size() ? words[at + 1] : "";
    if (word == "galactic") system.frame = Frame::galactic;
    if (word == "ecliptic") system.frame = Frame::ecliptic;
    if (word == "supergalactic" || word == "galactocentric") system.unsupported = word;
    if (is_among_words(word, "icrs equatorial ascension declination") ||
        (word == "fk" && is_among_words(next, "4 5")))
      system.frame = Frame::equatorial;
  }
  read_years(words, system);
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string name = words[at] == "fk" && at + 1 < words.size() ? "fk" + words[at + 1] : words[at];
    if (!is_among_words(name, "icrs fk4 fk5")) continue;
    // "J2000, converted from FK4"
    if (at > 0 && words[at - 1] == "from") continue;
    if (!system.equinox) system.equinox = name == "fk4" ? 1950 : 2000;
    if (!system.fk4 && (name != "fk4" || system.equinox < 1984)) system.fk4 = name == "fk4";
    break;
  }
  if (system.frame == Frame::galactic) system.equinox.reset();
  return system;
}

CoordinateSystem stated_system(const TableHeader& table, std::size_t field) {
  const Field& column = table.fields.at(field);
  CoordinateSystem system = column.system;
  complete_system(system, system_in_words(column.description));
  const std::optional<double> in_name = system_in_words(column.name).equinox;
  if (!in_name || !table.coordinates.equinox || in_name == table.coordinates.equinox)
    complete_system(system, table.coordinates);
  return system;
}

}  // namespace stereoatlas::reading
