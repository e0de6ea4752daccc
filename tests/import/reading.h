#pragma once

#include <gtest/gtest.h>

#include "import/read_catalog.h"
#include "support/errors.h"
#include "support/paths.h"

namespace stereoatlas::test {

inline std::string fixture_path(const std::string& name) {
  return source_path("tests/import/fixtures/" + name);
}

inline Catalog read_text(const std::string& content, CatalogOptions options = {},
                         const ReadRequest& request = {}) {
  options.name = "f.csv";
  return read_catalog_bytes(content, options, request);
}

inline testing::AssertionResult is_refused(const std::string& content,
                                           const std::vector<std::string>& phrases,
                                           const CatalogOptions& options = {}) {
  return fails_with([&] { read_text(content, options); }, phrases);
}

inline std::vector<NamedText> pairs_of(const std::vector<std::pair<std::string, std::string>>& pairs) {
  std::vector<NamedText> named;
  named.reserve(pairs.size());
  for (const auto& [name, text] : pairs) named.push_back({{name}, {text}});
  return named;
}

// By Astropy, from 101.28708, −16.71611 and 379.21 mas.
inline constexpr SpacePoint kSirius{-0.494328, 2.476775, -0.758497};

}  // namespace stereoatlas::test
