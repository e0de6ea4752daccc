#pragma once

#include "book/book_options.h"
#include "job/job.h"
#include "pipeline/catalog_set.h"

namespace stereoatlas {

// All that a job's book is made from, loaded side by side. Throws one Error for all that cannot be loaded.
class LoadedSources {
 public:
  // Which of a catalog's own columns are read.
  enum class Columns { named_in_job, all };

  // The job and the cache must outlive it.
  LoadedSources(const Job& job, CatalogCache& cache, Columns columns = Columns::named_in_job);
  LoadedSources(const LoadedSources&) = delete;
  LoadedSources& operator=(const LoadedSources&) = delete;

  const BookSources& book() const { return *book_; }
  const CatalogSet& catalogs() const { return *catalogs_; }

 private:
  void load_for_series(const BookOptions& book, CatalogDemand demand, CatalogCache& cache);

  std::unique_ptr<CatalogSet> catalogs_;
  std::unique_ptr<BookSources> book_;
};

}  // namespace stereoatlas
