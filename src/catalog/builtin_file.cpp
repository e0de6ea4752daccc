#include "catalog/builtin_file.h"

#include <fstream>

#include "core/data_folder.h"
#include "core/error.h"

namespace stereoatlas {

std::string read_builtin_file(std::string_view name) {
  std::ifstream file(data_path("catalogs/" + std::string(name)), std::ios::binary | std::ios::ate);
  const std::streamoff size = file.tellg();
  if (size <= 0) throw_damaged_builtin(name);
  std::string bytes(static_cast<std::size_t>(size), '\0');
  if (!file.seekg(0).read(bytes.data(), size)) throw_damaged_builtin(name);
  return bytes;
}

void throw_damaged_builtin(std::string_view name) {
  throw Error({},
              "the built-in file " + data_path("catalogs/" + std::string(name)) + " is missing or damaged",
              "Install the program again.");
}

}  // namespace stereoatlas
