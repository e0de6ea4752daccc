#pragma once

#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "filter/pushdown.h"
#include "pipeline/catalog_cache.h"

namespace stereoatlas {

struct Job;

// The files that a job's catalogs are read from, with globs expanded. They decide whether it is up to date.
std::vector<std::string> catalog_inputs(const Job& job);

// What will be asked of a set of catalogs, so that no more of them is read.
struct CatalogDemand {
  std::vector<CatalogOptions> catalogs;
  // Unset if the selections cannot be known ahead, and every star must be kept.
  std::optional<std::vector<StarWant>> wants;
  // Every text that might name a column or a star.
  std::vector<std::string> texts;
  bool all_columns = false;
  // Whether a table with no positions, when listed alone, adds to the built-in stars.
  bool annotates_builtin = false;
};

CatalogDemand demand_of(const Job& job);

// One job's catalogs. It is made while the fonts load; the cache outlives it.
class CatalogSet {
 public:
  CatalogSet(const CatalogDemand& demand, CatalogCache& cache);

  // The merged catalogs that the selection's `from` names. Any thread may call it.
  StarTable stars_for(const SelectionOptions& selection) const;

  // In the order of the demand.
  const std::vector<Catalog>& catalogs() const { return catalogs_; }
  // These two are asked for after the last page is made.
  std::vector<std::string> notes() const;
  Diagnostics warnings() const;

 private:
  struct Combined {
    StarTable stars;
    Diagnostics warnings;
  };
  Combined combine(const std::vector<std::size_t>& indexes) const;

  CatalogCache& cache_;
  std::vector<std::string> names_;
  std::vector<Catalog> catalogs_;
  std::vector<bool> filtered_;
  mutable std::mutex mutex_;
  mutable std::map<std::vector<std::size_t>, Combined> combined_;
};

}  // namespace stereoatlas
