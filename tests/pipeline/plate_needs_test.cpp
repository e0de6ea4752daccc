#include "book/plan/plate_needs.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "book/book_keys.h"
#include "job/keys/job_keys.h"
#include "keys/keys.h"
#include "pipeline/catalog_demand.h"
#include "support/paths.h"

namespace stereoatlas {
namespace {

// One way to write the word "Probe" under a key, as YAML.
struct Probe {
  std::string path, yaml;
};

std::vector<Probe> probes_of(const Shape& shape) {
  std::vector<Probe> all;
  const auto nest = [&](const Shape& inner, const std::string& step, const std::string& open,
                        const std::string& close) {
    for (const Probe& one : probes_of(inner))
      all.push_back({step + one.path, (open + one.yaml).append(close)});
  };
  using enum Shape::Kind;
  if (shape.kind == anything || (shape.kind == text && shape.name == "text")) return {{"", "Probe"}};
  if (shape.kind == named) all.push_back({".(name)", "{Probe: {}}"});
  for (const Shape& part : shape.parts) {
    if (shape.kind == list) nest(part, "", "[", "]");
    if (shape.kind == named) nest(part, ".*", "{other: ", "}");
    if (shape.kind == either) nest(part, "", "", "");
  }
  for (const KeyShape& key : shape.keys) {
    const bool listed = shape.kind == key_list;
    nest(key.shape, "." + key.name, (listed ? "[{" : "{") + key.name + ": ", listed ? "}]" : "}");
  }
  return all;
}

// The keys that take the word as it is written, and whose options do not pass it on to the needs.
template <class Options, class Declare, class Gather>
std::set<std::string> keys_not_in_needs(const Declare& declare_keys, const Gather& gather) {
  const test::TempFolder folder;
  JobFiles no_files;
  Options blank;
  Keys described(no_files);
  declare_keys(described, blank);
  std::set<std::string> missed;
  for (const Probe& probe : probes_of(described.shape())) {
    JobFiles files;
    Options options;
    Keys keys(files);
    declare_keys(keys, options);
    try {
      keys.read(files.load(folder.write("probe.yaml", probe.yaml), {}), "probe");
    } catch (const Error& error) {
      const auto is_refusal = [](const Diagnostic& one) {
        return one.cause.find("Probe") != std::string::npos;
      };
      if (std::ranges::any_of(error.diagnostics(), is_refusal)) continue;
    }
    CatalogNeeds needs;
    gather(needs, options);
    needs.add(files.mentions, {});
    if (!needs.stars.contains("Probe") && !needs.expressions.contains("Probe")) missed.insert(probe.path);
  }
  return missed;
}

// A key that fails these tests needs .expression() or .stars() in its declaration, unless it can name no
// column and no star.
TEST(PlateNeeds, CoverEveryPlateKeyThatTakesText) {
  const std::set<std::string> prose_and_other_names{".title",
                                                    ".caption",
                                                    ".section",
                                                    ".opening",
                                                    ".opening.text",
                                                    ".stars",
                                                    ".stars.from",
                                                    ".series.stars",
                                                    ".series.stars.from",
                                                    ".series.values",
                                                    ".series.constellations",
                                                    ".series.constellations.of",
                                                    ".links.pairs.label",
                                                    ".routes.name",
                                                    ".regions.name",
                                                    ".style.rules.name",
                                                    ".layout.description",
                                                    ".layout.how_to_view",
                                                    ".layout.reel.title",
                                                    ".guides.asterisms",
                                                    ".guides.asterisms.of",
                                                    ".guides.tint",
                                                    ".guides.tint.of",
                                                    ".guides.figures",
                                                    ".guides.figures.of",
                                                    ".guides.constellation_names",
                                                    ".guides.constellation_names.of",
                                                    ".tables.stars.heading",
                                                    ".tables.stars.title",
                                                    ".tables.stars.caption",
                                                    ".tables.stars.columns.heading",
                                                    ".tables.neighbors.title",
                                                    ".tables.neighbors.caption",
                                                    ".tables.distances.title",
                                                    ".tables.distances.caption",
                                                    ".tables.routes.caption"};
  EXPECT_EQ(keys_not_in_needs<PlateEntry>(
                [](Keys& keys, PlateEntry& entry) { declare(keys, entry); },
                [](CatalogNeeds& needs, const PlateEntry& entry) { add_needs(needs, entry); }),
            prose_and_other_names);
}

TEST(PlateNeeds, CoverEveryKeyOfFrontAndBackMatterThatTakesText) {
  std::set<std::string> prose;
  for (const char* key :
       {"cover", "cover.subtitle", "cover.text", "cover.back_text", "cover.edition", "contents",
        "contents.title", "how_to_view", "how_to_view.title", "how_to_view.text", "text", "text.title",
        "text.text", "index", "index.title", "credits", "credits.title", "credits.text"})
    prose.insert({std::string(".front.") + key, std::string(".back.") + key});
  const auto gather = [](CatalogNeeds& /*needs*/, const BookOptions& /*book*/) {};
  EXPECT_EQ(keys_not_in_needs<BookOptions>(declare_matter, gather), prose);
}

TEST(PlateNeeds, FindStarsInExpressionsAndTemplatesWhateverTheQuotes) {
  const CatalogNeeds needs{.expressions = {"spect like 'G*'", "name in [\"Barnard's Star\", 'Vega']",
                                           "it's {distance_to(“Deneb”):.1f ly}", "angle_to('Rigel') < 5"}};
  EXPECT_EQ(wanted_stars(needs), (std::vector<std::string>{"Barnard's Star", "Deneb", "Rigel", "Vega"}));
}

}  // namespace
}  // namespace stereoatlas
