#pragma once

#include "catalog/recognize/recognize.h"

// Where a file does not state a unit or a frame, each choice is tried against a witness: other columns of the
// same rows, or the built-in stars of the same names.
namespace stereoatlas::reading {

// What something else says of a row; either part may be unknown.
struct Testimony {
  Row row = 0;
  Vec3 direction;
  double dist = kMissing;
};
using Witness = std::vector<Testimony>;

enum class Compare { direction, exact_direction, distance };

// The built-in stars that have the names of some rows.
Witness known_stars(const ReadingPlan& plan, const Evidence& evidence);
Witness testimony_of(const ReadingPlan& plan, const Evidence& evidence);
// Distances that the apparent and absolute magnitudes imply.
Witness photometric_distances(const ReadingPlan& plan, const Evidence& evidence);
// The plan with one source of distance, and what that source says.
ReadingPlan by_only(Role source, ReadingPlan plan);
Witness distances_by(Role source, const ReadingPlan& plan, const Evidence& evidence);

// Whether the plan agrees with most of the witness; nothing if they have no row in common.
std::optional<bool> agrees(const ReadingPlan& plan, const Witness& witness, Compare compare,
                           const Evidence& evidence);
// The first of the plans that the witness bears out.
std::optional<ReadingPlan> borne_out(const std::vector<ReadingPlan>& plans, const Witness& witness,
                                     Compare compare, const Evidence& evidence);
// The same, trying the file's other positions and then the built-in stars.
std::optional<ReadingPlan> cross_checked(const std::vector<ReadingPlan>& plans, Compare compare,
                                         const Evidence& evidence);

}  // namespace stereoatlas::reading
