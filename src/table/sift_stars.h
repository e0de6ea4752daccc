#pragma once

#include "table/star_table.h"

namespace stereoatlas {

// Rows are of one star if they have the same name, or none, and nearly the same place.
std::vector<Row> first_row_of_each_star(const StarTable& stars);

// The stars whose distance comes from a parallax that is smaller than its own error.
std::vector<Row> rows_placed_by_noise(const StarTable& stars);
// Those stars keep only their direction.
StarTable without_noise_distances(const StarTable& stars);

}  // namespace stereoatlas
