#pragma once

#include "sky/deep_sky/deep_sky.h"
#include "table/star_table.h"

namespace stereoatlas {

// Which rows of two tables are the same star. A row has at most one partner.
class Matching {
 public:
  Matching(StarTable first, StarTable second);

  // By identifiers, the surest first. A bare number counts as a name only between editions of one catalog.
  void match_identifiers(bool same_catalog);
  // The rest, by direction, magnitude and distance.
  void match_positions();
  // Returns whether both were still free.
  bool pair(Row in_first, Row in_second);

  // For each row its partner in the other table, or kNoRow.
  std::vector<Row> of_first, of_second;

 private:
  struct Candidate {
    double cost;
    Row in_first, in_second;
    friend auto operator<=>(const Candidate&, const Candidate&) = default;
  };
  void pair_cheapest(std::vector<Candidate> candidates);
  void match_column(std::string_view column, bool bare_numbers);
  double unlikeness(Row in_first, Row in_second) const;
  bool could_be_one(Row in_first, Row in_second) const;

  // A nebula often has the place of its star.
  bool are_of_one_kind(Row in_first, Row in_second) const;

  StarTable first_, second_;
  ObjectShapes first_objects_{first_}, second_objects_{second_};
};

}  // namespace stereoatlas
