#include <fmt/core.h>

#include <algorithm>

#include "filter/value.h"

namespace stereoatlas::filtering {
namespace {

// `decisive` is the value that settles the whole: 0 for "and", 1 for "or".
Value logical(const Syntax& syntax, const StarSource& source, double decisive) {
  std::vector<Value> parts;
  for (const Syntax& operand : syntax.operands) parts.push_back(bind_condition(operand, source));
  auto numbers = [parts = std::move(parts), decisive](Rows rows) {
    Numbers truth = parts[0].numbers(rows);
    for (const Value& part : std::span(parts).subspan(1)) {
      // Only the rows that are still open are looked at again.
      std::vector<Row> open;
      for (std::size_t at = 0; at < rows.size(); ++at) {
        if (truth[at] != decisive) open.push_back(rows[at]);
      }
      const Numbers more = part.numbers(open);
      auto next = more.begin();
      for (double& so_far : truth) {
        if (so_far == decisive) continue;
        if (*next == decisive || std::isnan(*next)) so_far = *next;
        ++next;
      }
    }
    return truth;
  };
  return {Expression::Type::condition, std::move(numbers)};
}

Value arithmetic(const Syntax& syntax, const StarSource& source) {
  Value left = bind_number(syntax.operands[0], source);
  Value right = bind_number(syntax.operands[1], source);
  const auto apply = [&](auto combine) {
    return combined(Expression::Type::number, std::move(left), std::move(right), combine);
  };
  if (syntax.is("+")) return apply(std::plus());
  if (syntax.is("-")) return apply(std::minus());
  if (syntax.is("*")) return apply(std::multiplies());
  if (syntax.is("/")) return apply([](double a, double b) { return b == 0 ? kMissing : a / b; });
  if (syntax.is("%")) return apply([](double a, double b) { return std::fmod(a, b); });
  return apply([](double a, double b) { return std::isunordered(a, b) ? kMissing : std::pow(a, b); });
}

}  // namespace

Value bind_value(const Syntax& syntax, const StarSource& source) {
  switch (syntax.kind) {
    case Syntax::Kind::number:
      return for_each_row(
          Expression::Type::number, [number = syntax.number](Row) { return number; }, syntax.dimension);
    case Syntax::Kind::text:
      return {Expression::Type::text, nullptr, [text = syntax.word](Row) { return text; }};
    case Syntax::Kind::column:
      return bind_column(syntax, source);
    case Syntax::Kind::call:
      return bind_call(syntax, source);
    case Syntax::Kind::operation:
      break;
  }
  if (syntax.is("and") || syntax.is("or")) return logical(syntax, source, syntax.is("or") ? 1 : 0);
  if (syntax.is("not"))
    return transformed(Expression::Type::condition, bind_condition(syntax.operands[0], source),
                       [](double truth) { return 1 - truth; });
  if (syntax.is("negative"))
    return transformed(Expression::Type::number, bind_number(syntax.operands[0], source), std::negate());
  return syntax.word.find_first_of("+-*/%^") == 0 ? arithmetic(syntax, source)
                                                  : bind_comparison(syntax, source);
}

Value bind_number(const Syntax& syntax, const StarSource& source) {
  Value value = bind_value(syntax, source);
  if (!value.numbers)
    throw Error(syntax.location, fmt::format("'{}' is text, and a number is needed here", syntax.word));
  return value;
}

Value bind_condition(const Syntax& syntax, const StarSource& source) {
  const bool yes = same_letters(syntax.word, "true");
  if (syntax.kind == Syntax::Kind::text && (yes || same_letters(syntax.word, "false")))
    return for_each_row(Expression::Type::condition, [yes](Row) { return yes; });
  Value value = bind_value(syntax, source);
  if (value.type == Expression::Type::condition) return value;
  // A file's own column of flags, true and false or 1 and 0, stands by itself.
  if (value.numbers && value.text)
    return transformed(Expression::Type::condition, std::move(value), [](double flag) {
      return std::isnan(flag) ? kMissing : static_cast<double>(flag != 0);
    });
  throw Error(syntax.location, "this is not a condition",
              "Compare it with something, as in mag <= 6, or use has(column).");
}

}  // namespace stereoatlas::filtering
