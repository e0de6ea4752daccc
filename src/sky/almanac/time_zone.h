#pragma once

#include <memory>
#include <string>

#include "core/error.h"
#include "sky/almanac/calendar.h"

namespace stereoatlas {

// A place's rules for its clocks, from the system's time zone database.
class TimeZone {
 public:
  // A fixed number of seconds east of Greenwich.
  explicit TimeZone(int offset = 0);
  // Such as "Europe/Berlin". Throws an Error for an unknown name.
  TimeZone(const std::string& name, const Location& location);

  const std::string& name() const { return name_; }

  int offset_at(Instant instant) const;
  LocalTime local(Instant instant) const { return universal_time(instant + offset_at(instant)); }
  // "CET", or "UTC−3" where the clocks have no name.
  std::string abbreviation_at(Instant instant) const;

  // A local time by the offsets before and after the nearest change of the clocks. The two differ for a time
  // that is skipped (`before` is the later) or that comes twice (`before` is the earlier).
  struct Readings {
    Instant before = 0, after = 0;
  };
  Readings instants_of(LocalTime time) const;

 private:
  struct Rules;
  std::shared_ptr<const Rules> rules_;  // null for a fixed offset
  int offset_ = 0;
  std::string name_;
};

}  // namespace stereoatlas
