#include "import/recognize/cross_check.h"

#include <algorithm>

#include "import/convert/astrometry.h"
#include "import/convert/read_names.h"
#include "import/recognize/column_values.h"
#include "import/recognize/healpix.h"

namespace stereoatlas::reading {
namespace {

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

References find_known_stars(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  const std::vector<Row> rows = evidence.rows();
  StarColumns columns{.size = rows.size()};
  read_names(reader, rows, columns);
  const StarTable named(std::move(columns));
  std::optional<StarTable> known;
  References references;
  for (Row at = 0; at < rows.size(); ++at) {
    const std::string hip = named.text("hip", at);
    const std::string name = hip.empty() ? named.name(at) : "HIP " + hip;
    const bool worth_asking =
        references.size() < 25 &&
        (is_more_familiar(named.name_kind(at), NameKind::catalog_number) || name.starts_with('H'));
    if (worth_asking && !known) known = evidence.known_stars();
    const std::optional<Row> star = worth_asking ? known->find(name) : std::nullopt;
    if (star) references.push_back({rows[at], known->directions()[*star], known->dist()[*star]});
  }
  return references;
}

}  // namespace

References known_stars(const ReadingPlan& plan, const Evidence& evidence) {
  if (!evidence.known) evidence.known = find_known_stars(plan, evidence);
  return *evidence.known;
}

References positions_by(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  References references;
  for (const Row row : evidence.rows()) {
    const Astrometry star = read_astrometry(reader, row);
    references.push_back({row, star.direction, star.dist});
  }
  return references;
}

std::optional<bool> agrees(const ReadingPlan& plan, const References& references, ComparedBy compare,
                           const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  int compared = 0;
  int close = 0;
  for (const ReferencePosition& other : references) {
    const Astrometry star = read_astrometry(reader, other.row);
    if (compare == ComparedBy::distance ? !(star.dist > 0 && other.dist > 0)
                                        : star.direction == Vec3{} || other.direction == Vec3{})
      continue;
    ++compared;
    const bool same = compare == ComparedBy::distance
                          ? std::abs(std::log(star.dist / other.dist)) < 0.35
                          : angle_between(star.direction, other.direction) < degrees(3);
    close += same ? 1 : 0;
  }
  return compared == 0 ? std::nullopt : std::optional(close * 2 > compared);
}

std::optional<std::size_t> first_that_agrees(const std::vector<ReadingPlan>& plans,
                                             const std::vector<References>& sets, ComparedBy compare,
                                             const Evidence& evidence) {
  for (const References& references : sets) {
    std::optional<std::size_t> found;
    for (std::size_t at = 0; at < plans.size(); ++at) {
      if (agrees(plans[at], references, compare, evidence) != true) continue;
      // Near 0 h, and near the poles, several readings are roughly right.
      if (!found ||
          (compare == ComparedBy::direction &&
           median_miss(plans[at], references, evidence) < median_miss(plans[*found], references, evidence)))
        found = at;
    }
    if (found) return found;
  }
  return std::nullopt;
}

double median_miss(const ReadingPlan& plan, const References& references, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  std::vector<double> misses;
  for (const ReferencePosition& other : references) {
    const Vec3 direction = read_astrometry(reader, other.row).direction;
    if (direction != Vec3{} && other.direction != Vec3{})
      misses.push_back(in_degrees(angle_between(direction, other.direction)));
  }
  return median_of(std::move(misses));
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

std::vector<References> other_directions(const ReadingPlan& plan, const Evidence& evidence) {
  std::vector<References> sets;
  for (const ReadingPlan& other : other_readings(plan)) sets.push_back(positions_by(other, evidence));
  sets.push_back(positions_by_source_id(plan, evidence));
  sets.push_back(known_stars(plan, evidence));
  return sets;
}

References photometric_distances(const ReadingPlan& plan, const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  References references;
  for (const Row row : evidence.rows())
    references.push_back(
        {row,
         {},
         std::pow(10.0, (reader.number(row, Role::mag) - reader.number(row, Role::absmag)) / 5 + 1)});
  return references;
}

ReadingPlan by_only(Role source, ReadingPlan plan) {
  plan.geometry = Geometry::sky;
  for (const Role role : {Role::dist, Role::parallax, Role::distance_modulus}) {
    if (role != source) plan[role] = {};
  }
  return plan;
}

References distances_by(Role source, const ReadingPlan& plan, const Evidence& evidence) {
  const ReadingPlan only = by_only(source, plan);
  RowReader reader(evidence.sample, only);
  References references;
  for (const Row row : evidence.rows()) references.push_back({row, {}, read_distance(reader, row).dist});
  return references;
}

}  // namespace stereoatlas::reading
