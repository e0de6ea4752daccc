#include "import/astronomy/votable_header.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/cells/null_value.h"
#include "import/units/standard_unit.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMaxVotableSystems = 1000;

bool needs_no_conversion(const CoordinateSystem& system) {
  return system.unsupported.empty() && system.equinox.value_or(2000) == 2000 &&
         system.epoch.value_or(2000) == 2000;
}

}  // namespace

std::string XmlAttributes::operator[](std::string_view name) const {
  for (const char* const* pair = pairs; *pair != nullptr; pair += 2) {
    if (name == pair[0]) return pair[1];
  }
  return {};
}

void VotableDescription::count_bytes(std::size_t bytes) {
  if ((bytes_ += bytes) > 8 * kMaxHeaderBytes)
    throw Error(input_.location(), "the VOTable's descriptions of its tables take more than 64 MiB",
                "Download only the table that you need.");
}

void VotableDescription::count_copy() {
  for (const Field& field : table_.fields.header.fields) {
    count_bytes(sizeof(Field) + field.name.size() + field.unit.size() + field.ucd.size() +
                field.description.size() + field.null.size());
  }
}

void VotableDescription::open(std::string_view name, std::string_view parent, XmlAttributes attributes) {
  count_bytes(sizeof(Field));
  for (const char* const* text = attributes.pairs; *text != nullptr; ++text)
    count_bytes(std::string_view(*text).size());
  if (name == "RESOURCE") ++depth_;
  if (name == "TABLE") start_table(attributes);
  if (name == "COOSYS") add_system(attributes);
  if (name == "FIELD") add_field(attributes);
  if (name == "VALUES") add_values(parent, attributes);
  if (name == "PARAM" && parent != "GROUP") add_parameter(attributes);
  if (name == "COOSYS") groups_.push_back(attributes["ID"]);
  if (name == "GROUP") {
    const std::string ref = attributes["ref"];
    groups_.push_back(ref.empty() && !groups_.empty() ? groups_.back() : ref);
    if (!attributes["ID"].empty()) refs_[attributes["ID"]] = groups_.back();
  }
  if (name == "FIELDref" && !groups_.empty() && system_places_.contains(groups_.back()))
    refs_[attributes["ref"]] = groups_.back();
}

void VotableDescription::close(std::string_view name, std::string_view parent, std::string_view text) {
  std::vector<Field>& fields = table_.fields.header.fields;
  if (name == "DESCRIPTION" && parent == "FIELD" && !fields.empty()) {
    count_bytes(text.size());
    fields.back().description = trim(text);
  }
  if (name == "GROUP" || name == "COOSYS") groups_.pop_back();
  if (name == "TABLE" && !table_id_.empty()) tables_[table_id_] = table_;
  if (name == "TABLE") equinox_ = epoch_ = "";
  if (name != "RESOURCE") return;
  // Some writers wrap a COOSYS in a RESOURCE of its own, so one with no table leaves it to its parent.
  for (System& system : systems_) {
    if (system.depth < depth_) continue;
    system.depth = depth_ - 1;
    system.in_scope &= fields.empty();
  }
  --depth_;
}

void VotableDescription::start_table(XmlAttributes attributes) {
  const auto model = tables_.find(attributes["ref"]);
  table_ = model != tables_.end() ? model->second : Table{};
  count_copy();
  table_id_ = attributes["ID"];
  table_.fields.header.name = attributes["name"].empty() ? table_id_ : attributes["name"];
}

void VotableDescription::add_system(XmlAttributes attributes) {
  if (systems_.size() == kMaxVotableSystems)
    throw Error(input_.location(), "the VOTable has more than 1,000 coordinate systems",
                "Download only the table that you need.");
  const std::string id = attributes["ID"];
  const CoordinateSystem system =
      named_system(attributes["system"], attributes["equinox"], attributes["epoch"]);
  if (unresolved_.contains(id) && !needs_no_conversion(system)) {
    throw Error(input_.location(), fmt::format("the COOSYS '{}' comes after the rows that it describes", id),
                "Move it above the TABLE.");
  }
  if (!id.empty()) system_places_[id] = systems_.size();
  systems_.push_back({id, system, depth_});
}

void VotableDescription::add_field(XmlAttributes attributes) {
  check_column_count(table_.links.size() + 1, input_);
  Field field{attributes["name"], standard_unit(attributes["unit"], attributes["name"]), attributes["ucd"]};
  if (field.name.empty()) field.name = attributes["ID"];
  table_.fields.header.fields.push_back(std::move(field));
  table_.fields.columns.push_back(stream_column(attributes["datatype"], attributes["arraysize"]));
  table_.links.push_back({attributes["ID"], attributes["ref"]});
}

void VotableDescription::add_values(std::string_view parent, XmlAttributes attributes) {
  std::string null = attributes["null"];
  if (const auto model = nulls_.find(attributes["ref"]); null.empty() && model != nulls_.end())
    null = model->second;
  count_bytes(null.size());
  if (!attributes["ID"].empty()) nulls_[attributes["ID"]] = null;
  if (parent != "FIELD" || table_.links.empty()) return;
  std::optional<StreamColumn>& column = table_.fields.columns.back();
  const bool text = !column || column->type.kind == BinaryType::Kind::text ||
                    column->type.kind == BinaryType::Kind::wide_text;
  table_.fields.header.fields.back().null = text ? null : plain_null(null);
  if (!text) column->type.null = plain_null(null);
}

void VotableDescription::add_parameter(XmlAttributes attributes) {
  const std::string name = to_lower(attributes["name"]);
  if (name == "equinox") equinox_ = attributes["value"];
  if (name == "epoch" || name == "ref_epoch") epoch_ = attributes["value"];
}

// A FIELD refers to its COOSYS, or to a GROUP that does, or is listed by either.
const CoordinateSystem* VotableDescription::system_of(const FieldLinks& field) {
  for (const std::string& id : {field.ref, refs_[field.ref], refs_[field.id]}) {
    if (const auto found = system_places_.find(id); found != system_places_.end())
      return &systems_[found->second].system;
  }
  if (!field.ref.empty()) unresolved_.insert(field.ref);
  return nullptr;
}

CoordinateSystem VotableDescription::unreferenced_system(
    const std::set<const CoordinateSystem*>& referenced) {
  std::vector<const System*> nearest;
  for (const System& system : systems_) {
    if (!system.in_scope || referenced.contains(&system.system)) continue;
    if (!nearest.empty() && system.depth > nearest[0]->depth) nearest.clear();
    nearest.push_back(&system);
  }
  if (referenced.empty() && nearest.size() == 1) return nearest[0]->system;
  const auto plain = [](const System* one) { return needs_no_conversion(one->system); };
  if (referenced.empty() && !std::ranges::all_of(nearest, plain)) {
    warnings_.push_back({input_.location(),
                         "there are several COOSYS elements, and no FIELD says which is its own",
                         "None is used. Set 'equinox' and 'epoch' if the columns do not state them."});
  }
  return named_system("", equinox_, epoch_);
}

VotableFields VotableDescription::finish_table() {
  count_copy();
  VotableFields fields = table_.fields;
  std::set<const CoordinateSystem*> referenced;
  for (std::size_t at = 0; at < table_.links.size(); ++at) {
    const CoordinateSystem* system = system_of(table_.links[at]);
    if (system == nullptr) continue;
    fields.header.fields[at].system = *system;
    referenced.insert(system);
  }
  fields.header.coordinates = unreferenced_system(referenced);
  return fields;
}

}  // namespace stereoatlas::reading
