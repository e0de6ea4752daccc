#pragma once

#include <string>
#include <string_view>

namespace stereoatlas::test {

// A file of the source tree, such as "layouts/atlas.yaml".
std::string source_path(std::string_view relative);
// A file of the build folder, such as "stereoatlas".
std::string build_path(std::string_view relative);

std::string read_file(const std::string& path);

// A new empty folder, removed with all it holds.
class TempFolder {
 public:
  TempFolder();
  ~TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;

  std::string path(std::string_view name = {}) const;
  // Returns the file's path.
  std::string write(std::string_view name, std::string_view content) const;

 private:
  std::string root_;
};

}  // namespace stereoatlas::test
