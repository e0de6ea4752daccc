#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace stereoatlas {

// A 128-bit hash, in hexadecimal.
std::string digest_of(std::string_view bytes);

struct FileState {
  std::string path;    // absolute
  std::string digest;  // of the content; empty for a missing file, or a pipe, which can be read only once
  // Its inode, size and times. While they stay the same, so does the content. Empty for a file so new that it
  // could change again within the same tick of the file system's clock.
  std::string stamp;
};

// Reads the file only if its stamp differs from that of `earlier`.
FileState file_state(const std::string& path, const FileState& earlier = {});

// The inputs of one run. Each is looked at once, before any job reads it, so that a file which changes during
// the run is never recorded as built.
class InputStates {
 public:
  std::vector<FileState> of(const std::vector<std::string>& paths, const std::vector<FileState>& earlier);

 private:
  std::map<std::string, FileState> known_;
};

}  // namespace stereoatlas
