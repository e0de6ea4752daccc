#include "keys/format_version.h"

#include <fmt/core.h>

#include <charconv>

namespace stereoatlas {
namespace {

// Raise it only when files that are right for the new release would be misread by an earlier one.
constexpr int kNewestFormat = 1;

}  // namespace

void check_format_version(const YamlNode& version) {
  if (version.is_blank()) return;
  const std::string& text = version.text();
  if (text.find_first_not_of("0123456789") != std::string::npos ||
      text.find_first_not_of('0') == std::string::npos) {
    throw Error(version.location(), "'version' is the number of the file's format, a whole number from 1",
                fmt::format("Write 'version: {}', or leave the key out.", kNewestFormat));
  }
  int format = 0;
  const bool fits = std::from_chars(text.data(), text.data() + text.size(), format).ec == std::errc();
  if (fits && format <= kNewestFormat) return;
  throw Error(version.location(),
              fmt::format("this file is in format {}, from a later release of stereoatlas", text),
              fmt::format("This release reads no format after {}. Install a later one.", kNewestFormat));
}

}  // namespace stereoatlas
