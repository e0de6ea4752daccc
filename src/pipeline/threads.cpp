#include "pipeline/threads.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

namespace stereoatlas {

void with_threads(int count, const std::function<void()>& work) {
  if (count == 0) {
    work();
    return;
  }
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, count);
  tbb::task_arena(count).execute(work);
}

}  // namespace stereoatlas
