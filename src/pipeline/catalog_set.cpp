#include "pipeline/catalog_set.h"

#include <tbb/task_arena.h>

#include "catalog/builtin.h"

namespace stereoatlas {

const StarTable& CatalogCache::builtin() {
  // Isolated, or the reading thread could take up a task that waits for this very read.
  std::call_once(builtin_read_,
                 [&] { builtin_ = tbb::this_task_arena::isolate([] { return read_builtin_stars(); }); });
  return builtin_;
}

std::vector<std::string> catalog_inputs(const Job& /*job*/) { return {}; }

CatalogSet::CatalogSet(const Job& /*job*/, CatalogCache& cache) : cache_(cache) {}

StarTable CatalogSet::stars_for(const SelectionOptions& /*selection*/) const { return cache_.builtin(); }

std::vector<std::string> CatalogSet::notes() const { return {}; }

Diagnostics CatalogSet::warnings() const { return {}; }

}  // namespace stereoatlas
