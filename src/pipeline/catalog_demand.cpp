#include "pipeline/catalog_demand.h"

#include <algorithm>

#include "core/text/text.h"
#include "filter/syntax.h"
#include "import/read_catalog.h"
#include "job/job.h"
#include "sky/builtin/constellations.h"
#include "sky/deep_sky/deep_sky.h"

namespace stereoatlas {
namespace {

bool is_word_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_'; }

// Both are in small letters.
bool has_word(std::string_view text, std::string_view word) {
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || !is_word_letter(text[at - 1])) && (end == text.size() || !is_word_letter(text[end])))
      return true;
  }
  return false;
}

void gather_quoted(const Syntax& part, std::set<std::string>& texts) {
  if (part.kind == Syntax::Kind::text) texts.insert(part.word);
  for (const Syntax& operand : part.operands) gather_quoted(operand, texts);
}

// A text in quotes stands for a star only where one is measured from, or the `name` column is compared.
void gather_stars(std::string_view expression, std::set<std::string>& names) {
  Mistakes().attempt([&] {
    const Syntax syntax = parse_expression({std::string(expression)});
    for (const std::string& star : stars_in(syntax)) names.insert(star);
    if (std::ranges::count(columns_in(syntax), "name") > 0) gather_quoted(syntax, names);
  });
}

}  // namespace

std::vector<std::string> catalog_inputs(const Job& job) {
  std::vector<std::string> files;
  // A pattern that matches nothing is reported when the catalog is read.
  for (const CatalogOptions& options : job.catalogs) {
    if (!Mistakes().attempt([&] { std::ranges::copy(catalog_files(options), std::back_inserter(files)); }))
      files.push_back(options.paths[0].value);
  }
  return files;
}

CatalogDemand demand_of(const Job& job) {
  CatalogDemand demand{.catalogs = job.catalogs, .annotates_builtin = true};
  if (job.catalogs.empty()) return demand;
  demand.needs.add(job.files.mentions, job.book.language);
  for (const PlateEntry& entry : job.book.plates) add_needs(demand.needs, entry);
  demand.may_grow = std::ranges::any_of(job.book.plates, series_needs_stars);
  return demand;
}

std::function<bool(std::string_view)> wanted_columns(const CatalogDemand& demand) {
  if (demand.all_columns) return {};
  std::string all = "familiar iau planets\n";  // any page may print these
  for (const std::string& expression : demand.needs.expressions) all += to_lower(expression) + "\n";
  return [text = share(std::move(all))](std::string_view column) {
    return is_object_column(column) || (!trim(column).empty() && has_word(*text, to_lower(trim(column))));
  };
}

std::vector<std::string> wanted_stars(const CatalogNeeds& needs) {
  std::set<std::string> names = needs.stars;
  for (const std::string& expression : needs.expressions) {
    gather_stars(expression, names);
    // A template has an expression in each field, before any colon and format.
    for (std::size_t at = 0; (at = expression.find('{', at)) != std::string::npos;) {
      ++at;
      const std::string_view field = std::string_view(expression).substr(at, expression.find('}', at) - at);
      gather_stars(field.substr(0, field.rfind(':')), names);
    }
  }
  for (const std::uint32_t number : needs.hip_numbers) names.insert("HIP " + std::to_string(number));
  return {names.begin(), names.end()};
}

}  // namespace stereoatlas
