#pragma once

#include <string>
#include <vector>

#include "core/error.h"

namespace stereoatlas::filtering {

struct Token {
  // A quoted word stands in backticks, and is always a column.
  enum class Kind { number, text, word, quoted_word, symbol, end };

  Kind kind = Kind::end;
  std::string text;  // a number includes any unit that touches it
  std::size_t begin = 0, end = 0;
};

// The last is of kind `end`. Symbols come in one spelling: "=" as "==", "&&" as "and", "≤" as "<=".
std::vector<Token> tokenize(const Located<std::string>& source);

}  // namespace stereoatlas::filtering
