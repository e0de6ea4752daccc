#include "pipeline/catalog_cache.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "import/builtin_catalogs.h"

namespace stereoatlas {
namespace {

std::string options_key(const CatalogOptions& options) {
  std::string key = fmt::format("{} {} {} {} {} {}", options.unit.value_or(0_pc).value,
                                options.frame ? name_of(*options.frame) : "", options.equinox.value_or(0),
                                options.epoch.value_or(0), options.left_handed,
                                options.min_stars ? options.min_stars->value : 0);
  const auto add = [&](std::string_view kind, const std::string& text) {
    key += fmt::format(" {} {}:{}", kind, text.size(), text);
  };
  for (const Located<std::string>& path : options.paths)
    add("path", std::filesystem::path(path.value).lexically_normal());
  if (options.readme) add("readme", options.readme->value);
  if (options.table) add("table", options.table->value);
  for (const NamedText& choice : options.columns) add("column", choice.name.value + "=" + choice.text.value);
  for (const NamedText& choice : options.units) add("unit", choice.name.value + "=" + choice.text.value);
  if (options.cosmology)
    add("cosmology", fmt::format("{} {}", options.cosmology->h0, options.cosmology->matter));
  add("credit", options.credit);
  return key;
}

}  // namespace

const StarTable& CatalogCache::builtin() { return builtin(std::string(kDefaultCatalog), {}); }

const StarTable& CatalogCache::builtin(const std::string& name, const Location& asked_at) {
  std::unique_lock all_builtins(mutex_);
  Builtin& catalog = builtins_[name];
  all_builtins.unlock();
  // Threads that ask meanwhile help to read them.
  tbb::collaborative_call_once(catalog.read, [&] { catalog.stars = read_builtin_catalog(name, asked_at); });
  return catalog.stars;
}

Catalog CatalogCache::read(const CatalogOptions& options, ReadRequest request, const std::string& filter_key,
                           const std::function<std::vector<RowFilter>()>& make_filters) {
  request.builtin = [this] { return builtin(); };
  if (!options.stars.empty()) return read_catalog(options, request);
  const std::string key =
      fmt::format("{} {} {}", request.allow_annotations, options_key(options), filter_key);
  std::unique_lock all_slots(mutex_);
  Slot& slot = slots_[key];
  all_slots.unlock();

  const std::lock_guard one_slot(slot.mutex);
  for (const Catalog& reading : slot.readings) {
    const std::vector<std::string>& unread = reading.stars.columns().unread;
    if (request.wants_column ? std::ranges::none_of(unread, request.wants_column) : unread.empty())
      return reading;
  }
  if (make_filters) request.filters = make_filters();
  return slot.readings.emplace_back(read_catalog(options, request));
}

}  // namespace stereoatlas
