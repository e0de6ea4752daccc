#include "drawing/bidi.h"

#include <fribidi.h>

#include <algorithm>
#include <new>
#include <numeric>

#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

constexpr char32_t kFirstRightToLeft = 0x590;
constexpr char32_t kArabicLetterMark = 0x61C;

FriBidiCharType bidi_type(char32_t character) { return fribidi_get_bidi_type(character); }

bool disturbs_order(char32_t character) {
  if (character < kFirstRightToLeft) return false;
  const FriBidiCharType type = bidi_type(character);
  return FRIBIDI_IS_RTL(type) || FRIBIDI_IS_ARABIC(type);
}

std::vector<FriBidiCharType> bidi_types(std::u32string_view characters) {
  std::vector<FriBidiCharType> types(characters.size());
  std::ranges::transform(characters, types.begin(), bidi_type);
  return types;
}

}  // namespace

bool is_bidi_control(char32_t character) {
  if (character < kFirstRightToLeft) return false;
  const FriBidiCharType type = bidi_type(character);
  return FRIBIDI_IS_EXPLICIT(type) || FRIBIDI_IS_ISOLATE(type) || character == FRIBIDI_CHAR_LRM ||
         character == FRIBIDI_CHAR_RLM || character == kArabicLetterMark;
}

BidiParagraph::BidiParagraph(std::string_view text) : text_(text) {
  characters_.reserve(text.size());
  offsets_.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    offsets_.push_back(offset);
    characters_ += read_character(text, offset);
  }
  if (std::ranges::none_of(characters_, disturbs_order)) return;
  const std::vector<FriBidiCharType> types = bidi_types(characters_);
  std::vector<FriBidiBracketType> brackets(types.size());
  for (std::size_t i = 0; i < types.size(); ++i)
    brackets[i] = types[i] == FRIBIDI_TYPE_ON ? fribidi_get_bracket(characters_[i]) : FRIBIDI_NO_BRACKET;
  levels_.resize(types.size());
  FriBidiParType direction = FRIBIDI_PAR_ON;
  if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(),
                                          static_cast<FriBidiStrIndex>(types.size()), &direction,
                                          levels_.data()) == 0)
    throw std::bad_alloc();
  base_level_ = FRIBIDI_DIR_TO_LEVEL(direction);
}

std::vector<std::size_t> BidiParagraph::visual_order() const {
  std::vector<FriBidiStrIndex> order(characters_.size());
  std::iota(order.begin(), order.end(), 0);
  if (!levels_.empty()) {
    std::vector<FriBidiLevel> levels = levels_;
    if (fribidi_reorder_line(0, bidi_types(characters_).data(), static_cast<FriBidiStrIndex>(order.size()), 0,
                             FRIBIDI_LEVEL_TO_DIR(base_level_), levels.data(), nullptr, order.data()) == 0)
      throw std::bad_alloc();
  }
  return {order.begin(), order.end()};
}

std::vector<int> BidiParagraph::drawn_levels(std::size_t first, std::size_t end) const {
  std::vector<int> levels;
  for (std::size_t i = first; i < end; ++i) {
    if (!is_bidi_control(characters_[i])) levels.push_back(level_of(i));
  }
  return levels;
}

// Overrides leave the algorithm nothing to decide. Every level comes out two higher, which is the same order.
std::string BidiParagraph::with_forced_levels(std::size_t first, std::size_t end) const {
  std::string line;
  append_character(line, base_level_ == 1 ? FRIBIDI_CHAR_RLM : FRIBIDI_CHAR_LRM);
  const int outside = base_level_ - 1;
  int level = outside;
  const auto go_to = [&](int wanted) {
    while (level < wanted) append_character(line, ++level % 2 == 1 ? FRIBIDI_CHAR_RLO : FRIBIDI_CHAR_LRO);
    for (; level > wanted; --level) append_character(line, FRIBIDI_CHAR_PDF);
  };
  for (std::size_t i = first; i < end; ++i) {
    if (is_bidi_control(characters_[i])) continue;
    go_to(level_of(i));
    append_character(line, characters_[i]);
  }
  go_to(outside);
  return line;
}

std::string BidiParagraph::as_line(std::string_view part) const {
  std::string line(part);
  if (levels_.empty() || part.empty()) return line;
  const auto place_at = [&](std::size_t offset) -> std::size_t {
    return std::ranges::lower_bound(offsets_, offset) - offsets_.begin();
  };
  const std::size_t start = part.data() - text_.data();
  const std::size_t first = place_at(start);
  const std::size_t end = place_at(start + part.size());
  const auto reads_alike = [wanted = drawn_levels(first, end)](std::string_view candidate) {
    const BidiParagraph alone(candidate);
    return alone.drawn_levels(0, alone.characters_.size()) == wanted;
  };
  if (reads_alike(line)) return line;
  line.clear();
  append_character(line, base_level_ == 1 ? FRIBIDI_CHAR_RLM : FRIBIDI_CHAR_LRM);
  line += part;
  // A bracket or a number may still depend on words of another line.
  return reads_alike(line) ? line : with_forced_levels(first, end);
}

}  // namespace stereoatlas
