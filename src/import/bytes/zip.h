#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "import/bytes/input.h"

namespace stereoatlas::reading {

// A zip archive in memory, as PKWARE's APPNOTE lays it out. Its parts are unpacked as they are read.
class ZipArchive {
 public:
  explicit ZipArchive(Input input);

  // Letter case does not count. The archive must outlive the part.
  std::optional<Input> part(std::string_view name);

 private:
  struct Entry {
    std::uint64_t flags, method, checksum, packed_size, size, offset;
  };
  std::uint64_t number_at(std::uint64_t offset, std::size_t width) const;

  Location file_;
  std::string bytes_;
  std::map<std::string, Entry> entries_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace stereoatlas::reading
