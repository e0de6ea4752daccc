#include "pipeline/failure.h"

#include <new>

#include "core/error.h"

namespace stereoatlas {

std::string failure_text(const std::exception& failure) {
  if (dynamic_cast<const Error*>(&failure) != nullptr) return failure.what();
  if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
    return describe({{}, "there is not enough memory", "Select fewer stars, or use fewer threads."});
  }
  return describe({{}, failure.what()});
}

}  // namespace stereoatlas
