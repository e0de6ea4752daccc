#include "pipeline/catalog_set.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "catalog/combine/merge.h"
#include "core/text.h"

namespace stereoatlas {
namespace {

// A smaller file is read whole: that takes no time to speak of, and an empty selection can be better
// explained.
constexpr std::uintmax_t kFilteredFromBytes = 1 << 20;
// A filter could hide a star's twin in another catalog, so one that is merged is cut only if it is huge.
constexpr std::uintmax_t kMergedFilteredFromBytes = 64 << 20;
constexpr std::size_t kBuiltinIndex = ~std::size_t{0};

// A pipe counts as huge.
std::optional<std::uintmax_t> bytes_on_disk(const CatalogOptions& options) {
  std::uintmax_t total = 0;
  for (const std::string& path : catalog_files(options)) {
    std::error_code no_size;
    total += std::filesystem::file_size(path, no_size);
    if (no_size) return std::nullopt;
  }
  return total;
}

std::vector<StarWant> wants_of(const CatalogOptions& options, const CatalogDemand& demand) {
  std::vector<StarWant> wants;
  for (StarWant want : demand.wants.value_or(std::vector<StarWant>())) {
    const std::vector<Located<std::string>>& from = want.selection.from;
    if (!from.empty() && std::ranges::count(from, options.name, &Located<std::string>::value) == 0) continue;
    want.merged = (from.empty() ? demand.catalogs.size() : from.size()) > 1;
    wants.push_back(std::move(want));
  }
  return wants;
}

bool is_word_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_'; }

bool has_word(std::string_view text, std::string_view word) {
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string_view::npos; ++at) {
    if (!is_word_letter(text[at - 1]) && !is_word_letter(text[at + word.size()])) return true;
  }
  return false;
}

// The texts themselves, and whatever they have in quotes.
std::vector<std::string> possible_star_names(const std::vector<std::string>& texts) {
  std::vector<std::string> names = texts;
  for (const std::string& text : texts) {
    for (const char quote : {'"', '\''}) {
      const std::vector<std::string_view> pieces = split(text, quote);
      for (std::size_t at = 1; at + 1 < pieces.size(); at += 2) names.emplace_back(pieces[at]);
    }
  }
  return names;
}

Catalog read_filtered(const CatalogOptions& options, ReadRequest request, const std::vector<StarWant>& wants,
                      CatalogCache& cache) {
  const bool from_stars = !stars_named_in(wants).empty();
  std::ranges::copy(stars_named_in(wants), std::back_inserter(request.kept_names));
  std::string key;
  for (const StarWant& want : wants)
    key += fmt::format("{} {} {}\n", want.merged, name_of(want.frame),
                       want.selection.where.value_or(Located<std::string>{}).value);
  key += join(request.kept_names, "\n");
  StarSource known{.builtin = from_stars ? cache.builtin() : StarTable()};
  // A star that is measured from may be the catalog's own, and farther than was thought; then it is read
  // again.
  for (Parsecs reach = reach_of_wants(wants, known) * (from_stars ? 1.1 : 1);;) {
    if (from_stars && !bytes_on_disk(options)) reach = Parsecs(kInfinity);
    request.filters = pushed_filters(wants, reach);
    Catalog catalog =
        cache.read(options, request, request.filters.empty() ? "" : fmt::format("{} {}", reach.value, key));
    known.stars = catalog.stars;
    const Parsecs needed = reach_of_wants(wants, known);
    if (needed <= reach) return catalog;
    reach = needed;
  }
}

}  // namespace

CatalogSet::CatalogSet(const CatalogDemand& demand, CatalogCache& cache) : cache_(cache) {
  ReadRequest request{.kept_names = possible_star_names(demand.texts)};
  if (!demand.all_columns) {
    request.wants_column =
        [all = share(" " + to_lower(join(demand.texts, "\n")) + " ")](std::string_view column) {
          return !trim(column).empty() && has_word(*all, to_lower(trim(column)));
        };
  }
  Mistakes mistakes;
  for (const CatalogOptions& options : demand.catalogs) {
    names_.push_back(options.name);
    request.allow_annotations = demand.annotates_builtin || !catalogs_.empty() || !mistakes.empty();
    mistakes.attempt([&] {
      const std::vector<StarWant> wants = wants_of(options, demand);
      const std::uintmax_t least =
          std::ranges::any_of(wants, &StarWant::merged) ? kMergedFilteredFromBytes : kFilteredFromBytes;
      filtered_.push_back(demand.wants && bytes_on_disk(options).value_or(least) >= least);
      catalogs_.push_back(filtered_.back() ? read_filtered(options, request, wants, cache)
                                           : cache.read(options, request, ""));
    });
  }
  mistakes.throw_if_any();
}

StarTable CatalogSet::stars_for(const SelectionOptions& selection) const {
  std::vector<std::size_t> indexes;
  for (std::size_t index = 0; selection.from.empty() && index < names_.size(); ++index)
    indexes.push_back(index);
  for (const Located<std::string>& name : selection.from) {
    const auto found = std::ranges::find(names_, name.value);
    if (found == names_.end() && !same_letters(name.value, kBuiltinCatalog)) {
      std::vector<std::string> known = names_;
      known.emplace_back(kBuiltinCatalog);
      throw Error(name.location, fmt::format("unknown catalog '{}'", name.value),
                  suggest_name(name.value, known) + " A file needs an entry under 'catalogs'.");
    }
    indexes.push_back(found != names_.end() ? static_cast<std::size_t>(found - names_.begin())
                                            : kBuiltinIndex);
  }
  const std::lock_guard lock(mutex_);
  auto known = combined_.find(indexes);
  if (known == combined_.end()) known = combined_.emplace(indexes, combine(indexes)).first;
  return known->second.stars;
}

CatalogSet::Combined CatalogSet::combine(const std::vector<std::size_t>& indexes) const {
  const auto annotates = [&](std::size_t index) {
    return index != kBuiltinIndex && catalogs_[index].report.annotations;
  };
  std::optional<StarTable> merged;
  bool whole = true;
  for (const std::size_t index : indexes) {
    if (annotates(index)) continue;
    const StarTable& stars = index == kBuiltinIndex ? cache_.builtin() : catalogs_[index].stars;
    merged = merged ? merge_tables(*merged, stars) : stars;
    whole = whole && (index == kBuiltinIndex || !filtered_[index]);
  }
  Combined combined{merged ? *merged : cache_.builtin()};
  for (const std::size_t index : indexes) {
    if (!annotates(index)) continue;
    const Catalog& table = catalogs_[index];
    Joined joined = join_annotations(combined.stars, table.stars);
    combined.stars = joined.stars;
    const std::size_t missed = joined.unmatched.size();
    if (missed == 0 || !whole) continue;
    const Location file{std::make_shared<SourceFile>(SourceFile{table.report.source, {}})};
    joined.unmatched.resize(std::min<std::size_t>(missed, 5));
    const std::string examples =
        join(joined.unmatched, ", ") + (missed > joined.unmatched.size() ? ", ..." : "");
    // Listed alone and mostly unknown, it is more likely a catalog whose positions were not recognized.
    if (missed == table.stars.size() || (!merged && missed * 2 > table.stars.size())) {
      throw Error(file,
                  fmt::format("the table has no position columns, and no star is known for {} of its {}: {}",
                              missed, count_of(table.stars.size(), "row"), examples),
                  "Name its positions with 'columns', or list the catalog that has these stars.");
    }
    combined.warnings.push_back(
        {file,
         fmt::format("no star, or only one that an earlier row took, is found for {}: {}",
                     count_of(missed, "row"), examples),
         "Check the names, or list the catalog that has these stars."});
  }
  return combined;
}

std::vector<std::string> CatalogSet::notes() const {
  std::vector<std::string> notes;
  for (const Catalog& catalog : catalogs_) {
    const CatalogReport& report = catalog.report;
    const auto add = [&](const std::string& note) { notes.push_back(report.source + ": " + note); };
    if (report.more_tables || !report.passed_tables.empty()) add(table_note(report));
    if (report.annotations)
      add("no position columns, so its rows are joined to other stars by name or identifier");
    if (report.commented_rows > 0)
      add("skipped as comments: " + count_of(report.commented_rows, "row") + " starting with '#'");
    if (std::string summary = skipped_summary(report); !summary.empty() && report.source != kBuiltinCatalog)
      notes.push_back(std::move(summary));
  }
  return notes;
}

Diagnostics CatalogSet::warnings() const {
  Diagnostics all;
  for (const Catalog& catalog : catalogs_)
    all.insert(all.end(), catalog.report.warnings.begin(), catalog.report.warnings.end());
  const std::lock_guard lock(mutex_);
  for (const auto& [indexes, combined] : combined_)
    all.insert(all.end(), combined.warnings.begin(), combined.warnings.end());
  return all;
}

}  // namespace stereoatlas
