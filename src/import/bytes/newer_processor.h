#pragma once

// Debian's programs must run on the first 64-bit processors. The few loops that touch every row of a survey
// are made a second time for those with AVX2 and the bit instructions, which give the same results sooner.
namespace stereoatlas::reading {

#ifdef __x86_64__
inline bool is_newer_processor() {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
         __builtin_cpu_supports("popcnt");
}

template <class Loop>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]] auto run_on_newer_processor(const Loop& loop) {
  return loop();
}
#endif

template <class Loop>
auto run_as_processor_allows(const Loop& loop) {
#ifdef __x86_64__
  if (is_newer_processor()) return run_on_newer_processor(loop);
#endif
  return loop();
}

}  // namespace stereoatlas::reading
