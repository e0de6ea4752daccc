#pragma once

#include <string>
#include <string_view>

namespace stereoatlas {

// The whole of a file under catalogs/. Throws an Error if it is missing or empty.
std::string read_builtin_file(std::string_view name);
[[noreturn]] void throw_damaged_builtin(std::string_view name);

}  // namespace stereoatlas
