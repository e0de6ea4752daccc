#include "book/in_parallel.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "core/error.h"

namespace stereoatlas {

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& step) {
  std::vector<Mistakes> found(count);
  // Isolated, or a thread that waits inside one step could start another while it holds a lock.
  tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) {
    tbb::this_task_arena::isolate([&] { found[i].attempt([&] { step(i); }); });
  });
  Mistakes all;
  for (const Mistakes& own : found) all.attempt([&] { own.throw_if_any(); });
  all.throw_if_any();
}

}  // namespace stereoatlas
