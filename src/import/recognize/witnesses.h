#pragma once

#include <functional>
#include <string>
#include <vector>

#include "import/recognize/recognize.h"

// What says where a table's rows are, apart from the columns that are in question.
namespace stereoatlas::reading {

// The names of rows may match those of other objects by chance, but seldom this many.
inline constexpr std::size_t kEnoughReferences = 3;

struct Testimony {
  std::string source;  // as a message names it: "'Plx'", "the magnitudes"
  References references;
};
// Heard only if those before it settle nothing. It refers to the evidence that it was made from.
using Witness = std::function<Testimony()>;

// The built-in stars and deep-sky objects that have the names of some rows. The stars take time to load, so a
// large table is not checked against them in what it has `stated`.
Witness built_in_objects(const ReadingPlan& plan, const Evidence& evidence, bool stated);
// The file's other positions, the surest first, and then its Gaia identifiers.
std::vector<Witness> other_directions(const ReadingPlan& plan, const Evidence& evidence);
// Where the rows' Gaia identifiers say that they are.
References positions_by_source_id(const ReadingPlan& plan, const Evidence& evidence);
// The plan with one source of distance, and what that source says.
ReadingPlan by_only(Role source, ReadingPlan plan);
Testimony distances_by(Role source, const ReadingPlan& plan, const Evidence& evidence);
// Distances that the apparent and absolute magnitudes imply.
Testimony photometric_distances(const ReadingPlan& plan, const Evidence& evidence);
// NaN if no row has one.
double usual_distance(const ReadingPlan& plan, const Evidence& evidence);

}  // namespace stereoatlas::reading
