#include <set>

#include "pipeline/report.h"

namespace stereoatlas {
namespace {

std::string escaped_for_make(std::string_view path) {
  while (path.starts_with("./")) path.remove_prefix(2);
  std::string text;
  for (const char c : path) {
    if (c == ' ' || c == '#' || c == ':') text += '\\';
    if (c == '$') text += '$';
    text += c;
  }
  return text;
}

}  // namespace

std::string depfile_text(const std::vector<JobResult>& results) {
  std::string text;
  std::set<std::string> all_inputs;
  for (const JobResult& result : results) {
    if (result.status == JobStatus::failed) continue;
    for (const std::string& file : result.files) text += escaped_for_make(file) + " ";
    text.back() = ':';
    for (const std::string& input : result.inputs) {
      if (input == "-") continue;
      text += " \\\n  " + escaped_for_make(input);
      if (input != result.job) all_inputs.insert(escaped_for_make(input));
    }
    text += '\n';
  }
  // With an empty rule for each input, Make goes on when one is deleted.
  for (const std::string& input : all_inputs) text += input + ":\n";
  return text;
}

}  // namespace stereoatlas
