#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "core/geometry/units.h"

// Numbers as people and spreadsheets write them in a cell.
namespace stereoatlas::reading {

enum class DecimalMark { unknown, point, comma };

// What the cell proves: nothing for "12", "1,234" or text.
DecimalMark decimal_mark_in(std::string_view cell);

struct MeasuredValue {
  double value = kMissing;
  std::string unit;        // a known unit after the number, as in "4.2 ly", or a short flag, as in "4.8 var"
  bool noted = false;      // the cell holds more than the number and its unit
  bool range = false;      // `value` is the middle of one
  bool bracketed = false;  // as a doubtful number is, or in a spreadsheet a negative one
};
// Takes decimal commas, marks of thousands, full-width digits and powers of ten, and passes over errors,
// footnotes and marks of doubt: "≈1,200", "13.7 ± 0.1[3]", "4.24(2)", "9.4:", "2.5 million ly".
MeasuredValue measured_value(std::string_view cell, DecimalMark mark);

// The two numbers of "310 -120".
std::optional<std::array<double, 2>> number_pair(std::string_view cell);

// Whether this, in brackets, points to a note: "3", "b", "note 2".
bool is_footnote(std::string_view inside);
// Without the marks at its end that point to notes, such as "[3]" and "†".
std::string_view without_footnotes(std::string_view cell);

// Such as "~" and "NULL", in a column of any kind.
bool is_null_mark(std::string_view cell);
// Further ways to say that a number is missing, such as "-" and "none".
bool is_no_number(std::string_view cell);

// "2016.0", "J2015.5" or "B1950".
double year_in(std::string_view cell);

}  // namespace stereoatlas::reading
