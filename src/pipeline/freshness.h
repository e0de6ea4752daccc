#pragma once

#include <optional>
#include <string>
#include <vector>

#include "job/job.h"
#include "pipeline/build_record.h"
#include "pipeline/run.h"

// Whether an output is up to date, which depends on contents and never on times.
namespace stereoatlas {

// The job file and all the files that it names.
std::vector<std::string> job_inputs(const Job& job);

// A record with the settings and inputs of a build that is about to start, the program and its data included.
BuildRecord start_record(const Job& job, const RunOptions& options, const std::vector<std::string>& inputs,
                         InputStates& states, const std::optional<BuildRecord>& last);

// Empty if the last build stands.
std::string reason_to_rebuild(const BuildRecord& now, const std::optional<BuildRecord>& last);

}  // namespace stereoatlas
