#pragma once

#include "import/convert/row_reader.h"

namespace stereoatlas::reading {

// What becomes of a row.
enum class RowOutcome : std::uint8_t {
  placed,
  no_distance,
  bad_parallax,
  placeholder_distance,
  small_redshift,
  no_position,
  malformed
};

constexpr bool is_dropped(RowOutcome outcome) {
  return outcome == RowOutcome::no_position || outcome == RowOutcome::malformed;
}

struct Distance {
  double dist = kMissing, parallax = kMissing;
  RowOutcome outcome = RowOutcome::no_distance;
};

// In the ICRS at J2000.0. The distance is the file's own, at its epoch.
struct Astrometry : Distance {
  Vec3 direction;
  SpacePoint position = kNowhere;
  double pmra = kMissing, pmdec = kMissing, rv = kMissing;
};

struct Distances {
  std::vector<double> dist, parallax;
};

// The distance alone, from as few cells as will give it.
Distance read_distance(RowReader& reader, Row row);
// The same for many rows, and quicker. `outcomes` is by row of the batch.
Distances read_distances(RowReader& reader, std::span<const Row> rows, std::span<RowOutcome> outcomes);
Astrometry read_astrometry(RowReader& reader, Row row);

}  // namespace stereoatlas::reading
