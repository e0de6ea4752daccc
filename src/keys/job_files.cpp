#include "keys/job_files.h"

#include <algorithm>
#include <cstdlib>
#include <ctime>

#include "core/lists.h"
#include "keys/dates.h"
#include "keys/format_version.h"
#include "yaml/parse.h"
#include "yaml/pasted_text.h"

namespace stereoatlas {

std::string resolve_path(std::string_view written, const Location& location) {
  if (written.empty()) throw Error(location, "the path is empty");
  if (const char* home = std::getenv("HOME"); home != nullptr && written.starts_with("~/")) {
    return home + std::string(written.substr(1));
  }
  if (written == "-" || written.starts_with('/') || !location.file) return std::string(written);
  const std::string& file = location.file->name;
  return file.substr(0, file.rfind('/') + 1) + std::string(written);
}

YamlNode JobFiles::load(const std::string& path, const Location& asked_at, Mistakes* mistakes) {
  for (const auto& [known, tree] : trees_) {
    if (known == path) return tree;
  }
  note(path);
  const YamlNode tree = load_yaml(path, asked_at, mistakes);
  if (const YamlNode* version = tree.find("version")) check_format_version(*version);
  return trees_.emplace_back(path, tree.without("version")).second;
}

const std::string* JobFiles::loaded_text(const std::string& path) const {
  for (const auto& [known, tree] : trees_) {
    if (known == path) return &tree.location().file->text;
  }
  return nullptr;
}

Diagnostics JobFiles::warnings() const {
  Diagnostics all = warnings_;
  for (const auto& [path, tree] : trees_)
    std::ranges::move(comments_that_cut_text(tree.location().file), std::back_inserter(all));
  return all;
}

void JobFiles::add_warning(const Diagnostic& warning) {
  add_if_absent(warnings_, warning, &Diagnostic::cause);
}

void JobFiles::add_remark(const Diagnostic& remark) { add_if_absent(remarks_, remark, &Diagnostic::cause); }

std::vector<std::string> JobFiles::remarks() const {
  std::vector<std::string> lines;
  lines.reserve(remarks_.size());
  for (const Diagnostic& remark : remarks_) lines.push_back(describe(remark, "note"));
  return lines;
}

std::int64_t JobFiles::now() {
  if (!now_) now_ = source_date().value_or(std::time(nullptr));
  return *now_;
}

void JobFiles::note(const std::string& path) { add_if_absent(paths_, path); }

}  // namespace stereoatlas
