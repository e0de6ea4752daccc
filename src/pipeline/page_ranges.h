#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stereoatlas {

// A choice of pages, counted from 1. By default, all of them.
class PageRanges {
 public:
  PageRanges() = default;
  // "3-5,9", or "12-" for the rest of the book. Throws an Error for anything else.
  explicit PageRanges(std::string_view text);

  bool has_any_of(int first, int count = 1) const;
  // Throws an Error if a page is named that the book does not have.
  void check_within(int page_count) const;
  const std::string& text() const { return text_; }

 private:
  std::string text_;
  std::vector<std::pair<int, int>> ranges_;
};

// Ascending pages in the form that PageRanges reads.
std::string page_list_text(const std::vector<int>& pages);

}  // namespace stereoatlas
