#include "layers/links/links.h"

#include <fmt/format.h>
#include <tbb/task_arena.h>

#include <tuple>

#include "core/ordered_pipeline.h"
#include "core/text/text.h"
#include "layers/links/neighbors.h"
#include "table/column.h"

namespace stereoatlas {
namespace {

using Index = Neighbors::Index;

void refuse_too_many(double estimate, const LinkRule& rule) {
  if (estimate <= static_cast<double>(rule.most)) return;
  throw Error(rule.location,
              fmt::format("this rule would give about {} million links; the limit is {} million",
                          short_number(estimate / 1e6, 2), rule.most / 1'000'000),
              "Select fewer stars, shorten 'within', or link only the 'nearest' few.");
}

// To the points that come later.
void add_links_from(const Neighbors& neighbors, Index point, double limit, std::vector<Link>& links) {
  neighbors.around(point, limit, [&](Index other, double squared) {
    if (other > point) links.push_back(neighbors.link(point, other, squared));
  });
}

void link_within(const Neighbors& neighbors, double limit, const LinkRule& rule, std::vector<Link>& links) {
  constexpr Index kSamples = 200;
  if (const double count = neighbors.size(); count * count / 2 > kMostLinks) {
    double ends = 0;
    for (Index i = 0; i < kSamples; ++i) {
      neighbors.around(static_cast<Index>(count * (i + 0.5) / kSamples), limit,
                       [&](Index, double) { ++ends; });
    }
    refuse_too_many(ends / kSamples * count / 2, rule);
  }
  for (Index i = 0; i < neighbors.size(); ++i) {
    add_links_from(neighbors, i, limit, links);
    // The samples can miss a small, dense cluster.
    refuse_too_many(static_cast<double>(links.size()), rule);
  }
}

void link_nearest(const Neighbors& neighbors, double longest, std::size_t count, std::vector<Link>& links) {
  // A heap, with the worst on top. Of two at one distance, the earlier in the whole list is the better.
  std::vector<std::tuple<double, std::uint32_t, Index>> best;
  for (Index i = 0; i < neighbors.size(); ++i) {
    best.clear();
    double limit = longest;
    neighbors.around(i, limit, [&](Index other, double squared) {
      best.emplace_back(squared, neighbors.places()[other], other);
      std::push_heap(best.begin(), best.end());
      if (best.size() > count) {
        std::pop_heap(best.begin(), best.end());
        best.pop_back();
      }
      if (best.size() == count) limit = std::get<double>(best.front());
    });
    for (const auto& [squared, place, other] : best) links.push_back(neighbors.link(i, other, squared));
  }
}

}  // namespace

std::vector<Link> find_links(std::span<const SpacePoint> points, const LinkRule& rule) {
  if (!rule.within && !rule.nearest && !rule.tree) return {};
  const auto placed = static_cast<std::size_t>(std::count_if(points.begin(), points.end(), is_placed));
  if (placed < 2) return {};
  const std::size_t nearest = std::min<std::size_t>(rule.nearest.value_or(0), placed - 1);
  refuse_too_many(0.6 * static_cast<double>(nearest * placed), rule);  // most pairs choose each other
  const double longest = squared_limit(rule.within.value_or(Parsecs(kInfinity)));
  std::vector<Link> links = rule.tree ? spanning_tree(points, longest) : std::vector<Link>();
  if (rule.nearest || !rule.tree) {
    const Neighbors neighbors(points, in_spatial_order(points));
    rule.nearest ? link_nearest(neighbors, longest, nearest, links)
                 : link_within(neighbors, longest, rule, links);
  }
  sort_links(links);
  return links;
}

void stream_links(std::span<const SpacePoint> points, LinkRule rule,
                  const std::function<void(std::span<const Link>)>& take) {
  rule.most = std::numeric_limits<std::size_t>::max();
  if (rule.nearest || rule.tree || !rule.within || std::count_if(points.begin(), points.end(), is_placed) < 2)
    return take(find_links(points, rule));

  constexpr Index kPointsInBatch = 256;
  const Neighbors neighbors(points, in_spatial_order(points));
  const std::vector<Index>& place_of = neighbors.places();
  constexpr Index kUnplaced = std::numeric_limits<Index>::max();
  std::vector<Index> rank_of(points.size(), kUnplaced);
  for (Index rank = 0; rank < neighbors.size(); ++rank) rank_of[place_of[rank]] = rank;
  const double limit = squared_limit(*rule.within);
  const auto count = static_cast<Index>(points.size());
  Index next = 0;
  const auto pick = [&] {
    return next < count ? std::optional(std::exchange(next, next + kPointsInBatch)) : std::nullopt;
  };
  const auto find = [&](Index first) {
    std::vector<Link> links;
    for (Index from = first; from < std::min(first + kPointsInBatch, count); ++from) {
      if (rank_of[from] == kUnplaced) continue;
      neighbors.around(rank_of[from], limit, [&](Index other, double squared) {
        if (place_of[other] > from) links.push_back({from, place_of[other], Parsecs(std::sqrt(squared))});
      });
    }
    sort_links(links);
    return links;
  };
  run_ordered_pipeline(2 * static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()), pick, find,
                       take);
}

void sort_links(std::vector<Link>& links) {
  const auto ends = [](const Link& link) { return std::pair(link.from, link.to); };
  std::ranges::sort(links, {}, ends);
  links.erase(std::ranges::unique(links, {}, ends).begin(), links.end());
}

}  // namespace stereoatlas
