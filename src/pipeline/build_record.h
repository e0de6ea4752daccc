#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "media/plate_report.h"
#include "pipeline/digest.h"

namespace stereoatlas {

// What the last good build of an output was made from, and what it made. It is kept in the user's cache
// folder.
struct BuildRecord {
  std::string settings;  // a digest of the YAML files as they were read, and of the options
  std::vector<FileState> inputs, outputs;
  std::vector<std::string> file_names;  // of the outputs, within the output's folder
  std::map<int, std::uint64_t> page_hashes;
  std::vector<std::string> warnings;
  std::vector<PlateReport> plates;
  std::optional<Millimeters> spine;  // if a wraparound cover was made
  std::uint64_t cover_hash = 0;
};

// Nothing if there is no record, or it is damaged.
std::optional<BuildRecord> read_record(const std::string& output);
// Throws an Error if the cache folder cannot be written.
void write_record(const std::string& output, const BuildRecord& record);

}  // namespace stereoatlas
