#pragma once

#include <array>

#include "table/names/designation.h"

namespace stereoatlas {

// Sorts each star's names into the standard columns and chooses the best.
class StarNames {
 public:
  explicit StarNames(std::size_t size);

  // The most familiar kind wins, and the first added among equals.
  void add(Row row, const Designation& designation);
  // Makes it the best name, whatever its kind and whatever follows.
  void insist(Row row, const Designation& designation);
  // A name that finds the star and is never shown.
  void add_alias(Row row, std::string_view name);

  // Sets `name`, the kinds, and each column of identifiers that has any.
  void store(StarColumns& columns) &&;

 private:
  // Returns whether a column now holds the name.
  bool file(Row row, const Designation& designation);

  static constexpr std::array<std::string_view, 5> kTextIds{"proper", "bayer", "flamsteed", "gliese",
                                                            "source_id"};
  static constexpr std::array<std::string_view, 3> kNumberIds{"hip", "hd", "hr"};

  Texts best_, aliases_;
  std::vector<NameKind> kinds_;
  std::vector<bool> fixed_, filed_;
  std::array<Texts, kTextIds.size()> texts_;  // each is empty until it is needed
  std::array<std::vector<double>, kNumberIds.size()> numbers_;
};

}  // namespace stereoatlas
