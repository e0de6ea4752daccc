#pragma once

#include <memory>
#include <string>
#include <vector>

#include "typeset/flow.h"
#include "typeset/typography.h"

namespace stereoatlas {

// What runs down columns and over pages under one title: text, a table, the contents, the index.
struct Passage {
  std::string title;       // for the contents and the bookmarks; may be empty
  Box opening, reopening;  // across all the columns: on its first page, and on the later ones
  Box body;
  ColumnGrid columns;
  Millimeters indent{};   // of all of it
  bool is_whole = false;  // it would rather start a page than be split
};

// A passage of one column with its title and caption, and no body yet. `is_minor` is for a table, not a
// chapter.
Passage titled_passage(const std::string& title, const std::string& caption, const Typography& type,
                       Millimeters room, bool is_minor = false);

// Its origin is at the upper left of its room.
struct FlowedPage {
  std::vector<std::string> titles;  // of the passages that start on it
  std::vector<Flow> flows;
  std::vector<std::shared_ptr<const Block>> blocks;  // which the flows refer to
};

// A passage starts below the one before it if the page has room. Each must fit its columns' width.
std::vector<FlowedPage> paginate(std::span<const Passage> passages, Size room, const Typography& type);

}  // namespace stereoatlas
