#pragma once

#include <string>

#include "support/paths.h"

namespace stereoatlas::test {

struct Outcome {
  int status = 0;  // 128 + the signal if it was killed
  std::string out, err;
};

// Runs a shell command in the folder, with the built program first on PATH and a cache of the folder's own.
Outcome run(const TempFolder& folder, const std::string& command);

}  // namespace stereoatlas::test
