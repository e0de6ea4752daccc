#pragma once

#include "import/recognize/recognize.h"

// Where a file does not state a unit or a frame, each choice is checked against reference positions: other
// columns of the same rows, or the built-in stars of the same names.
namespace stereoatlas::reading {

enum class ComparedBy { direction, distance };

// The built-in stars that have the names of some rows.
References known_stars(const ReadingPlan& plan, const Evidence& evidence);
References positions_by(const ReadingPlan& plan, const Evidence& evidence);
// Where the rows' Gaia identifiers say that they are.
References positions_by_source_id(const ReadingPlan& plan, const Evidence& evidence);
// Each set of directions that the file gives beside the plan's, the surest first, and then the known stars.
std::vector<References> other_directions(const ReadingPlan& plan, const Evidence& evidence);
// Distances that the apparent and absolute magnitudes imply.
References photometric_distances(const ReadingPlan& plan, const Evidence& evidence);
// The plan with one source of distance, and what that source says.
ReadingPlan by_only(Role source, ReadingPlan plan);
References distances_by(Role source, const ReadingPlan& plan, const Evidence& evidence);

// Whether the plan agrees with most of the references; nothing if they have no row in common.
std::optional<bool> agrees(const ReadingPlan& plan, const References& references, ComparedBy compare,
                           const Evidence& evidence);
// The index of the first plan that agrees with a set of references, trying the sets in turn.
std::optional<std::size_t> first_that_agrees(const std::vector<ReadingPlan>& plans,
                                             const std::vector<References>& sets, ComparedBy compare,
                                             const Evidence& evidence);
// The usual angle between the plan's directions and the references, in degrees; NaN if there are none.
double median_miss(const ReadingPlan& plan, const References& references, const Evidence& evidence);

}  // namespace stereoatlas::reading
