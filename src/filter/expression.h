#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "filter/star_source.h"

namespace stereoatlas {

struct Syntax;

// An expression of the `where` language, compiled against a source's columns. A bare column name is one too.
class Expression {
 public:
  enum class Type { condition, number, text };

  // Throws an Error that points into the text, for bad syntax, an unknown column or star, or mixed types.
  Expression(const Located<std::string>& text, const StarSource& source);
  Expression(const Syntax& syntax, const StarSource& source);

  Type type() const;
  // The rows for which it is true, in the order given. Throws unless it is a condition.
  std::vector<Row> filter(std::span<const Row> rows) const;
  // One value for each row, NaN where missing; a condition gives 1 or 0. Throws if it is text.
  std::vector<double> numbers(std::span<const Row> rows) const;
  // One value for each row, empty where missing. Identifiers are exact.
  std::vector<std::string> texts(std::span<const Row> rows) const;

 private:
  struct Program;
  std::shared_ptr<const Program> program_;
};

}  // namespace stereoatlas
