#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "core/geometry/space.h"
#include "render/primitives/link.h"

namespace stereoatlas {

inline constexpr std::size_t kMostLinks = 2'000'000;

// Which pairs to link. `nearest` and `tree` add up; with either, `within` only limits their length.
struct LinkRule {
  std::optional<Parsecs> within;
  std::optional<int> nearest;
  bool tree = false;
  Location location;
  std::size_t most = kMostLinks;
};

// Each pair once, sorted. Points with no place are skipped, and ties go to the earlier point. A rule that
// would give more than its `most` is refused with an Error.
std::vector<Link> find_links(std::span<const SpacePoint> points, const LinkRule& rule);
// The same links in the same order, however many they are, handed over a few at a time.
void stream_links(std::span<const SpacePoint> points, LinkRule rule,
                  const std::function<void(std::span<const Link>)>& take);

// Leaves each pair once.
void sort_links(std::vector<Link>& links);

}  // namespace stereoatlas
