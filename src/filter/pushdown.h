#pragma once

#include "filter/star_bounds.h"
#include "import/read_catalog.h"

// Selections turned into filters that run while a file is read. They may keep too much, never too little:
// each selection is still applied in full afterwards.
namespace stereoatlas {

// They keep the rows that lie within any of the bounds.
std::vector<RowFilter> pushed_filters(const std::vector<StarBounds>& all);

// A quick first filter, by the distance from the Sun less each star's own travel. None if there is no limit.
std::optional<RowFilter> distance_filter(const std::vector<StarBounds>& all);

// The columns that for_each_match() needs of a batch.
std::vector<std::string> columns_for(const std::vector<StarBounds>& all);

// Calls `use` with the index of each of the bounds, the batch as they see it, and the rows within them.
using MatchVisitor = std::function<void(std::size_t, const StarTable&, const std::vector<Row>&)>;
void for_each_match(const std::vector<StarBounds>& all, const StarTable& batch, const MatchVisitor& use);

}  // namespace stereoatlas
