#pragma once

#include <exception>
#include <string>

namespace stereoatlas {

// The message for any failure, be it an Error, a lack of memory or a fault of the program.
std::string failure_text(const std::exception& failure);

}  // namespace stereoatlas
