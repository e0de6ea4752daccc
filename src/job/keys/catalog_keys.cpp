#include <filesystem>

#include "core/text/space_units.h"
#include "core/text/text.h"
#include "import/builtin_catalogs.h"
#include "import/catalog_options.h"
#include "job/keys/job_keys.h"
#include "keys/keys.h"

namespace stereoatlas {
namespace {

std::vector<NamedText> named_texts(const YamlNode& node, std::string_view key) {
  std::vector<NamedText> all;
  for (const YamlEntry& entry : named_entries(node, key)) {
    all.push_back(
        {{entry.key, entry.location},
         {entry.value.is_blank() ? "" : scalar_text(entry.value, entry.key), entry.value.location()}});
  }
  return all;
}

std::vector<NamedText> inline_star(const YamlNode& node) {
  if (!node.is_map())
    throw wrong_kind(node, "stars", "a map for each star, such as {name: Haven, x: 1, y: 2, z: 0}");
  std::vector<NamedText> cells;
  for (const YamlEntry& entry : node.entries()) {
    if (!entry.value.is_list()) {
      cells.push_back(named_texts(YamlNode::map({entry}, entry.location), "stars")[0]);
      continue;
    }
    if (entry.key != "at") throw wrong_kind(entry.value, entry.key, "one value; only 'at' takes [x, y, z]");
    const std::span<const YamlNode> items = tuple_items(entry.value, entry.key, 3);
    for (std::size_t axis = 0; axis < items.size(); ++axis)
      cells.push_back({{std::string(1, std::string_view("xyz")[axis]), entry.location},
                       {scalar_text(items[axis], entry.key), items[axis].location()}});
  }
  return cells;
}

void read_paths(const YamlNode& node, CatalogOptions& o) {
  for (const YamlNode& item : node.is_list() ? node.items() : std::span(&node, 1)) {
    const std::string& path = scalar_text(item, "path", "a file's path");
    const std::string file = resolve_path(path, item.location());
    std::error_code absent;
    const bool names_builtin =
        path == kBuiltinCatalog ||
        (std::ranges::count(builtin_catalog_names(), path) > 0 && !std::filesystem::exists(file, absent));
    o.paths.push_back({path == "-" || names_builtin ? path : file, item.location()});
  }
}

// "ly", or a length such as "0.5pc".
Parsecs read_length_unit(const YamlNode& node) {
  const std::string& text = scalar_text(node, "unit", "a unit of length");
  const std::optional<Parsecs> named = space_unit(text);
  if (!named && text.find_first_of("0123456789") == std::string::npos)
    throw Error(node.location(), "unknown unit '" + text + "'",
                "Use " + join(space_unit_symbols(), ", ") + ", or a length such as 0.5pc.");
  const Parsecs size = named ? *named : parse_space_length(text, node.location());
  if (size <= 0_pc) throw Error(node.location(), "'unit' must be above 0");
  return size;
}

double read_year(const YamlNode& node, std::string_view key) {
  const std::optional<double> year = catalog_year(scalar_text(node, key, "a year"));
  if (!year) throw wrong_kind(node, key, "a year from 1500 to 2500, such as 2016 or B1950");
  return *year;
}

}  // namespace

static void declare(Keys& keys, Cosmology& o) {
  keys.add("h0", o.h0, "The Hubble constant, in km/s per Mpc.").range(10, 1000);
  keys.add("matter", o.matter, "The share of matter in a flat universe. The rest is dark energy.")
      .range(0.01, 1);
}

static void declare(Keys& keys, CatalogOptions& o) {
  keys.custom("path", "a path, a pattern or a list",
              "The file, or the shards of one catalog. `-` is standard input.",
              [&](const YamlNode& node) { read_paths(node, o); });
  keys.custom(
      "stars", "a list of maps", "Stars written in place. Each key is a column; `at: [x, y, z]` gives three.",
      [&](const YamlNode& node) {
        if (!node.is_list() || node.items().empty()) throw wrong_kind(node, "stars", "a list of stars");
        o.stars.resize(node.items().size());
        read_each(o.stars.size(), [&](std::size_t at) { o.stars[at] = inline_star(node.items()[at]); });
      });
  keys.add("readme", o.readme, "The CDS ReadMe of a fixed-width table.")
      .path()
      .default_text("the one beside the file");
  keys.add("table", o.table, "Which of a file's tables, by name or by number from 1.")
      .default_text("the first with stars");
  keys.custom("columns", "a map",
              "The column for each role, by name or number, or `none`: `{name: System, x: X}`.",
              [&](const YamlNode& node) { o.columns = named_texts(node, "columns"); });
  keys.custom("unit", "a unit or a length",
              "The unit of x, y, z and distances: `ly`, or a grid's step such as `0.5pc`.",
              [&](const YamlNode& node) { o.unit = read_length_unit(node); });
  keys.custom("units", "a map", "The unit for each role: `{ra: hours, parallax: arcsec}`.",
              [&](const YamlNode& node) { o.units = named_texts(node, "units"); });
  keys.add("frame", o.frame, "The axes of x, y and z, or of a longitude and latitude.")
      .default_text("from the file");
  keys.add("left_handed", o.left_handed, "Whether the file's y axis points the other way.");
  keys.custom("equinox", "a year", "The equinox of equatorial coordinates, such as `B1950`.",
              [&](const YamlNode& node) { o.equinox = read_year(node, "equinox"); });
  keys.custom("epoch", "a year", "The year in which the stars were where the file says.",
              [&](const YamlNode& node) { o.epoch = read_year(node, "epoch"); });
  keys.add("cosmology", o.cosmology, "The universe in which redshifts become distances.");
  keys.add("min_stars", o.min_stars,
           "Fail the job if the catalog has fewer stars than this, before any filter.")
      .at_least(1);
  keys.add("credit", o.credit, "How plates name this source.").default_text("its title or file name");
  keys.shorthand("path");
  keys.one_of({"path", "stars"});
  keys.locate(o.location);
  keys.check([&](const YamlNode& node) {
    if (o.paths.empty() && o.stars.empty())
      throw Error(node.location(), "a catalog needs a 'path' or 'stars'");
  });
}

// The entries of `catalogs`, which know their own names.
static void read_value(const YamlNode& node, std::vector<CatalogOptions>& catalogs, const Reading& reading) {
  const std::span<const YamlEntry> entries = named_entries(node, reading.key);
  catalogs = std::vector<CatalogOptions>(entries.size());
  read_each(entries.size(), [&](std::size_t at) {
    const YamlNode& value = entries[at].value;
    const bool lists_stars = value.is_list() && !value.items().empty() && value.items()[0].is_map();
    catalogs[at].name = entries[at].key;
    read_value(lists_stars ? YamlNode::pair("stars", value) : value, catalogs[at],
               Reading{entries[at].key, {}, reading.files});
  });
}

static Shape shape_of(const std::vector<CatalogOptions>& /*catalogs*/, const ValueRules& rules) {
  return holder_shape(Shape::Kind::named, shape_of(CatalogOptions{}, rules));
}

void declare_catalogs(Keys& keys, std::vector<CatalogOptions>& catalogs) {
  keys.add(
      "catalogs", catalogs,
      "The job's own catalogs, by the names that `stars.from` uses. `standard` and others are built in.");
}

}  // namespace stereoatlas
