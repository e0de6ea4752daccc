#pragma once

#include <string>

#include "keys/shape.h"

namespace stereoatlas {

// A JSON Schema (draft 7). It requires no key, since any may come from `defaults` or an included file.
std::string json_schema(const Shape& job);

}  // namespace stereoatlas
