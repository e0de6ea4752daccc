#include "pipeline/file_claims.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <vector>

#include "pipeline/staging.h"

namespace stereoatlas {
namespace {

// A hard link has a path of its own, and a file that is yet to be written has no inode.
std::vector<std::string> identities_of(const std::string& path) {
  if (is_stream(path)) return {};
  struct stat file {};
  if (stat(path.c_str(), &file) != 0 || file.st_nlink == 1) return {real_path(path)};
  return {real_path(path), fmt::format("inode {} {}", file.st_dev, file.st_ino)};
}

}  // namespace

void FileClaims::add_input(const std::string& path, const std::string& purpose) {
  for (const std::string& identity : identities_of(path)) purposes_.emplace(identity, purpose);
}

void FileClaims::add_output(const std::string& path, const std::string& purpose, const Location& location) {
  for (const std::string& identity : identities_of(path)) {
    const auto known = purposes_.find(identity);
    if (known != purposes_.end() && known->second != purpose) {
      throw Error(location, fmt::format("'{}' cannot be {}: it is {}", path, purpose, known->second),
                  "Choose another name for it.");
    }
  }
  if (!is_stream(path)) purposes_.emplace(real_path(path), purpose);
}

}  // namespace stereoatlas
