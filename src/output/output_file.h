#pragma once

#include <cstdio>
#include <memory>
#include <string_view>

#include "output/writer.h"

namespace stereoatlas {

// A temporary file being written. Errors name the path that it is to take, which is the one the user knows.
class OutputFile {
 public:
  explicit OutputFile(WrittenFile names);

  void write(std::string_view bytes);
  // A full disk may show only here, so a file that was not closed must not be used.
  WrittenFile close();

 private:
  [[noreturn]] void fail() const;

  WrittenFile names_;
  std::unique_ptr<char[]> buffer_;  // outlives the file, which flushes it
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

}  // namespace stereoatlas
