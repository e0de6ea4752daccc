#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "import/cells/grid.h"

// HTML cut into tags and text, a block at a time. No tree is built, so a large page takes little memory.
namespace stereoatlas::reading {

struct HtmlPiece {
  std::string tag;    // in small letters, with "/" before an end tag; empty for text
  std::string text;   // with its entities undone; for a tag, all that follows its name
  std::string sheet;  // the content of a style element, up to 1 MiB
  long line = 1;

  // Empty for one that has no value.
  std::optional<std::string> find_attribute(std::string_view name) const;
  std::string attribute(std::string_view name) const { return find_attribute(name).value_or(""); }
};

bool is_tag_among(std::string_view tag, std::initializer_list<std::string_view> tags);

class HtmlPieces {
 public:
  HtmlPieces(Input& input, const MemoryBudget& budget) : input_(input), budget_(budget) {}

  // Passes over comments and scripts. False at the end.
  bool next(HtmlPiece& piece);

 private:
  std::string_view ahead(std::size_t least);
  void advance(std::size_t count);
  std::string pass(std::string_view end, std::size_t most_kept = 0);
  void read_tag(HtmlPiece& piece);

  Input& input_;
  const MemoryBudget& budget_;
  std::string block_;
  std::size_t at_ = 0;
  long line_ = 1;
};

}  // namespace stereoatlas::reading
