// Celestia's .stc: [Add | Modify | Replace] [Star | Barycenter] [number] ["name:name"] { key value ... }
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "core/geometry/frames.h"
#include "core/text/text.h"
#include "import/astronomy/celestia.h"
#include "import/cells/other_readers.h"

namespace stereoatlas::reading {
namespace {

class StcTokens {
 public:
  explicit StcTokens(std::string_view text) : rest_(text) { take(); }

  // A string keeps its quotes. Empty at the end.
  std::string_view take() {
    const std::string_view taken = next;
    while (pass(rest_.find_first_not_of(" \t\r\n")), rest_.starts_with('#'))
      pass(rest_.find_first_of("\r\n"));
    std::size_t end = 1;
    if (rest_.starts_with('"')) {
      while (end < rest_.size() && rest_[end] != '"') end += rest_[end] == '\\' ? 2 : 1;
      ++end;
    } else if (rest_.substr(0, 1).find_first_of("{}[]<>") != 0) {
      end = rest_.find_first_of(" \t\r\n{}[]<>\"#");
    }
    next = pass(end);
    return taken;
  }
  bool take_if(std::string_view token) { return next == token && !take().empty(); }

  std::string_view next;
  long line = 1;

 private:
  std::string_view pass(std::size_t count) {
    const std::string_view passed = rest_.substr(0, count);
    line += std::ranges::count(passed, passed.find('\n') != std::string_view::npos ? '\n' : '\r');
    rest_.remove_prefix(passed.size());
    return passed;
  }

  std::string_view rest_;
};

std::string_view stc_unquoted(std::string_view token) {
  return token.size() >= 2 && token[0] == '"' ? token.substr(1, token.size() - 2) : token;
}

struct StcStar {
  bool modifies = false, barycenter = false;
  std::optional<std::uint32_t> number;
  std::string names, ra, dec, distance, spect, mag, absmag, orbits;
  long line = 0;
};

std::optional<StcStar> stc_opening(StcTokens& tokens) {
  StcStar star{.line = tokens.line};
  star.modifies = tokens.take_if("Modify");
  if (!tokens.take_if("Replace")) tokens.take_if("Add");
  star.barycenter = tokens.take_if("Barycenter");
  tokens.take_if("Star");
  if (const double number = number_in(tokens.next); number >= 0 && number <= 0xffffffff) {
    star.number = static_cast<std::uint32_t>(number);
    tokens.take();
  }
  if (tokens.next.starts_with('"')) star.names = stc_unquoted(tokens.take());
  return (star.number || !star.names.empty()) && tokens.take_if("{") ? std::optional(star) : std::nullopt;
}

class StcFile {
 public:
  StcFile(std::string_view text, const Location& file) : tokens_(text), budget_(file) {
    while (!tokens_.next.empty()) read_star();
  }

  GridTable table() {
    GridTable table{{.format = "Celestia star catalog",
                     .fields = {{"name"},
                                {"aliases"},
                                {"hip"},
                                {"tyc"},
                                {"id"},
                                {"ra", "deg", "pos.eq.ra"},
                                {"dec", "deg", "pos.eq.dec"},
                                {"dist", "ly", "pos.distance"},
                                {"spect", "", "src.spType"},
                                {"mag", "mag", "phot.mag;em.opt.V"},
                                {"absmag", "mag", "phys.magAbs"}},
                     .first_line = 1,
                     .coordinates = named_system("ICRS", "", "")},
                    Grid(budget_)};
    for (const StcStar& star : stars_) {
      if (star.barycenter) continue;
      const StcStar* center = &star;
      for (int step = 0;
           step < 16 && center->ra.empty() && !center->orbits.empty() && places_.contains(center->orbits);
           ++step)
        center = &stars_[places_[center->orbits]];
      const std::size_t colon = std::min(star.names.find(':'), star.names.size());
      std::string aliases = star.names.substr(std::min(colon + 1, star.names.size()));
      std::ranges::replace(aliases, ':', '|');
      const CelestiaNumber number = star.number ? celestia_number(*star.number) : CelestiaNumber{};
      table.rows.add(
          {star.names.substr(0, colon), aliases, number.hip, number.tycho, number.id, center->ra, center->dec,
           center->distance, star.spect == "?" ? "" : star.spect, star.mag, star.absmag},
          star.line);
    }
    return table;
  }

 private:
  [[noreturn]] void fail(std::string_view wanted) const {
    const Location at{budget_.file.file, tokens_.line};
    if (tokens_.next.empty())
      throw Error(at, "the file ends within a star", "The file seems truncated. Download or copy it again.");
    throw Error(at, fmt::format("{} is expected here", wanted),
                "A star is written as: \"Name\" { RA 10 Dec 20 Distance 30 }");
  }

  void read_star() {
    std::optional<StcStar> star = stc_opening(tokens_);
    if (!star) fail("a star's number or name, and then {,");
    budget_.spend(sizeof(StcStar));
    // A number that was met before is the same star. A name alone is, only after Modify or Replace.
    const std::string number = star->number ? std::to_string(*star->number) : "";
    const auto known = places_.find(star->number ? number : star->modifies || replacing_ ? star->names : "");
    const std::size_t place = known != places_.end() ? known->second : stars_.size();
    if (place == stars_.size()) stars_.emplace_back();
    StcStar& kept = stars_[place];
    if (star->names.empty()) star->names = kept.names;
    if (!star->number) star->number = kept.number;
    if (star->modifies && known != places_.end()) {
      kept.names = star->names;
    } else {
      kept = *star;
    }
    if (star->number) places_[number] = place;
    for (const std::string_view name : split(star->names, ':')) {
      budget_.spend(name.size() + 64);
      places_[std::string(name)] = place;
    }
    places_.erase("");
    while (!tokens_.take_if("}")) read_property(kept);
    replacing_ = tokens_.next == "Replace";
  }

  void read_property(StcStar& star) {
    if (tokens_.next.empty() || tokens_.next[0] < 'A' || tokens_.next[0] > 'z') fail("a key or }");
    const std::string_view key = tokens_.take();
    std::string unit;
    if (tokens_.take_if("<")) {
      while (!tokens_.next.empty() && !tokens_.take_if(">")) unit = tokens_.take();
    }
    if (key == "Position" && tokens_.take_if("[")) return read_position(star, unit);
    const std::string value(stc_unquoted(tokens_.next));
    int depth = 0;
    do {
      if (tokens_.next.empty() || (depth == 0 && tokens_.next == "}")) fail("a value");
      const std::string_view token = tokens_.take();
      depth += token == "{" || token == "[" ? 1 : token == "}" || token == "]" ? -1 : 0;
    } while (depth > 0);
    if (key == "RA") star.ra = in_degrees_text(value, unit);
    if (key == "Dec") star.dec = in_degrees_text(value, unit);
    if (key == "Distance") star.distance = with_unit(value, unit);
    if (key == "SpectralType") star.spect = value;
    if (key == "AppMag" || key == "AbsMag") {
      (key == "AppMag" ? star.mag : star.absmag) = value;
      (key == "AppMag" ? star.absmag : star.mag).clear();
    }
    if (key == "OrbitBarycenter") star.orbits = value;
  }

  static std::string with_unit(const std::string& value, const std::string& unit) {
    return unit.empty() ? value : value + " " + unit;
  }

  std::string in_degrees_text(const std::string& value, const std::string& unit) const {
    if (unit.empty() || unit == "deg") return value;
    const std::map<std::string, double> sizes{
        {"hRA", 15}, {"rad", 180 / kPi}, {"arcmin", 1.0 / 60}, {"arcsec", 1.0 / 3600}, {"mas", 1 / 3600e3}};
    if (!sizes.contains(unit)) fail("an angle in deg, hRA, rad, arcmin, arcsec or mas");
    return exact_text(number_in(value) * sizes.at(unit));
  }

  // On ecliptic axes.
  void read_position(StcStar& star, const std::string& unit) {
    const Vec3 at{number_in(tokens_.take()), number_in(tokens_.take()), number_in(tokens_.take())};
    if (!std::isfinite(length(at)) || !tokens_.take_if("]")) fail("a position of three numbers");
    const LonLat sky = lon_lat_of(icrs_from_frame(Frame::ecliptic) * at);
    star.ra = exact_text(in_degrees(sky.lon));
    star.dec = exact_text(in_degrees(sky.lat));
    star.distance = with_unit(exact_text(length(at)), unit);
  }

  StcTokens tokens_;
  MemoryBudget budget_;
  std::vector<StcStar> stars_;
  std::map<std::string, std::size_t> places_;  // by each name and number
  bool replacing_ = false;
};

}  // namespace

bool is_celestia_text(std::string_view head) {
  StcTokens tokens(head);
  return stc_opening(tokens).has_value();
}

std::unique_ptr<TableReader> read_celestia_text(Input input) {
  std::vector<GridTable> tables;
  tables.push_back(StcFile(input.read_all(kMaxWholeFileBytes), input.location()).table());
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
