#include "import/astronomy/astropy_header.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "core/text/text.h"
#include "import/astronomy/fits_header.h"
#include "import/text/records.h"
#include "import/units/standard_unit.h"
#include "yaml/parse.h"

namespace stereoatlas::reading {
namespace {

using FieldsByName = std::map<std::string, Field*>;

YamlNode node_under(const YamlNode& map, std::string_view key) {
  // An ordered map is a list of maps with one key each.
  for (const YamlNode& item : map.items()) {
    if (const YamlNode* value = item.find(key)) return *value;
  }
  const YamlNode* value = map.find(key);
  return value != nullptr ? *value : YamlNode();
}

std::string text_under(const YamlNode& map, std::string_view key) { return node_under(map, key).text(); }

// A Time is kept as a Julian date in two parts.
std::string year_of_time(const YamlNode& time, bool besselian) {
  if (time.is_scalar()) return time.text();
  const double date = number_in(text_under(time, "jd1")) + number_in(text_under(time, "jd2"));
  const double year =
      besselian ? 1900 + (date - 2415020.31352) / 365.242198781 : 2000 + (date - 2451545) / 365.25;
  return exact_text(std::round(year * 1e4) / 1e4);
}

std::string_view ucd_of_part(std::string_view part, std::optional<Frame> frame) {
  constexpr auto kParts = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"ra", "pos.eq.ra"},
       {"dec", "pos.eq.dec"},
       {"l", "pos.galactic.lon"},
       {"b", "pos.galactic.lat"},
       {"lon", "pos.ecliptic.lon"},
       {"lat", "pos.ecliptic.lat"},
       {"x", "pos.cartesian.x"},
       {"y", "pos.cartesian.y"},
       {"z", "pos.cartesian.z"},
       {"distance", "pos.distance"},
       {"pm_ra_cosdec", "pos.pm;pos.eq.ra"},
       {"pm_dec", "pos.pm;pos.eq.dec"},
       {"radial_velocity", "spect.dopplerVeloc"}});
  // Astropy calls the galactic axes u, v and w.
  if (const std::size_t axis = std::string_view("uvw").find(part); frame == Frame::galactic && axis < 3)
    part = std::string_view("xyz").substr(axis, 1);
  const auto* found = std::ranges::find(kParts, part, &decltype(kParts)::value_type::first);
  return found != kParts.end() ? found->second : "";
}

void describe_sky_coord(const YamlEntry& coord, const FieldsByName& fields) {
  const std::string frame = text_under(coord.value, "frame");
  const bool besselian = frame.starts_with("fk4");
  CoordinateSystem system = named_system(frame, year_of_time(node_under(coord.value, "equinox"), besselian),
                                         year_of_time(node_under(coord.value, "obstime"), besselian));
  const std::string form = text_under(coord.value, "representation_type");
  if (!form.empty() && form != "spherical" && form != "unitspherical" && form != "cartesian")
    system = {.unsupported = form};
  for (const YamlEntry& part : coord.value.entries()) {
    const auto found = fields.find(coord.key + "." + part.key);
    if (found == fields.end()) continue;
    found->second->system = system;
    found->second->ucd = ucd_of_part(part.key, system.frame);
  }
}

// Only these keys' lines are kept. The others are blanked, so that a message has the right line.
std::string yaml_sections(std::string_view yaml, bool with_meta) {
  std::string kept;
  for (bool inside = false; !yaml.empty();) {
    const std::string_view line = take_line(yaml);
    if (!line.empty() && line[0] != ' ' && line[0] != '#' && (line[0] != '-' || line.starts_with("---")))
      inside = line.starts_with("datatype:") || (with_meta && line.starts_with("meta:"));
    kept.append(inside ? line : "").append("\n");
  }
  return kept;
}

}  // namespace

void describe_from_astropy(std::string_view yaml, const Input& input, TableHeader& table) {
  if (trim(yaml).empty()) return;
  // `meta` may hold anything, so it is parsed only where it bears on coordinates.
  const auto has = [&](std::string_view word) { return yaml.find(word) != std::string_view::npos; };
  const bool with_meta =
      has("SkyCoord") || has("EQUINOX") || has("RADESYS") || has("RADECSYS") || has("EPOCH");
  const YamlNode header = parse_yaml(yaml_sections(yaml, with_meta), input.name());
  FieldsByName fields;
  for (Field& field : table.fields) fields.emplace(field.name, &field);
  const YamlNode columns = node_under(header, "datatype");
  for (const YamlNode& column : columns.items()) {
    const auto found = fields.find(text_under(column, "name"));
    if (found == fields.end()) continue;
    const auto fill = [](std::string& text, std::string stated) {
      if (!stated.empty()) text = std::move(stated);
    };
    fill(found->second->unit, standard_unit(text_under(column, "unit"), found->first));
    fill(found->second->description, text_under(column, "description"));
    fill(found->second->ucd, text_under(node_under(column, "meta"), "ucd"));
  }
  const YamlNode meta = node_under(header, "meta");
  const YamlNode objects = node_under(meta, "__serialized_columns__");
  for (const YamlEntry& object : objects.entries()) {
    if (text_under(object.value, "__class__").ends_with("SkyCoord")) describe_sky_coord(object, fields);
  }
  // A table that came from FITS or IPAC keeps their keywords.
  const auto keyword = [&](std::string_view key) {
    return text_under(meta, key) + text_under(node_under(node_under(meta, "keywords"), key), "value");
  };
  const std::string radesys = keyword(keyword("RADESYS").empty() ? "RADECSYS" : "RADESYS");
  if (!(radesys + keyword("EQUINOX") + keyword("EPOCH")).empty())
    table.coordinates = system_by_keywords(radesys, keyword("EQUINOX"), keyword("EPOCH"));
}

}  // namespace stereoatlas::reading
