#pragma once

#include "cli/command.h"
#include "import/catalog_options.h"

namespace stereoatlas {

class CatalogSet;

// The options that say how to read a file, which mirror the keys of a job's `catalogs`.
struct ReadingArguments {
  std::vector<std::string> columns, units;
  std::optional<std::string> unit, frame, equinox, epoch, table, readme;
  bool left_handed = false;

  // Adds them to a command's own. This must outlive the result.
  std::vector<Argument> after(std::vector<Argument> own);
  // Throws a UsageError for a value that cannot be meant.
  CatalogOptions options_for(const std::string& path) const;
};

std::vector<std::string> frame_names();
Frame frame_argument(const std::string& name);
Parsecs length_argument(const std::string& text, std::string_view option);
// An option's text, placed so that a message can quote it.
Located<std::string> quotable(const std::string& text, std::string_view option);

void log_catalog_messages(const CatalogSet& catalogs, Log& log);

}  // namespace stereoatlas
