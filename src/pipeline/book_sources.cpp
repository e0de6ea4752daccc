#include "pipeline/book_sources.h"

#include <tbb/parallel_invoke.h>

#include <array>

namespace stereoatlas {

LoadedSources::LoadedSources(const Job& job, CatalogCache& cache, Columns columns) {
  CatalogDemand demand = demand_of(job);
  demand.all_columns = columns == Columns::all;
  std::optional<FontSet> fonts;
  StarTable builtin;
  Constellations constellations;
  std::array<Mistakes, 2> found;
  tbb::parallel_invoke(
      [&] { found[0].attempt([&] { catalogs_ = std::make_unique<CatalogSet>(demand, cache); }); },
      [&] { found[1].attempt([&] { fonts.emplace(job.book.font); }); }, [&] { builtin = cache.builtin(); },
      [&] { constellations = read_builtin_constellations(); });
  found[0].attempt([&] { found[1].throw_if_any(); });
  found[0].throw_if_any();
  book_ = std::make_unique<BookSources>(BookSources{
      .stars_for = [this](const SelectionOptions& selection) { return catalogs_->stars_for(selection); },
      .builtin = std::move(builtin),
      .constellations = std::move(constellations),
      .fonts = std::move(*fonts)});
}

}  // namespace stereoatlas
