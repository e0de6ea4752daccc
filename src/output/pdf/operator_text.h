#pragma once

#include <array>
#include <concepts>
#include <string>
#include <string_view>
#include <utility>

#include "output/canvas.h"
#include "output/digits.h"

namespace stereoatlas {

template <int kDecimals>
struct Decimal {
  double value = 0;
};

// Up to eight characters, which are copied in one step.
struct ShortText {
  ShortText() = default;
  explicit ShortText(std::string_view text) : size(text.copy(characters.data(), characters.size())) {}

  std::array<char, 8> characters{};
  std::size_t size = 0;
};

// The text of a content stream, as it grows. Every dot and line of a PDF passes through here.
class OperatorText {
 public:
  // The parts are text, ShortTexts, whole numbers, Decimals, points ("x y") and matrices ("a b c d e f").
  template <class... Parts>
  [[gnu::always_inline]] void write(const Parts&... parts) {
    const std::size_t longest = (longest_of(parts) + ...);
    if (text_.size() - size_ < longest) text_.resize(size_ + longest + kStep);
    char* end = &text_[size_];
    ((end = put(end, parts)), ...);
    size_ = end - text_.data();
  }

  std::string finish() {
    text_.resize(std::exchange(size_, 0));
    return std::move(text_);
  }

 private:
  static constexpr std::size_t kStep = 4096;

  template <class Part>
  static std::size_t longest_of(const Part& part) {
    if constexpr (std::is_convertible_v<Part, std::string_view>) {
      return std::string_view(part).size();
    } else {
      return 6 * kLongestNumber;
    }
  }

  [[gnu::always_inline]] static char* put(char* out, std::string_view text) {
    std::memcpy(out, text.data(), text.size());
    return out + text.size();
  }
  static char* put(char* out, const ShortText& text) {
    std::memcpy(out, text.characters.data(), text.characters.size());
    return out + text.size;
  }
  static char* put(char* out, std::integral auto number) {
    return put_whole(out, static_cast<std::int64_t>(number));
  }
  static char* put(char* out, GridPoint point) {
    return put_whole(put(put_whole(out, point.x), " "), point.y);
  }
  template <int kDecimals>
  static char* put(char* out, Decimal<kDecimals> number) {
    return put_decimal(out, number.value, kDecimals);
  }
  static char* put(char* out, const Affine& matrix) { return put_matrix(out, matrix); }

  std::string text_;  // longer than what is written
  std::size_t size_ = 0;
};

}  // namespace stereoatlas
