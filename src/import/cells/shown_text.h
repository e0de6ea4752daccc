#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/cells/grid.h"

// What a reader sees of a spreadsheet or a web page.
namespace stereoatlas::reading {

// `absent` is hidden or struck out.
enum class TextSetting { plain, raised, lowered, absent };

// The text of one cell, from runs in several styles.
class ShownText {
 public:
  // Any run of blanks becomes one space, and invisible marks are dropped.
  void add(std::string_view text, TextSetting setting = TextSetting::plain);
  std::size_t size() const { return text_.size(); }
  // Leaves it empty. Raised or lowered digits never join a number: they become a power, as in "×10^3", or a
  // footnote, as in "25[2]".
  std::string take();

 private:
  struct Run {
    std::size_t begin, end;
    TextSetting setting;
  };
  std::string text_;
  std::vector<Run> shifted_;
};

// Whether it has rows, and columns that the options name or at least two usual ones.
bool could_hold_stars(const GridTable& table, const CatalogOptions& options);

// A file may keep its only stars in a hidden table, which then counts as visible.
void reveal_if_only_stars(std::vector<GridTable>& tables, const CatalogOptions& options);

}  // namespace stereoatlas::reading
