#include "job/job_keys.h"

namespace stereoatlas {

void declare_catalogs(Keys& /*keys*/, std::vector<CatalogOptions>& /*catalogs*/) {}

}  // namespace stereoatlas
