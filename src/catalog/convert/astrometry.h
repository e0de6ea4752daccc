#pragma once

#include "catalog/convert/row_reader.h"

namespace stereoatlas::reading {

// What becomes of a row. The last two are dropped.
enum class Fate : std::uint8_t {
  placed,
  no_distance,
  bad_parallax,
  placeholder_distance,
  no_position,
  malformed
};

struct Reach {
  double dist = kMissing, parallax = kMissing;
  Fate fate = Fate::no_distance;
};

// In the ICRS at J2000.0. The distance is the file's own, at its epoch.
struct Astrometry : Reach {
  Vec3 direction;
  SpacePoint position = kNowhere;
  double pmra = kMissing, pmdec = kMissing, rv = kMissing;
};

// The distance alone, from as few cells as will give it.
Reach read_reach(RowReader& reader, Row row);
Astrometry read_astrometry(RowReader& reader, Row row);

}  // namespace stereoatlas::reading
