#pragma once

#include <functional>

namespace stereoatlas {

// Runs the work, and all that it does in parallel, on this many threads; 0 for one on each core.
void with_threads(int count, const std::function<void()>& work);

}  // namespace stereoatlas
