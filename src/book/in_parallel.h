#pragma once

#include <cstddef>
#include <functional>

namespace stereoatlas {

// Runs each step from 0 to `count`, on all threads. Throws one Error with the mistakes of all of them.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& step);

}  // namespace stereoatlas
