#pragma once

#include <charconv>
#include <cstring>
#include <string_view>

#include "output/canvas.h"

namespace stereoatlas {

// A fraction, not negative, whose denominator is a power of ten.
struct Decimal {
  int numerator = 0, denominator = 1;
};

// A few operators, put together on the stack. Every dot and line of a PDF passes through here.
class OperatorText {
 public:
  OperatorText& operator<<(std::string_view text) {
    std::memcpy(end_, text.data(), text.size());
    end_ += text.size();
    return *this;
  }

  OperatorText& operator<<(int number) {
    constexpr int kLongestInteger = 11;
    // The signs are random, so a branch here would often be mispredicted.
    *end_ = '-';
    end_ += number < 0;
    end_ = std::to_chars(end_, end_ + kLongestInteger, static_cast<unsigned>(std::abs(number))).ptr;
    return *this;
  }

  OperatorText& operator<<(GridPoint point) { return *this << point.x << " " << point.y; }

  OperatorText& operator<<(Decimal number) {
    *this << number.numerator / number.denominator;
    int rest = number.numerator % number.denominator;
    if (rest != 0) *end_++ = '.';
    for (; rest != 0; rest = rest * 10 % number.denominator) {
      *end_++ = static_cast<char>('0' + rest * 10 / number.denominator);
    }
    return *this;
  }

  std::string_view view() const { return {text_, end_}; }
  void clear() { end_ = text_; }

 private:
  char text_[128];  // two points and their operators take at most 70
  char* end_ = text_;
};

}  // namespace stereoatlas
