#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/enum_table.h"
#include "media/plate_report.h"

namespace stereoatlas {

enum class JobStatus { built, unchanged, checked, failed };

inline constexpr auto kJobStatuses = std::to_array<Named<JobStatus>>({
    {JobStatus::built, "built"},
    {JobStatus::unchanged, "unchanged"},
    {JobStatus::checked, "checked"},
    {JobStatus::failed, "failed"},
});
constexpr const auto& table_of(JobStatus /*any*/) { return kJobStatuses; }

struct PlateResult {
  PlateReport report;
  bool changed = false;  // its page differs from the last build's
};

// What became of one job. Messages are whole, as they are printed.
struct JobResult {
  std::string job, output;
  std::string edition;  // empty if the job has none

  JobStatus status = JobStatus::failed;
  std::string error;
  std::vector<std::string> warnings;
  int pages = 0;
  std::vector<PlateResult> plates;
  std::vector<std::string> inputs;  // the job file first
  std::vector<std::string> files;   // those written, which are many for pictures
  bool had_earlier_build = false;   // without one, every page counts as changed
  std::vector<int> changed_pages;
  std::optional<Millimeters> spine;  // of the wraparound cover, if there is one
  bool cover_changed = false;
};

}  // namespace stereoatlas
