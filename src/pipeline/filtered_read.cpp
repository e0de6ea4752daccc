#include "pipeline/filtered_read.h"

#include <algorithm>
#include <filesystem>

#include "core/text/text.h"
#include "filter/count_limits.h"
#include "filter/pushdown.h"

namespace stereoatlas {
namespace {

// A smaller file is read whole: that takes no time to speak of, and an empty selection can be better
// explained.
constexpr std::uintmax_t kFilteredFromBytes = 1 << 20;
// A filter could hide a star's twin in another catalog, so one that is merged is cut only if it is huge.
constexpr std::uintmax_t kMergedFilteredFromBytes = 64 << 20;
// How far a catalog may put a star from its built-in place, as a share of its distance, with no second
// reading.
constexpr double kLeewayForCenter = 0.1;

// Nothing for a pipe.
std::optional<std::uintmax_t> bytes_on_disk(const CatalogOptions& options) {
  std::uintmax_t total = 0;
  for (const std::string& path : catalog_files(options)) {
    std::error_code no_size;
    total += std::filesystem::file_size(path, no_size);
    if (no_size) return std::nullopt;
  }
  return total;
}

bool keeps_every_row(const StarBounds& bounds) {
  return !bounds.brightest && !bounds.nearest && pushed_filters({bounds}).empty();
}

}  // namespace

FilteredRead::FilteredRead(const CatalogOptions& options, const CatalogDemand& demand)
    : options_(options), demand_(demand) {
  std::ranges::copy_if(demand.needs.queries, std::back_inserter(queries_), [&](const StarQuery& query) {
    const std::vector<Located<std::string>>& from = query.selection.from;
    return from.empty() || std::ranges::count(from, options.name, &Located<std::string>::value) > 0;
  });
  const bool merged = std::ranges::any_of(queries_, [&](const StarQuery& query) { return is_merged(query); });
  const std::optional<std::uintmax_t> bytes = bytes_on_disk(options);
  can_repeat_ = bytes.has_value();
  filtered_ = bytes ? *bytes >= (merged ? kMergedFilteredFromBytes : kFilteredFromBytes) : !demand.may_grow;
}

bool FilteredRead::is_merged(const StarQuery& query) const {
  return (query.selection.from.empty() ? demand_.catalogs.size() : query.selection.from.size()) > 1;
}

std::optional<StarBounds> FilteredRead::bounds_for(const StarQuery& query, const KnownStars& known) const {
  const std::optional<StarBounds> bounds =
      can_repeat_ ? bounds_of(query, stars_named_in(query).empty() ? StarSource() : known(query))
                  : bounds_for_one_reading(query);
  return bounds && is_merged(query) ? bounds_before_merging(*bounds) : bounds;
}

bool FilteredRead::falls_short(const KnownStars& known) const {
  for (std::size_t index = 0; index < used_.size(); ++index) {
    const std::optional<StarBounds> needed = bounds_for(queries_[index], known);
    const std::optional<StarBounds>& used = used_[index];
    if (needed && !(used && covers(*used, *needed))) return true;
  }
  return false;
}

Catalog FilteredRead::read(ReadRequest request, const KnownStars& known, CatalogCache& cache) {
  if (!can_repeat_ && demand_.may_grow) request.wants_column = {};
  if (!filtered_) return cache.read(options_, request);
  used_.clear();
  std::map<std::string, StarBounds> distinct;
  for (const StarQuery& query : queries_) {
    std::optional<StarBounds>& bounds = used_.emplace_back(bounds_for(query, known));
    if (!bounds) continue;
    if (!bounds->brightest && !bounds->nearest && !stars_named_in(query).empty())
      bounds->radius =
          bounds->radius +
          (is_merged(query) ? bounds->radius : distance(bounds->center, kOrigin)) * kLeewayForCenter;
    if (keeps_every_row(*bounds)) {
      used_.clear();
      return cache.read(options_, request);
    }
    distinct.try_emplace(key_of(*bounds), *bounds);
  }
  request.kept_names = wanted_stars(demand_.needs);
  std::string key = "filtered\n" + join(request.kept_names, "\n");
  std::vector<StarBounds> all;
  for (auto& [own_key, bounds] : distinct) {
    key += "\n" + own_key;
    all.push_back(std::move(bounds));
  }
  return cache.read(options_, request, key, [&] {
    return pushed_filters(with_counts_as_limits(all, [&](std::vector<RowFilter> filters) {
      read_catalog(options_, {.wants_column = request.wants_column,
                              .filters = std::move(filters),
                              .allow_annotations = request.allow_annotations,
                              .builtin = [&] { return cache.builtin(); }});
    }));
  });
}

}  // namespace stereoatlas
