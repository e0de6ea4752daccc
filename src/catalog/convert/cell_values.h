#pragma once

#include <string>
#include <string_view>

#include "core/units.h"

// Numbers as people and spreadsheets write them in a cell.
namespace stereoatlas::reading {

enum class DecimalMark { unknown, point, comma };

// What the cell proves: nothing for "12", "1,234" or text.
DecimalMark decimal_mark_in(std::string_view cell);

struct MeasuredValue {
  double value = kMissing;
  std::string_view unit;  // any known unit after the number, as in "4.2 ly"
};
// Takes decimal commas, marks of thousands, and the ":" or "?" that flags a doubtful value.
MeasuredValue measured_value(std::string_view cell, DecimalMark mark);

// Such as "~" and "NULL", in a column of any kind.
bool is_null_mark(std::string_view cell);
// Further ways to say that a number is missing, such as "-" and "none".
bool is_no_number(std::string_view cell);

// "2016.0", "J2015.5" or "B1950".
double year_in(std::string_view cell);

}  // namespace stereoatlas::reading
