#include "import/convert/astrometry.h"

#include "core/text/text.h"
#include "import/convert/redshift.h"
#include "import/convert/sexagesimal.h"
#include "import/convert/to_icrs.h"

namespace stereoatlas::reading {
namespace {

// HYG and the tables made from it put a star of unknown distance here; older editions, a hundred times as
// far.
bool is_placeholder(double parsecs, double tolerance, const ReadingPlan& plan) {
  return (std::abs(parsecs - 1e5) <= 1e5 * tolerance || std::abs(parsecs - 1e7) <= 1e7 * tolerance) &&
         parsecs >= plan.least_placeholder;
}

bool is_the_sun(RowReader& reader, Row row) {
  for (const Role role : {Role::name, Role::proper, Role::id}) {
    const std::string_view name = reader.text(row, role);
    if (same_letters(name, "Sun") || same_letters(name, "Sol") || same_letters(name, "The Sun")) return true;
  }
  return false;
}

double in_three_parts(RowReader& reader, Row row, Role first, Role minutes, Role seconds) {
  double size = std::abs(reader.number(row, first));
  for (const Role role : {minutes, seconds}) {
    const double part = std::abs(reader.number(row, role));
    if (part > 60) reader.complain(row, role, "is over 60");
    if (!std::isnan(part)) size += part / (role == minutes ? 60 : 3600);
  }
  return size;
}

// The sign is read from the text, since "-00" is zero.
bool is_southern(RowReader& reader, Row row) {
  for (const Role role : {Role::dec_sign, Role::dec_degrees, Role::dec_minutes, Role::dec_seconds}) {
    const std::string_view text = reader.text(row, role);
    if (text.starts_with('-') || text.starts_with("−") || text.starts_with("–") || same_letters(text, "S"))
      return true;
  }
  return false;
}

// In degrees.
std::pair<double, double> read_coordinate_pair(RowReader& reader, Row row) {
  const std::string_view cell = without_footnotes(reader.text(row, Role::coordinates));
  if (cell.empty() || cell.starts_with("No Coord")) return {kMissing, kMissing};
  const CoordinatePair halves = split_coordinates(cell).value_or(CoordinatePair{});
  const std::optional<Sexagesimal> lon = read_sexagesimal(halves.first);
  const std::optional<Sexagesimal> lat = read_sexagesimal(halves.second);
  if (!lon || !lat) {
    reader.complain(row, Role::coordinates, "is not a pair of angles");
    return {kMissing, kMissing};
  }
  const bool hours = lon->mark == Sexagesimal::Mark::none ? lon->parts > 1 && reader.plan().sexagesimal_hours
                                                          : lon->mark == Sexagesimal::Mark::hours;
  return {lon->value * (hours ? 15 : 1), lat->value};
}

// In the file's own frame; nothing if it is missing.
std::optional<Vec3> read_direction(RowReader& reader, Row row) {
  const ReadingPlan& plan = reader.plan();
  if (plan.longitude == Role::x) {
    const Vec3 given{reader.number(row, Role::x), reader.number(row, Role::y), reader.number(row, Role::z)};
    return std::isnormal(length(given)) ? std::optional(unit(given)) : std::nullopt;
  }
  double lon = kMissing;
  double lat = kMissing;
  if (plan.longitude == Role::coordinates) {
    std::tie(lon, lat) = read_coordinate_pair(reader, row);
  } else if (plan.has(plan.longitude) && plan.has(plan.latitude)) {
    lon = plan.longitude == Role::ra_hours
              ? 15 * in_three_parts(reader, row, Role::ra_hours, Role::ra_minutes, Role::ra_seconds)
              : reader.angle(row, plan.longitude, plan.sexagesimal_hours);
    lat = plan.latitude == Role::dec_degrees
              ? in_three_parts(reader, row, Role::dec_degrees, Role::dec_minutes, Role::dec_seconds)
              : reader.angle(row, plan.latitude, false);
    if ((plan.latitude == Role::dec_degrees || (plan.latitude == Role::dec && plan.has(Role::dec_sign))) &&
        is_southern(reader, row))
      lat = -std::abs(lat);
  }
  if (std::abs(lon) > 360.001) reader.complain(row, plan.longitude, "is more than a whole turn");
  if (std::abs(lat) > 90.001) reader.complain(row, plan.latitude, "is beyond the pole");
  if (!(std::abs(lon) <= 360.001 && std::abs(lat) <= 90.001)) return std::nullopt;
  return direction_of({degrees(lon), degrees(lat)});
}

// In the file's own frame; NaN if it is missing.
Vec3 read_offset(RowReader& reader, Row row) {
  const double z = reader.number(row, Role::z);
  if (reader.plan().geometry == Geometry::cartesian)
    return {reader.number(row, Role::x), reader.number(row, Role::y), z};
  const double radius = reader.number(row, Role::r);
  const Angle theta = degrees(reader.angle(row, Role::theta, false));
  return {radius * cos(theta), radius * sin(theta), z};
}

Distance distance_of_offset(RowReader& reader, Row row, Vec3 offset) {
  const double size = length(offset);
  if (!(size < kGreatestDistance))
    return is_the_sun(reader, row) ? Distance{0, kMissing, RowOutcome::placed}
                                   : Distance{.outcome = RowOutcome::no_position};
  if (is_placeholder(size, 1e-4, reader.plan())) return {.outcome = RowOutcome::placeholder_distance};
  // The output of `stars` has the distance from which x, y and z were rounded.
  const double given = reader.plan().own_output ? reader.number(row, Role::dist) : kMissing;
  const double parallax = reader.number(row, Role::parallax);
  return {std::abs(given - size) <= size * 1e-12 ? given : size, parallax, RowOutcome::placed};
}

// For a row whose distance and parallax give it no place.
Distance distance_otherwise(RowReader& reader, Row row, Distance found) {
  const double given = found.dist;
  if (const double modulus = reader.number(row, Role::distance_modulus); std::abs(modulus) < 50)
    return {std::pow(10.0, modulus / 5 + 1), found.parallax, RowOutcome::placed};
  const double redshift = reader.number(row, Role::redshift);
  if (redshift > reader.plan().least_redshift && redshift < kGreatestRedshift)
    return {comoving_distance(redshift, reader.plan().cosmology).value, kMissing, RowOutcome::placed};
  // Zero is also how some tables say "unknown".
  if (is_the_sun(reader, row) ||
      (given == 0 && read_direction(reader, row).value_or(Vec3{1, 0, 0}) == Vec3{1, 0, 0}))
    return {0, kMissing, RowOutcome::placed};
  found.dist = kMissing;
  found.outcome = given > 0 || redshift >= kGreatestRedshift ? RowOutcome::placeholder_distance
                  : found.parallax <= 1e-9                   ? RowOutcome::bad_parallax
                  : std::isnan(redshift)                     ? RowOutcome::no_distance
                                                             : RowOutcome::small_redshift;
  return found;
}

[[gnu::always_inline]] inline Distance distance_on_sky(RowReader& reader, Row row, double dist,
                                                       double parallax) {
  if (dist > 0 && dist < kGreatestDistance &&
      !is_placeholder(dist, reader.plan()[Role::dist].scale == 1 ? 0 : 1e-5, reader.plan()))
    return {dist, parallax, RowOutcome::placed};
  if (parallax > 1e-9) return {1000 / parallax, parallax, RowOutcome::placed};
  return distance_otherwise(reader, row, {dist, parallax});
}

bool is_on_sky(const ReadingPlan& plan) {
  return plan.geometry == Geometry::sky || plan.geometry == Geometry::none;
}

void read_motion(RowReader& reader, Row row, Astrometry& star) {
  const ReadingPlan& plan = reader.plan();
  star.rv = reader.number(row, Role::rv);
  star.pmra = reader.number(row, Role::pmra);
  star.pmdec = reader.number(row, Role::pmdec);
  // In seconds of time it is the change of the coordinate, without cos(dec).
  if (plan[Role::pmra].unit.of_time) star.pmra *= std::hypot(star.direction.x, star.direction.y);
  if (plan.has(Role::pmra) || !plan.has(Role::pm_angle)) return;
  const double size = reader.number(row, Role::pm);
  const Angle from_north = degrees(reader.number(row, Role::pm_angle));
  star.pmra = size * sin(from_north);
  star.pmdec = size * cos(from_north);
}

}  // namespace

Distance read_distance(RowReader& reader, Row row) {
  if (!is_on_sky(reader.plan())) return distance_of_offset(reader, row, read_offset(reader, row));
  const double dist = reader.number(row, Role::dist);
  return distance_on_sky(reader, row, dist, reader.number(row, Role::parallax));
}

Distances read_distances(RowReader& reader, std::span<const Row> rows, std::span<RowOutcome> outcomes) {
  const bool on_sky = is_on_sky(reader.plan());
  const auto given = [&](Role role) {
    return on_sky ? reader.numbers(rows, role) : std::vector<double>(rows.size());
  };
  Distances all{given(Role::dist), given(Role::parallax)};
  const std::span<double> dist = all.dist, parallax = all.parallax;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const Row row = rows[at];
    const Distance found =
        on_sky ? distance_on_sky(reader, row, dist[at], parallax[at]) : read_distance(reader, row);
    outcomes[row] = found.outcome;
    dist[at] = found.dist;
    parallax[at] = std::isnan(found.parallax) && found.dist > 0 ? 1000 / found.dist : found.parallax;
  }
  return all;
}

Astrometry read_astrometry(RowReader& reader, Row row) {
  const ReadingPlan& plan = reader.plan();
  Astrometry star;
  const Frame frame =
      plan.has(Role::frame) ? frame_named(reader.text(row, Role::frame)).value_or(plan.frame) : plan.frame;
  const auto to_icrs_axes = [&](Vec3 given) {
    if (plan.left_handed) given.y = -given.y;
    if (plan.axes) given = *plan.axes * given;
    if (frame == Frame::ecliptic && plan.equinox != 2000) return from_ecliptic_of(plan.equinox, given);
    return frame == Frame::equatorial ? given : icrs_from_frame(frame) * given;
  };
  if (plan.geometry == Geometry::cartesian || plan.geometry == Geometry::cylindrical) {
    const Vec3 offset = read_offset(reader, row);
    static_cast<Distance&>(star) = distance_of_offset(reader, row, offset);
    if (star.outcome == RowOutcome::no_position) return star;
    if (star.dist != 0) star.direction = unit(to_icrs_axes(offset));
    if (star.dist > 0) star.position = kOrigin + to_icrs_axes(offset);
  } else {
    static_cast<Distance&>(star) = read_distance(reader, row);
    const std::optional<Vec3> direction = star.dist == 0 ? Vec3{} : read_direction(reader, row);
    if (!direction) return {{.outcome = RowOutcome::no_position}};
    star.direction = to_icrs_axes(*direction);
    star.position = kOrigin + star.direction * star.dist;
  }
  if (star.dist == 0) return {star, {}, kOrigin};
  read_motion(reader, row, star);
  const double epoch = plan.has(Role::epoch) ? year_in(reader.text(row, Role::epoch)) : kMissing;
  to_icrs_at_j2000(star, plan.equinox, plan.fk4, std::abs(epoch - 2000) < 1e6 ? epoch : plan.epoch);
  return star;
}

}  // namespace stereoatlas::reading
