#include "pipeline/page_ranges.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "core/error.h"
#include "core/text/text.h"

namespace stereoatlas {
namespace {

constexpr int kOpenEnd = std::numeric_limits<int>::max();

// 0 for anything but a number.
int page_number(std::string_view text) {
  text = trim(text);
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return end == text.data() + text.size() ? number : 0;
}

}  // namespace

PageRanges::PageRanges(std::string_view text) : text_(text) {
  for (const std::string_view part : split(text, ',')) {
    const std::size_t dash = part.find('-');
    const int first = page_number(part.substr(0, dash));
    int last = first;
    if (dash != std::string::npos)
      last = trim(part).ends_with('-') && dash == part.rfind('-') ? kOpenEnd
                                                                  : page_number(part.substr(dash + 1));
    if (first < 1 || last < first) {
      throw Error(
          {}, fmt::format("--pages takes pages from 1 up and rising ranges, such as 3-5,9, not '{}'", text));
    }
    ranges_.emplace_back(first, last);
  }
}

bool PageRanges::has_any_of(int first, int count) const {
  return ranges_.empty() || std::ranges::any_of(ranges_, [&](const auto& range) {
           return range.first < first + count && range.second >= first;
         });
}

void PageRanges::check_within(int page_count) const {
  for (const auto& [first, last] : ranges_) {
    const int highest = last == kOpenEnd ? first : last;
    if (highest > page_count) {
      throw Error({}, fmt::format("--pages asks for page {}, but the book has {}", highest,
                                  count_of(page_count, "page")));
    }
  }
}

std::string page_list_text(const std::vector<int>& pages) {
  std::vector<std::string> parts;
  for (std::size_t first = 0, last = 0; first < pages.size(); first = ++last) {
    while (last + 1 < pages.size() && pages[last + 1] == pages[last] + 1) ++last;
    parts.push_back(first == last ? std::to_string(pages[first])
                                  : fmt::format("{}-{}", pages[first], pages[last]));
  }
  return join(parts, ",");
}

}  // namespace stereoatlas
