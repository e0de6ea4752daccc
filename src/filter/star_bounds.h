#pragma once

#include "filter/star_query.h"
#include "filter/syntax.h"

namespace stereoatlas {

// The part of a selection that can be tried on one row at a time, with coordinates in place of stars' names.
// Every selected star lies within these bounds. Points are in the ICRS.
struct StarBounds {
  std::optional<double> epoch;
  SpacePoint viewpoint;
  Frame frame = Frame::equatorial;
  Unplaced unplaced = Unplaced::keep;
  SpacePoint center;
  Parsecs radius{kInfinity};
  double faintest = kInfinity;
  std::vector<Syntax> conditions;  // all must hold
  // At most one, and only if nothing else of the selection is left out. See count_limits.h.
  std::optional<int> brightest, nearest;

  bool is_moved() const { return epoch || viewpoint != kOrigin; }
};

// The stars that the query measures or looks from.
std::vector<std::string> stars_named_in(const StarQuery& query);

// `known` gives the places of those stars, unmoved. If it lacks one, there are no bounds yet.
std::optional<StarBounds> bounds_of(const StarQuery& query, const StarSource& known);
// Wider bounds, from only the parts that name no star and need no count.
StarBounds bounds_for_one_reading(const StarQuery& query);
// For one of several merged catalogs, whose stars may get other columns, distances and motions from the rest.
StarBounds bounds_before_merging(const StarBounds& bounds);

// How far from the Sun a star can be at the bounds' epoch; infinite if there is no limit.
Parsecs farthest_from_sun(const StarBounds& bounds);
// True only if every star within `inner` is within `outer`.
bool covers(const StarBounds& outer, const StarBounds& inner);
// Differs whenever the bounds do.
std::string key_of(const StarBounds& bounds);

}  // namespace stereoatlas
