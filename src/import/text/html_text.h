#pragma once

#include "import/cells/grid.h"

// HTML cut into tags and text, a block at a time. No tree is built, so a large page takes little memory.
namespace stereoatlas::reading {

struct HtmlPiece {
  std::string tag;   // in small letters, with "/" before an end tag; empty for text
  std::string text;  // with its entities undone; for a tag, all that follows its name
  long line = 1;

  std::string attribute(std::string_view name) const;
};

class HtmlPieces {
 public:
  HtmlPieces(Input& input, const MemoryBudget& budget) : input_(input), budget_(budget) {}

  // Passes over comments, scripts and styles. False at the end.
  bool next(HtmlPiece& piece);

 private:
  std::string_view ahead(std::size_t least);
  void advance(std::size_t count);
  void pass(std::string_view end);
  void read_tag(HtmlPiece& piece);

  Input& input_;
  const MemoryBudget& budget_;
  std::string block_;
  std::size_t at_ = 0;
  long line_ = 1;
};

}  // namespace stereoatlas::reading
