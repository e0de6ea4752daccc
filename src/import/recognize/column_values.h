#pragma once

#include "import/recognize/column_names.h"
#include "import/recognize/recognize.h"

// What the cells of a column show about it.
namespace stereoatlas::reading {

// The cells that hold something, from rows spread over the sample.
std::vector<std::string> sample_cells(std::size_t field, bool numeric, const ReadingPlan& plan,
                                      const Evidence& evidence);
// Whether at least half of the cells could be values of the role.
bool cells_suit(const RoleGuess& guess, const std::vector<std::string>& cells);

// The values that are numbers with no unit of their own, as written.
std::vector<double> plain_values(Role role, const ReadingPlan& plan, const Evidence& evidence);
double largest(const std::vector<double>& values);
// NaN if there are none.
double median_of(std::vector<double> values);

// Marks as missing the numbers that stand for "unknown".
void find_placeholders(const Evidence& evidence, ReadingPlan& plan);

}  // namespace stereoatlas::reading
