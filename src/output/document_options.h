#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace stereoatlas {

// What a document says about itself, and how it is stored. Empty fields are left out of the file.
struct DocumentOptions {
  std::string title, author, subject, keywords;
  std::optional<std::int64_t> date;  // seconds since 1970 in UTC; the clock is never read
  bool pdfa = false;                 // PDF/A-2b
  bool cut_lines = false;            // also write the sheets' cuts as SVG
  double dpi = 300;                  // of a PNG, unless its sheet gives its own pixels
};

}  // namespace stereoatlas
