#pragma once

#include <map>
#include <set>

#include "import/astronomy/votable_stream.h"

namespace stereoatlas::reading {

// An element's attributes, as Expat gives them: names and values in turn, then null.
struct XmlAttributes {
  const char* const* pairs;

  // Empty if there is none.
  std::string operator[](std::string_view name) const;
};

struct VotableFields {
  TableHeader header;
  std::vector<std::optional<StreamColumn>> columns;  // nothing for an unknown datatype or size
};

// Gathers what a VOTable's elements say of each table, and follows the references between them.
class VotableDescription {
 public:
  VotableDescription(const Input& input, Diagnostics& warnings) : input_(input), warnings_(warnings) {}

  void open(std::string_view name, std::string_view parent, XmlAttributes attributes);
  void close(std::string_view name, std::string_view parent, std::string_view text);
  // Of the table whose DATA has begun.
  VotableFields finish_table();

 private:
  struct System {
    std::string id;
    CoordinateSystem system;
    std::size_t depth;  // of its RESOURCE, while that is open
    bool in_scope = true;
  };
  struct FieldLinks {
    std::string id, ref;
  };
  struct Table {
    VotableFields fields;
    std::vector<FieldLinks> links;
  };

  void count_bytes(std::size_t bytes);
  void count_copy();
  void start_table(XmlAttributes attributes);
  void add_system(XmlAttributes attributes);
  void add_field(XmlAttributes attributes);
  void add_values(std::string_view parent, XmlAttributes attributes);
  void add_parameter(XmlAttributes attributes);
  const CoordinateSystem* system_of(const FieldLinks& field);
  CoordinateSystem unreferenced_system(const std::set<const CoordinateSystem*>& referenced);

  const Input& input_;
  Diagnostics& warnings_;
  Table table_;
  std::string table_id_, equinox_, epoch_;
  std::size_t depth_ = 0, bytes_ = 0;
  std::vector<System> systems_;
  std::vector<std::string> groups_;  // for each open GROUP or COOSYS, what its members refer to
  // All by ID.
  std::map<std::string, std::size_t> system_places_;
  std::map<std::string, std::string> nulls_, refs_;
  std::map<std::string, Table> tables_;
  std::set<std::string> unresolved_;
};

}  // namespace stereoatlas::reading
