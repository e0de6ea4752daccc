#pragma once

#include "media/plate_entry.h"

namespace stereoatlas {

// Of an entry with a series, only what is known before the series is expanded.
void add_needs(CatalogNeeds& needs, const PlateEntry& entry);

// Whether the entry has a series that cannot be expanded without its stars.
bool series_needs_stars(const PlateEntry& entry);

}  // namespace stereoatlas
