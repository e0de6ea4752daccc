#pragma once

#include "import/cells/table_reader.h"

// What else a file holds, besides the table that is read. Tables are numbered from 1.
namespace stereoatlas::reading {

// Reads to the table's end, and describes it: "2 'members' (1,204 rows)". `first` may be null.
std::string pass_table(TableReader& reader, const TableHeader& header, std::size_t number,
                       std::unique_ptr<Batch> first);
// The same for all that follow the table `number`. A fault in them is a warning of the reader's.
std::vector<std::string> pass_later_tables(TableReader& reader, std::size_t number);

std::string other_tables_note(const TableHeader& read, std::size_t number,
                              const std::vector<std::string>& others);

}  // namespace stereoatlas::reading
