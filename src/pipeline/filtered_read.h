#pragma once

#include "filter/star_bounds.h"
#include "pipeline/catalog_cache.h"
#include "pipeline/catalog_demand.h"

namespace stereoatlas {

// How one catalog of a demand is cut down while it is read.
class FilteredRead {
 public:
  FilteredRead(const CatalogOptions& options, const CatalogDemand& demand);

  bool is_filtered() const { return filtered_; }
  // A pipe cannot.
  bool can_repeat() const { return can_repeat_; }

  // Gives the stars from which a query measures, as far as they are known so far.
  using KnownStars = std::function<StarSource(const StarQuery&)>;
  // Whether the last read() left out stars that are wanted, now that more is known.
  bool falls_short(const KnownStars& known) const;
  Catalog read(ReadRequest request, const KnownStars& known, CatalogCache& cache);

 private:
  std::optional<StarBounds> bounds_for(const StarQuery& query, const KnownStars& known) const;
  bool is_merged(const StarQuery& query) const;

  const CatalogOptions& options_;
  const CatalogDemand& demand_;
  std::vector<StarQuery> queries_;
  std::vector<std::optional<StarBounds>> used_;  // for each query, by the last read()
  bool filtered_ = false, can_repeat_ = true;
};

}  // namespace stereoatlas
