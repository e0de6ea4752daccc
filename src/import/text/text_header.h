#pragma once

#include "import/cells/table_reader.h"
#include "import/text/records.h"

namespace stereoatlas::reading {

// All that stands above the first row of delimited text.
struct TextHeader {
  TableHeader table;
  Dialect dialect;
  std::size_t bytes = 0;         // up to the first row
  std::string names_line;        // as written, to pass over where files were joined end to end
  std::size_t least_fields = 0;  // that a row must have
  bool several_tables = false;   // another may start at a comment
  bool stacked = false;  // further headings may stand over some columns, as only aligned text can show
};

// Finds the delimiter and the line of names among comments, titles and prose. Nothing if there is no table.
std::optional<TextHeader> read_text_header(Input& input, const CatalogOptions& options);

// Whether the options choose columns, and all by number: they count fields, blank ones too.
bool has_numbered_columns(const CatalogOptions& options);

// Where VizieR's next table starts, or npos.
std::size_t next_vizier_table(std::string_view text);

// These add what a format's comments say of the table and its fields.
void describe_from_vizier(const std::vector<std::string_view>& comments, TableHeader& table);
void describe_from_ecsv(const std::vector<std::string_view>& comments, const Input& input,
                        TableHeader& table);

}  // namespace stereoatlas::reading
