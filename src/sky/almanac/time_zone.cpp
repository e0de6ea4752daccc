#include "sky/almanac/time_zone.h"

#include <fmt/core.h>

#include <cctype>
#include <cstdlib>

#include "sky/almanac/cctz.h"

namespace stereoatlas {
namespace {

std::string name_of_offset(int offset) {
  if (offset == 0) return "UTC";
  const int minutes = std::abs(offset) / 60;
  const std::string hours = fmt::format("UTC{}{}", offset < 0 ? "−" : "+", minutes / 60);
  return minutes % 60 == 0 ? hours : fmt::format("{}:{:02}", hours, minutes % 60);
}

}  // namespace

struct TimeZone::Rules {
  cctz::time_zone zone;

  cctz::time_zone::absolute_lookup at(Instant instant) const {
    return zone.lookup(cctz::time_point<cctz::seconds>(cctz::seconds(instant)));
  }
};

TimeZone::TimeZone(int offset) : offset_(offset), name_(name_of_offset(offset)) {}

TimeZone::TimeZone(const std::string& name, const Location& location) : name_(name) {
  // The library would also take a path, or this computer's own zone.
  const bool is_name = !name.empty() && std::isupper(static_cast<unsigned char>(name[0])) != 0 &&
                       name.find('.') == std::string::npos;
  Rules rules;
  if (!is_name || !cctz::load_time_zone(name, &rules.zone)) {
    throw Error(location, fmt::format("this computer knows no time zone '{}'", name),
                "Give 'time_zone' a name such as Europe/Berlin, or an offset such as +02:00. The names come "
                "from the package tzdata.");
  }
  rules_ = std::make_shared<const Rules>(rules);
}

int TimeZone::offset_at(Instant instant) const { return rules_ ? rules_->at(instant).offset : offset_; }

std::string TimeZone::abbreviation_at(Instant instant) const {
  if (!rules_) return name_;
  const auto found = rules_->at(instant);
  return std::isalpha(static_cast<unsigned char>(found.abbr[0])) != 0 ? found.abbr
                                                                      : name_of_offset(found.offset);
}

TimeZone::Readings TimeZone::instants_of(LocalTime time) const {
  const Instant shown = as_universal(time);
  if (!rules_) return {shown - offset_, shown - offset_};
  const auto found = rules_->zone.lookup(cctz::civil_second() + shown);
  return {found.pre.time_since_epoch().count(), found.post.time_since_epoch().count()};
}

}  // namespace stereoatlas
