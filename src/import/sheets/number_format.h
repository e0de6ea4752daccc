#pragma once

#include <cstddef>
#include <string_view>

// What a number in an xlsx cell stands for, by its format: ECMA-376 part 1, 18.8.30 and 18.8.31.
namespace stereoatlas::reading {

enum class CellFormat { number, time, date };

// Of a code such as "[h]:mm:ss".
CellFormat shown_by_code(std::string_view code);
// Of a format that is built in.
CellFormat shown_by_number(std::size_t format);

}  // namespace stereoatlas::reading
