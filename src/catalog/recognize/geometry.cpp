#include <fmt/core.h>

#include <algorithm>

#include "catalog/recognize/column_names.h"
#include "catalog/recognize/recognize.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

bool mentions(std::string_view text, std::string_view word) {
  return text.find(word) != std::string_view::npos;
}

// All that the file says of a column, in small letters.
std::string all_about(Role role, const ReadingPlan& plan) {
  const Field& field = plan.fields[plan[role].field];
  return to_lower(field.name + " " + field.description + " " + field.ucd);
}

// The year after a word, as in "Ep=2016.0", "epoch J1991.25" or "Equinox=B1950".
std::optional<double> year_after(std::string_view text, std::string_view word) {
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string_view::npos; ++at) {
    std::string_view rest = text.substr(at + word.size());
    rest.remove_prefix(std::min(rest.find_first_not_of("=: jb"), rest.size()));
    rest = rest.substr(0, rest.find_first_not_of("0123456789."));
    const double year = number_in(rest.substr(0, rest.find_last_not_of('.') + 1));
    if (std::abs(year - 2000) <= 300) return year;
  }
  return std::nullopt;
}

std::optional<double> stated_epoch(std::string_view text) {
  for (const std::string_view word : {"epoch", "ep", "2000/", "1950/", "icrs (", "icrs at"}) {
    if (const std::optional<double> year = year_after(text, word)) return year;
  }
  return std::nullopt;
}

std::optional<double> stated_equinox(std::string_view text) {
  if (mentions(text, "icrs")) return 2000;
  if (const std::optional<double> year = year_after(text, "equinox")) return year;
  if (mentions(text, "2000")) return 2000;
  if (mentions(text, "1900")) return 1900;
  if (mentions(text, "1950") || mentions(text, "fk4")) return 1950;
  return std::nullopt;
}

std::optional<Frame> stated_frame(Role role, const ReadingPlan& plan) {
  const std::string about = all_about(role, plan);
  const std::string key = column_key(plan.name_of(role));
  if (mentions(about, "galactic") || mentions(about, "(gal") || mentions(key, "gal") || key == "xg")
    return Frame::galactic;
  if (mentions(about, "ecl") && !mentions(about, "decl")) return Frame::ecliptic;
  if (key == "elon") return Frame::ecliptic;
  if (mentions(about, "equatorial") || mentions(about, "icrs") || key == "xeq") return Frame::equatorial;
  return std::nullopt;
}

// Gaia's files often leave their epoch to be known from the release.
double gaia_epoch(const Evidence& evidence, const ReadingPlan& plan) {
  std::string signs = plan.name_of(Role::source_id);
  for (const NamedField& other : plan.other_names)
    signs += evidence.sample.size() > 0 ? evidence.sample.cell(0, other.field) : "";
  const bool second_release =
      mentions(signs, "DR2") || std::ranges::count(plan.fields, "teff_val", &Field::name) > 0;
  return second_release ? 2015.5 : 2016;
}

void settle_epoch(const Evidence& evidence, const std::string& about, ReadingPlan& plan) {
  std::optional<double> epoch = evidence.options.epoch;
  if (!epoch && !plan[Role::epoch].chosen) epoch = stated_epoch(about);
  if (epoch) plan[Role::epoch] = {};
  if (!epoch) epoch = stated_epoch(to_lower(evidence.header.system));
  const bool moves = plan.has(Role::pmra) && plan.geometry == Geometry::sky && !plan.has(Role::epoch);
  if (!epoch && moves && looks_like_gaia(plan) && !plan.has(Role::hip) && !mentions(about, "2000")) {
    epoch = gaia_epoch(evidence, plan);
    plan.notes.push_back(fmt::format("The epoch is taken to be Gaia's, {:.1f}; 'epoch' overrides.", *epoch));
  }
  plan.epoch_stated = epoch || plan.has(Role::epoch);
  plan.epoch = epoch.value_or(plan.equinox);
}

}  // namespace

void choose_geometry(const Evidence& evidence, ReadingPlan& plan) {
  // Without minutes, a column such as ra_h is the whole angle.
  if (plan.has(Role::ra_hours) && !plan.has(Role::ra_minutes) && !plan.has(Role::ra)) {
    plan[Role::ra] = plan[Role::ra_hours];
    plan[Role::ra].set_unit(Role::ra, plan[Role::ra_hours].unit);
    plan[Role::ra].unit_stated = true;
  }
  if (plan.has(Role::dec_degrees) && !plan.has(Role::dec_minutes) && !plan.has(Role::dec))
    plan[Role::dec] = plan[Role::dec_degrees];
  const auto in_parts = [&](Role whole, Role first, Role minutes) {
    return plan.has(first) && plan.has(minutes) &&
           (!plan.has(whole) || plan[whole].field == plan[first].field || plan[first].chosen);
  };
  const Role ra = in_parts(Role::ra, Role::ra_hours, Role::ra_minutes) ? Role::ra_hours : Role::ra;
  const Role dec = in_parts(Role::dec, Role::dec_degrees, Role::dec_minutes) ? Role::dec_degrees : Role::dec;

  struct Option {
    Geometry geometry;
    Role first, second, third;
  };
  std::vector<Option> options{{Geometry::sky, ra, dec, dec},
                              {Geometry::sky, Role::coordinates, Role::coordinates, Role::coordinates},
                              {Geometry::sky, Role::l, Role::b, Role::b},
                              {Geometry::sky, Role::lon, Role::lat, Role::lat},
                              {Geometry::cartesian, Role::x, Role::y, Role::z},
                              {Geometry::cylindrical, Role::theta, Role::r, Role::z}};
  std::erase_if(options, [&](const Option& one) {
    return !plan.has(one.first) || !plan.has(one.second) || !plan.has(one.third);
  });
  const bool has_distance =
      plan.has(Role::dist) || plan.has(Role::parallax) || plan.has(Role::distance_modulus);
  const auto merit = [&](const Option& one) {
    return (plan[one.first].chosen || plan[one.second].chosen ? 2 : 0) +
           (one.geometry != Geometry::sky || has_distance ? 1 : 0);
  };
  plan.part_of_a_position = (plan.has(Role::x) && plan.has(Role::y)) || plan.has(ra) || plan.has(dec);
  if (options.empty()) return;
  const Option best = *std::ranges::max_element(options, {}, merit);
  plan.geometry = best.geometry;
  plan.longitude = best.first;
  plan.latitude = best.second;
  plan.left_handed = evidence.options.left_handed;
}

void settle_system(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.geometry == Geometry::none) return;
  const CatalogOptions& options = evidence.options;
  std::optional<Frame> frame = options.frame ? options.frame : stated_frame(plan.longitude, plan);
  const bool named_ra = plan.longitude == Role::ra_hours ||
                        (plan.longitude == Role::ra && (!plan[Role::ra].chosen || !options.frame));
  if (named_ra) frame = Frame::equatorial;
  if (plan.longitude == Role::l) frame = Frame::galactic;
  if (plan.longitude == Role::lon && !frame) {
    throw Error(
        evidence.file,
        fmt::format("'{}' and '{}' could be in any frame", plan.name_of(Role::lon), plan.name_of(Role::lat)),
        "Say which with 'frame': equatorial, galactic or ecliptic.");
  }
  if (options.frame || plan.geometry == Geometry::sky) plan[Role::frame] = {};
  plan.frame = frame.value_or(Frame::equatorial);
  plan.frame_stated = frame.has_value() || plan.has(Role::frame);

  const std::string about = all_about(plan.longitude, plan);
  std::optional<double> equinox = options.equinox;
  if (!equinox && plan.geometry == Geometry::sky) equinox = stated_equinox(about);
  if (!equinox && plan.geometry == Geometry::sky) equinox = stated_equinox(to_lower(evidence.header.system));
  if (plan.frame == Frame::equatorial) plan.equinox = equinox.value_or(2000);
  settle_epoch(evidence, about, plan);
}

}  // namespace stereoatlas::reading
