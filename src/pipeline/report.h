#pragma once

#include <string>
#include <vector>

#include "pipeline/job_result.h"

namespace stereoatlas {

std::string report_json(const std::vector<JobResult>& results);
// To a ten-thousandth, and never minus zero.
double rounded_for_report(double value);

// A rule of Make for each job that did not fail. Ninja reads the same form.
std::string depfile_text(const std::vector<JobResult>& results);

}  // namespace stereoatlas
