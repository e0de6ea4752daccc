#pragma once

#include <string>
#include <string_view>

// A header names the value that stands for none, but may not spell it as the cells do.
namespace stereoatlas::reading {

// A number as binary_text() would give it: "+32767", "32767.0" and "0x7FFF" all give "32767".
std::string plain_null(std::string_view null);

// Whether the two are the same text or the same number.
bool is_null_value(std::string_view cell, std::string_view null);

}  // namespace stereoatlas::reading
