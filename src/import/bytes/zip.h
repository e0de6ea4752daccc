#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "import/bytes/input.h"

struct zip;

namespace stereoatlas::reading {

// A zip archive in memory, read by libzip. Its parts are unpacked as they are read.
class ZipArchive {
 public:
  explicit ZipArchive(Input input);

  // Letter case does not count. The archive must outlive the part.
  std::optional<Input> part(std::string_view name);

 private:
  Location file_;
  std::string bytes_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::map<std::string, std::uint64_t> index_by_name_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace stereoatlas::reading
