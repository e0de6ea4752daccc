#pragma once

#include <mutex>
#include <string>
#include <vector>

#include "filter/selection.h"

namespace stereoatlas {

struct Job;

// The catalogs that the jobs of one run share. Any thread may ask.
class CatalogCache {
 public:
  const StarTable& builtin();

 private:
  std::once_flag builtin_read_;
  StarTable builtin_;
};

// The files that a job's catalogs are read from, with globs expanded. They decide whether it is up to date.
std::vector<std::string> catalog_inputs(const Job& job);

// One job's catalogs. It is made while the fonts load; the job and the cache outlive it.
class CatalogSet {
 public:
  CatalogSet(const Job& job, CatalogCache& cache);

  // The merged catalogs that the selection's `from` names. Any thread may call it.
  StarTable stars_for(const SelectionOptions& selection) const;

  // These two are asked for after the last page is made.
  std::vector<std::string> notes() const;
  Diagnostics warnings() const;

 private:
  CatalogCache& cache_;
};

}  // namespace stereoatlas
