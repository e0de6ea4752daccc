#pragma once

// cctz on its own, or the copy that Abseil carries, where only that is packaged.
#ifdef STEREOATLAS_CCTZ_IN_ABSEIL
#include <absl/time/internal/cctz/include/cctz/civil_time.h>
#include <absl/time/internal/cctz/include/cctz/time_zone.h>

namespace cctz = absl::time_internal::cctz;
#else
#include <cctz/civil_time.h>
#include <cctz/time_zone.h>
#endif
