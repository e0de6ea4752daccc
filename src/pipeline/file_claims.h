#pragma once

#include <map>
#include <string>

#include "core/error.h"

namespace stereoatlas {

// The files that a run reads and writes, by any of their names.
class FileClaims {
 public:
  // `purpose` is for messages: "an input of a.yaml".
  void add_input(const std::string& path, const std::string& purpose);
  // Throws an Error if the file already has another purpose.
  void add_output(const std::string& path, const std::string& purpose, const Location& location = {});

 private:
  std::map<std::string, std::string> purposes_;
};

}  // namespace stereoatlas
