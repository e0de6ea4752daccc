#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/error.h"

// A document's date, in seconds since 1970 in UTC. It never comes from the clock.
namespace stereoatlas {

// "2030-12-31", or "2030-12-31T23:59:00Z".
std::int64_t parse_date(std::string_view text, const Location& location);

// From SOURCE_DATE_EPOCH, if it is set. Throws an Error if it is not a number of seconds.
std::optional<std::int64_t> source_date();

}  // namespace stereoatlas
