#include "import/recognize/witnesses.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/convert/astrometry.h"
#include "import/convert/read_names.h"
#include "import/recognize/column_values.h"
#include "import/recognize/healpix.h"
#include "sky/deep_sky/deep_sky.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMostKnownObjects = 40;
constexpr std::size_t kLargeSample = 500;  // rows

// The same table read by other columns of position, for each set that it has.
std::vector<ReadingPlan> other_readings(const ReadingPlan& plan) {
  std::vector<ReadingPlan> others;
  const auto add = [&](Geometry geometry, Role first, Role second, Frame frame) {
    if (plan.longitude == first || !plan.has(first) || !plan.has(second)) return;
    ReadingPlan& other = others.emplace_back(plan);
    other.geometry = geometry;
    other.longitude = first;
    other.latitude = second;
    other.frame = frame;
    other.left_handed = false;
  };
  // Another right ascension and declination, whose units are stated.
  ReadingPlan stated = plan;
  stated[Role::ra] = stated[Role::dec] = {};
  for (const auto& [role, column] : plan.all_ra_and_dec) {
    if (column.unit_stated && column.field != plan[role].field && !stated.has(role)) stated[role] = column;
  }
  if (plan.longitude == Role::ra && stated.has(Role::ra)) {
    if (!stated.has(Role::dec)) stated[Role::dec] = plan[Role::dec];
    others.push_back(std::move(stated));
  }
  if (plan.has(Role::l)) add(Geometry::sky, Role::l, Role::b, Frame::galactic);
  add(Geometry::sky, Role::ra, Role::dec, Frame::equatorial);
  if (plan.longitude == Role::x && plan.has(Role::ra) && !plan[Role::ra].unit_stated && plan.has(Role::dec)) {
    ReadingPlan in_hours = others.back();
    in_hours[Role::ra].set_unit(Role::ra, read_unit("hours").value_or(ColumnUnit{}));
    others.push_back(std::move(in_hours));
  }
  for (const Frame frame : {Frame::equatorial, Frame::galactic}) {
    if (plan.has(Role::z)) add(Geometry::cartesian, Role::x, Role::y, frame);
  }
  return others;
}

ReferencePosition reference_to(const StarTable& known, Row object, Row row) {
  return {row, known.directions()[object], known.dist()[object], known.numbers("pmra")[object],
          known.numbers("pmdec")[object]};
}

References find_known_objects(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  const std::vector<Row> rows = evidence.rows();
  StarColumns columns{.size = rows.size()};
  read_names(reader, rows, columns);
  const StarTable named(std::move(columns));
  std::optional<StarTable> stars;
  References references;
  for (Row at = 0; at < rows.size() && references.size() < kMostKnownObjects; ++at) {
    const std::string hip = named.text("hip", at);
    const std::string name = hip.empty() ? named.name(at) : "HIP " + hip;
    if (name.empty() || name.starts_with("Gaia")) continue;
    if (const std::optional<Row> object = hip.empty() ? find_object(name) : std::nullopt) {
      references.push_back(reference_to(deep_sky_objects(), *object, rows[at]));
    } else if (is_more_familiar(named.name_kind(at), NameKind::catalog_number) || name.starts_with('H')) {
      if (!stars) stars = evidence.known_stars();
      // The Sun has no direction or distance to compare.
      if (const std::optional<Row> star = stars->find(name); star && stars->dist()[*star] != 0)
        references.push_back(reference_to(*stars, *star, rows[at]));
    }
  }
  return references;
}

Testimony positions_by(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  Testimony testimony{
      fmt::format("'{}' and '{}'", plan.name_of(plan.longitude), plan.name_of(plan.latitude))};
  for (const Row row : evidence.rows(kMostKnownObjects))
    testimony.references.push_back({row, read_astrometry(reader, row).direction});
  return testimony;
}

}  // namespace

Witness built_in_objects(const ReadingPlan& plan, const Evidence& evidence, bool stated) {
  if (!evidence.known && stated && evidence.sample.size() >= kLargeSample) return [] { return Testimony{}; };
  return [plan, &evidence] {
    if (!evidence.known) evidence.known = find_known_objects(plan, evidence);
    return Testimony{"the built-in objects of the same names", *evidence.known};
  };
}

References positions_by_source_id(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  References references;
  for (const Row row : evidence.rows(40)) {
    if (const std::optional<Vec3> direction = direction_of_gaia_source(reader.text(row, Role::source_id)))
      references.push_back({row, *direction});
  }
  return references;
}

std::vector<Witness> other_directions(const ReadingPlan& plan, const Evidence& evidence) {
  std::vector<Witness> witnesses;
  for (ReadingPlan& other : other_readings(plan))
    witnesses.emplace_back(
        [reading = std::move(other), &evidence] { return positions_by(reading, evidence); });
  witnesses.emplace_back([by_id = positions_by_source_id(plan, evidence)] {
    return Testimony{"the Gaia identifiers", by_id};
  });
  return witnesses;
}

ReadingPlan by_only(Role source, ReadingPlan plan) {
  plan.geometry = Geometry::sky;
  for (const Role role : {Role::dist, Role::parallax, Role::distance_modulus, Role::redshift}) {
    if (role != source) plan[role] = {};
  }
  return plan;
}

Testimony distances_by(Role source, const ReadingPlan& plan, const Evidence& evidence) {
  const ReadingPlan only = by_only(source, plan);
  RowReader reader(evidence.sample, only);
  Testimony testimony{"'" + plan.name_of(source) + "'"};
  for (const Row row : evidence.rows())
    testimony.references.push_back({row, {}, read_distance(reader, row).dist});
  return testimony;
}

Testimony photometric_distances(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  Testimony testimony{"the magnitudes"};
  for (const Row row : evidence.rows()) {
    const double modulus = reader.number(row, Role::mag) - reader.number(row, Role::absmag);
    testimony.references.push_back({row, {}, std::pow(10.0, modulus / 5 + 1)});
  }
  return testimony;
}

double usual_distance(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  std::vector<double> distances;
  for (const Row row : evidence.rows()) distances.push_back(read_distance(reader, row).dist);
  return median_of(std::move(distances));
}

}  // namespace stereoatlas::reading
