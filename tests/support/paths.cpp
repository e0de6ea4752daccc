#include "support/paths.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace stereoatlas::test {

std::string source_path(std::string_view relative) { return std::filesystem::path(SOURCE_FOLDER) / relative; }
std::string build_path(std::string_view relative) { return std::filesystem::path(BUILD_FOLDER) / relative; }

std::string read_file(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

TempFolder::TempFolder() : root_(std::filesystem::temp_directory_path() / "stereoatlas-test-XXXXXX") {
  if (mkdtemp(root_.data()) == nullptr) throw std::runtime_error("cannot make " + root_);
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::string TempFolder::path(std::string_view name) const { return std::filesystem::path(root_) / name; }

std::string TempFolder::write(std::string_view name, std::string_view content) const {
  std::string target = path(name);
  std::filesystem::create_directories(std::filesystem::path(target).parent_path());
  std::ofstream(target, std::ios::binary) << content;
  return target;
}

}  // namespace stereoatlas::test
