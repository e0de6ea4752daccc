#include "import/convert/to_icrs.h"

#include <erfa.h>
#include <erfam.h>

#include "table/star_builder.h"

namespace stereoatlas::reading {
namespace {

bool has_motion(const Astrometry& star) { return !std::isnan(star.pmra) && !std::isnan(star.pmdec); }

// In a straight line through space, so that a near star's approach speeds it up.
void advance(Astrometry& star, double years) {
  if (years == 0 || !has_motion(star)) return;
  const double outward = star.rv * kParsecsPerYearPerKmPerSecond / star.dist;
  const Vec3 moved = star.direction * (1 + (std::isnan(outward) ? 0 : outward * years)) +
                     angular_motion(star.direction, star.pmra, star.pmdec) * years;
  if (std::isnormal(length(moved))) star.direction = unit(moved);
}

void precess(Astrometry& star, double from, double to) {
  if (from == to) return;
  const auto from_j2000 = [](double year) {
    double matrix[3][3];  // NOLINT(*-avoid-c-arrays): ERFA's type
    eraPmat76(ERFA_DJ00, (year - 2000) * ERFA_DJY, matrix);
    const auto row = [&](int at) { return Vec3{matrix[at][0], matrix[at][1], matrix[at][2]}; };
    return Rotation{row(0), row(1), row(2)};
  };
  const Rotation turn = from_j2000(to) * from_j2000(from).inverse();
  const Vec3 motion = turn * angular_motion(star.direction, star.pmra, star.pmdec) / kRadiansPerMas;
  star.direction = turn * star.direction;
  if (!has_motion(star)) return;
  const SkyAxes axes = sky_axes(star.direction);
  star.pmra = dot(motion, axes.east);
  star.pmdec = dot(motion, axes.north);
}

// From the FK4 at equinox B1950.0. A star with no known motion is held still in the FK5.
void from_fk4(Astrometry& star, double epoch) {
  advance(star, 1950 - epoch);
  const LonLat old = lon_lat_of(star.direction);
  LonLat now;
  if (has_motion(star)) {
    // ERFA takes radians a year without cos(dec), and a parallax in arcseconds.
    const bool in_depth = star.dist > 0 && !std::isnan(star.rv);
    double ra_rate = 0;
    double dec_rate = 0;
    double parallax = 0;
    double rv = 0;
    eraFk425(old.lon.value, old.lat.value, star.pmra * kRadiansPerMas / cos(old.lat),
             star.pmdec * kRadiansPerMas, in_depth ? 1 / star.dist : 0, in_depth ? star.rv : 0,
             &now.lon.value, &now.lat.value, &ra_rate, &dec_rate, &parallax, &rv);
    star.pmra = ra_rate * cos(now.lat) / kRadiansPerMas;
    star.pmdec = dec_rate / kRadiansPerMas;
  } else {
    eraFk45z(old.lon.value, old.lat.value, epoch, &now.lon.value, &now.lat.value);
  }
  if (std::isfinite(now.lon.value + now.lat.value)) star.direction = direction_of(now);
}

}  // namespace

Vec3 from_ecliptic_of(double equinox, Vec3 given) {
  const double tilt = eraObl80(ERFA_DJ00, (equinox - 2000) * ERFA_DJY);
  return {given.x, given.y * std::cos(tilt) - given.z * std::sin(tilt),
          given.y * std::sin(tilt) + given.z * std::cos(tilt)};
}

void to_icrs_at_j2000(Astrometry& star, double equinox, bool fk4, double epoch) {
  const Vec3 before = star.direction;
  if (fk4) {
    precess(star, equinox, 1950);
    from_fk4(star, epoch);
  } else {
    precess(star, equinox, 2000);
    advance(star, 2000 - epoch);
  }
  if (star.direction != before) star.position = kOrigin + star.direction * star.dist;
}

}  // namespace stereoatlas::reading
