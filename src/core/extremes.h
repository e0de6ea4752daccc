#pragma once

// std::min, std::max and std::clamp, by value. Those return references, for which GCC compiles branches, and
// a branch on the places of stars is often mispredicted. These are for loops over every star or mark.
namespace stereoatlas {

template <class Number>
constexpr Number min_of(Number a, Number b) {
  return b < a ? b : a;
}

template <class Number>
constexpr Number max_of(Number a, Number b) {
  return a < b ? b : a;
}

template <class Number>
constexpr Number clamped(Number value, Number low, Number high) {
  return min_of(max_of(value, low), high);
}

}  // namespace stereoatlas
