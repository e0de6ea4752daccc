#include "scene/links.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/text.h"
#include "scene/neighbors.h"

namespace stereoatlas {
namespace {

using Index = Neighbors::Index;

void refuse_too_many(double estimate, const LinkRule& rule) {
  if (estimate <= kMostLinks) return;
  throw Error(rule.location,
              fmt::format("this rule would give about {} million links; the limit is {} million",
                          short_number(estimate / 1e6, 2), kMostLinks / 1'000'000),
              "Select fewer stars, shorten 'within', or link only the 'nearest' few.");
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
    neighbors.around(i, limit, [&](Index other, double squared) {
      if (other > i) links.push_back(neighbors.link(i, other, squared));
    });
    // The samples can miss a small, dense cluster.
    refuse_too_many(static_cast<double>(links.size()), rule);
  }
}

void link_nearest(const Neighbors& neighbors, double longest, const LinkRule& rule, std::size_t count,
                  std::vector<Link>& links) {
  count = std::min<std::size_t>(count, neighbors.size() - 1);
  refuse_too_many(0.6 * static_cast<double>(count) * neighbors.size(), rule);  // most pairs choose each other
  std::vector<std::pair<double, Index>> best;  // a heap, with the worst on top
  for (Index i = 0; i < neighbors.size(); ++i) {
    best.clear();
    double limit = longest;
    neighbors.around(i, limit, [&](Index other, double squared) {
      best.emplace_back(squared, other);
      std::push_heap(best.begin(), best.end());
      if (best.size() > count) {
        std::pop_heap(best.begin(), best.end());
        best.pop_back();
      }
      if (best.size() == count) limit = best.front().first;
    });
    for (const auto& [squared, other] : best) links.push_back(neighbors.link(i, other, squared));
  }
}

class Groups {
 public:
  explicit Groups(Index count) : parent_(count), size_(count, 1) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  Index of(Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }
  Index largest() const { return largest_; }
  bool join(Index a, Index b) {
    a = of(a);
    b = of(b);
    if (a == b) return false;
    if (size_[a] < size_[b]) std::swap(a, b);
    parent_[b] = a;
    size_[a] += size_[b];
    if (size_[a] > size_[largest_]) largest_ = a;
    return true;
  }

 private:
  std::vector<Index> parent_, size_;
  Index largest_ = 0;
};

// Borůvka's method: in each round every group but the largest takes its shortest way out.
void link_tree(const Neighbors& neighbors, double longest, std::vector<Link>& links) {
  using Exit = std::tuple<double, Index, Index>;  // the squared length and the two ends, the lower first
  const Index none = neighbors.size();
  Groups groups(none);
  std::vector<double> no_exit_within(none, 0);
  for (bool joined = true; joined;) {
    std::vector<Exit> exits(none, {longest, none, none});
    for (Index i = 0; i < none; ++i) {
      const Index group = groups.of(i);
      Exit& exit = exits[group];
      if (group == groups.largest() || no_exit_within[i] > std::get<0>(exit)) continue;
      neighbors.around(i, std::get<0>(exit), [&](Index other, double squared) {
        if (groups.of(other) != group)
          exit = std::min(exit, {squared, std::min(i, other), std::max(i, other)});
      });
      no_exit_within[i] = std::get<0>(exit);
    }
    joined = false;
    for (const auto& [squared, a, b] : exits) {
      if (a == none || !groups.join(a, b)) continue;
      links.push_back(neighbors.link(a, b, squared));
      joined = true;
    }
  }
}

}  // namespace

std::vector<Link> find_links(std::span<const SpacePoint> points, const LinkRule& rule) {
  if (!rule.within && !rule.nearest && !rule.tree) return {};
  if (std::count_if(points.begin(), points.end(), is_placed) < 2) return {};
  const Neighbors neighbors(points);
  const double longest = squared_limit(rule.within.value_or(Parsecs(kInfinity)));

  std::vector<Link> links;
  if (rule.nearest) link_nearest(neighbors, longest, rule, static_cast<std::size_t>(*rule.nearest), links);
  if (rule.tree) link_tree(neighbors, longest, links);
  if (!rule.nearest && !rule.tree) link_within(neighbors, longest, rule, links);
  sort_links(links);
  return links;
}

void sort_links(std::vector<Link>& links) {
  const auto ends = [](const Link& link) { return std::pair(link.from, link.to); };
  std::ranges::sort(links, {}, ends);
  links.erase(std::ranges::unique(links, {}, ends).begin(), links.end());
}

}  // namespace stereoatlas
