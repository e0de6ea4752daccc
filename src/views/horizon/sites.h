#pragma once

#include <optional>

#include "keys/job_files.h"
#include "sky/almanac/site.h"

namespace stereoatlas {

// A town, `[latitude, longitude]` or `{lat, lon, name}`. `zone` is the plate's `time_zone`, and `offset` that
// of its time, which serves coordinates as a zone. Notes in `files` what had to be guessed.
Site read_site(const YamlNode& node, const std::optional<TimeZone>& zone, std::optional<int> offset,
               JobFiles& files);

// A name of the time zone database, or an offset.
TimeZone read_time_zone(const YamlNode& node);

}  // namespace stereoatlas
