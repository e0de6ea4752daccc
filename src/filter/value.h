#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "filter/expression.h"
#include "filter/syntax.h"

namespace stereoatlas::filtering {

using Rows = std::span<const Row>;
using Numbers = std::vector<double>;

// A part of an expression, bound to a table. It works on a block of rows at a time.
struct Value {
  Expression::Type type = Expression::Type::number;
  // NaN where missing. A condition gives 1, 0 or NaN, so that `not` of the unknown is still unknown.
  std::function<Numbers(Rows)> numbers;
  // A file's own column has both, and serves as whichever the expression asks for.
  std::function<std::string(Row)> text;
  Dimension dimension = Dimension::any;
};

// A value that is computed row by row.
template <class Compute>
Value for_each_row(Expression::Type type, Compute compute, Dimension dimension = Dimension::any) {
  const auto numbers = [compute = std::move(compute)](Rows rows) {
    Numbers values(rows.size());
    for (std::size_t at = 0; at < rows.size(); ++at) values[at] = compute(rows[at]);
    return values;
  };
  return {type, numbers, nullptr, dimension};
}

template <class Change>
Value transformed(Expression::Type type, Value value, Change change) {
  const auto numbers = [inner = std::move(value.numbers), change](Rows rows) {
    Numbers values = inner(rows);
    for (double& one : values) one = change(one);
    return values;
  };
  return {type, numbers};
}

template <class Combine>
Value combined(Expression::Type type, Value a, Value b, Combine combine) {
  auto numbers = [left = std::move(a.numbers), right = std::move(b.numbers), combine](Rows rows) {
    Numbers values = left(rows);
    const Numbers others = right(rows);
    for (std::size_t at = 0; at < values.size(); ++at) values[at] = combine(values[at], others[at]);
    return values;
  };
  return {type, std::move(numbers)};
}

// These refer to the source's columns, which must outlive the value. They throw an Error for a mistake.
Value bind_value(const Syntax& syntax, const StarSource& source);
Value bind_number(const Syntax& syntax, const StarSource& source);
Value bind_condition(const Syntax& syntax, const StarSource& source);
Value bind_column(const Syntax& syntax, const StarSource& source);
Value bind_call(const Syntax& syntax, const StarSource& source);
// Also `in` and `like`.
Value bind_comparison(const Syntax& syntax, const StarSource& source);

}  // namespace stereoatlas::filtering
