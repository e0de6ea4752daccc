#pragma once

#include <tbb/collaborative_call_once.h>

#include <map>
#include <mutex>

#include "import/read_catalog.h"

namespace stereoatlas {

// The catalogs that the jobs of one run share. Any thread may ask.
class CatalogCache {
 public:
  // The default catalog.
  const StarTable& builtin();
  // By one of builtin_catalog_names(). Each is read when it is first asked for.
  const StarTable& builtin(const std::string& name, const Location& asked_at);

  // Reads the catalog, unless it was read with the same options and filters and all the wanted columns.
  // `filter_key` must differ whenever the filters or the request's kept names do.
  // The filters are made only if the catalog must be read, since that may take a scan of it.
  Catalog read(const CatalogOptions& options, ReadRequest request, const std::string& filter_key = "",
               const std::function<std::vector<RowFilter>()>& make_filters = {});

 private:
  struct Slot {
    std::mutex mutex;
    std::vector<Catalog> readings;
  };

  struct Builtin {
    tbb::collaborative_once_flag read;
    StarTable stars;
  };

  std::mutex mutex_;
  std::map<std::string, Builtin> builtins_;
  std::map<std::string, Slot> slots_;
};

}  // namespace stereoatlas
