#pragma once

#include <string>
#include <string_view>

namespace stereoatlas {

// The whole of a file under catalogs/. Throws an Error if it is missing or empty.
std::string read_builtin_file(std::string_view name);
[[noreturn]] void throw_damaged_builtin(std::string_view name);

// The same with no copy made, for the big files.
class MappedBuiltinFile {
 public:
  explicit MappedBuiltinFile(std::string_view name);
  MappedBuiltinFile(const MappedBuiltinFile&) = delete;
  MappedBuiltinFile& operator=(const MappedBuiltinFile&) = delete;
  ~MappedBuiltinFile();

  std::string_view bytes() const { return {static_cast<const char*>(start_), size_}; }

 private:
  void* start_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace stereoatlas
