#pragma once

#include <string>
#include <string_view>

namespace stereoatlas {

// Appends text as one CSV field. Text that a spreadsheet would run as a formula gets an apostrophe before it.
void append_csv_field(std::string& line, std::string_view text);
// Undoes that apostrophe, and the ="..." with which exports keep long numbers whole.
std::string_view without_formula_guard(std::string_view cell);

}  // namespace stereoatlas
