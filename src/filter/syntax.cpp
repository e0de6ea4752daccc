#include "filter/syntax.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <utility>

#include "core/text/quantity_text.h"
#include "core/text/space_units.h"
#include "core/text/text.h"
#include "filter/tokens.h"
#include "table/column.h"

namespace stereoatlas {
using namespace filtering;

namespace {

// Returns whether the unit is known.
bool apply_unit(Syntax& number, std::string_view unit) {
  const auto scale = [&](double factor, Dimension dimension) {
    number.number *= factor;
    number.dimension = dimension;
    return true;
  };
  if (const std::optional<Parsecs> size = space_unit(unit)) return scale(size->value, Dimension::length);
  if (unit == "mas") return scale(1, Dimension::parallax);
  if (unit == "arcsec") return scale(1000, Dimension::parallax);
  if (unit == "deg" || unit == "°") return scale(1, Dimension::angle);
  return unit == "h" && scale(15, Dimension::angle);
}

// Recursive descent, with one function for each level of precedence from the loosest down.
class Parser {
 public:
  explicit Parser(const Located<std::string>& source) : source_(source), tokens_(tokenize(source)) {}

  Syntax whole() {
    Syntax syntax = either();
    if (peek().kind != Token::Kind::end) fail("an operator such as 'and', '<' or '+'");
    return syntax;
  }

 private:
  Syntax either() { return series("or", &Parser::both); }
  Syntax both() { return series("and", &Parser::negation); }

  Syntax series(std::string_view word, Syntax (Parser::*part)()) {
    std::vector<Syntax> parts;
    parts.push_back((this->*part)());
    while (accept({word})) parts.push_back((this->*part)());
    return parts.size() == 1 ? std::move(parts[0]) : operation(word, std::move(parts));
  }

  Syntax negation() {
    const std::size_t begin = peek().begin;
    if (!accept({"not"})) return comparison();
    Syntax negated = operation("not", nested(&Parser::negation));
    negated.begin = begin;
    return negated;
  }

  Syntax comparison() {
    Syntax left = sum();
    const bool negated = accept({"not"}).has_value();
    if (const auto word = accept({"in", "like"})) {
      std::vector<Syntax> operands;
      operands.push_back(std::move(left));
      if (*word == "like") {
        operands.push_back(sum());
      } else {
        const auto open = accept({"[", "("});
        if (!open) fail("a list such as [\"G\", \"K\"]");
        read_list(*open == "[" ? "]" : ")", operands);
      }
      Syntax test = operation(*word, std::move(operands));
      return negated ? operation("not", std::move(test)) : test;
    }
    if (negated) fail("'in' or 'like'");
    // "1 < x < 2" is two comparisons.
    std::vector<Syntax> links;
    while (const auto word = accept({"==", "!=", "<", "<=", ">", ">="})) {
      if (links.size() == 2) throw Error(here(), "too many comparisons in a row", "Join them with 'and'.");
      Syntax right = sum();
      if (!links.empty()) left = repeated(links.back().operands[1]);
      links.push_back(operation(*word, std::exchange(left, {}), std::move(right)));
    }
    if (links.empty()) return left;
    return links.size() == 1 ? std::move(links[0]) : operation("and", std::move(links));
  }

  // Copies that hold comparisons could double at each level of nesting.
  static Syntax repeated(const Syntax& middle) {
    const auto compares = [](const auto& self, const Syntax& part) -> bool {
      return part.is("and") ||
             std::ranges::any_of(part.operands, [&](const Syntax& one) { return self(self, one); });
    };
    if (compares(compares, middle))
      throw Error(middle.location, "a condition cannot stand between two comparisons");
    return middle;
  }

  Syntax sum() {
    Syntax left = product();
    while (const auto word = accept({"+", "-"})) left = operation(*word, std::move(left), product());
    return left;
  }

  Syntax product() {
    Syntax left = signed_value();
    while (const auto word = accept({"*", "/", "%"}))
      left = operation(*word, std::move(left), signed_value());
    return left;
  }

  Syntax signed_value() {
    if (accept({"-"})) return operation("negative", nested(&Parser::signed_value));
    if (accept({"+"})) return nested(&Parser::signed_value);
    Syntax base = value();
    return accept({"^"}) ? operation("^", std::move(base), nested(&Parser::signed_value)) : base;
  }

  Syntax value() {
    const Token& token = peek();
    if (accept({"("})) {
      Syntax inner = nested(&Parser::either);
      if (!accept({")"})) fail("')'");
      inner.begin = token.begin;
      inner.end = tokens_[next_ - 1].end;
      return inner;
    }
    if (token.kind == Token::Kind::symbol || token.kind == Token::Kind::end ||
        sees({"and", "or", "not", "in", "like"}))
      fail("a column, a number or quoted text");
    Syntax leaf{.word = token.text, .location = here(), .begin = token.begin};
    ++next_;
    if (token.kind == Token::Kind::number) {
      read_number(leaf);
    } else if (token.kind == Token::Kind::text) {
      leaf.kind = Syntax::Kind::text;
    } else if (token.kind == Token::Kind::word && accept({"("})) {
      leaf.kind = Syntax::Kind::call;
      leaf.word = to_lower(leaf.word);
      read_list(")", leaf.operands);
    } else {
      const bool truth = token.kind == Token::Kind::word &&
                         (same_letters(leaf.word, "true") || same_letters(leaf.word, "false"));
      leaf.kind = truth ? Syntax::Kind::text : Syntax::Kind::column;
    }
    return finished(std::move(leaf));
  }

  void read_number(Syntax& leaf) {
    const char* const last = leaf.word.data() + leaf.word.size();
    const auto [end, problem] = std::from_chars(leaf.word.data(), last, leaf.number);
    if (problem != std::errc()) throw Error(leaf.location, fmt::format("'{}' is not a number", leaf.word));
    const std::string_view unit(end, last - end);
    if (unit.empty()) {
      if (peek().kind == Token::Kind::word && apply_unit(leaf, peek().text)) ++next_;
    } else if (!apply_unit(leaf, unit)) {
      if (unit[0] != 'h' && unit[0] != 'd') {
        throw Error(
            leaf.location, fmt::format("unknown unit '{}'", unit),
            fmt::format("Use {}, deg, h, mas or arcsec. Put a column that starts with a digit in backticks.",
                        join(space_unit_symbols(), ", ")));
      }
      leaf.number = in_degrees(parse_angle(leaf.word, leaf.location));
      leaf.dimension = Dimension::angle;
    }
  }

  void read_list(std::string_view close, std::vector<Syntax>& items) {
    while (!accept({close})) {
      items.push_back(nested(&Parser::either));
      if (!accept({","}) && !sees({close})) fail(fmt::format("',' or '{}'", close));
    }
  }

  Syntax nested(Syntax (Parser::*part)()) {
    if (++nesting_ > kMaxExpressionDepth) too_deep();
    Syntax syntax = (this->*part)();
    --nesting_;
    return syntax;
  }

  template <class... Operands>
  Syntax operation(std::string_view word, Syntax first, Operands... more) {
    std::vector<Syntax> operands;
    operands.push_back(std::move(first));
    (operands.push_back(std::move(more)), ...);
    return operation(word, std::move(operands));
  }

  Syntax operation(std::string_view word, std::vector<Syntax> operands) {
    Syntax syntax{.kind = Syntax::Kind::operation,
                  .word = std::string(word),
                  .location = operands[0].location,
                  .begin = operands[0].begin};
    syntax.operands = std::move(operands);
    return finished(std::move(syntax));
  }

  Syntax finished(Syntax syntax) {
    syntax.end = tokens_[next_ - 1].end;
    for (const Syntax& operand : syntax.operands) syntax.depth = std::max(syntax.depth, operand.depth + 1);
    if (syntax.depth > kMaxExpressionDepth) too_deep();
    return syntax;
  }

  const Token& peek() const { return tokens_[next_]; }
  Location here() const { return source_.location.shifted(static_cast<long>(peek().begin)); }

  std::optional<std::string_view> sees(std::initializer_list<std::string_view> words) const {
    if (peek().kind != Token::Kind::symbol && peek().kind != Token::Kind::word) return std::nullopt;
    const auto* found =
        std::ranges::find_if(words, [&](std::string_view word) { return same_letters(word, peek().text); });
    return found != words.end() ? std::optional(*found) : std::nullopt;
  }

  std::optional<std::string_view> accept(std::initializer_list<std::string_view> words) {
    const auto word = sees(words);
    if (word) ++next_;
    return word;
  }

  [[noreturn]] void fail(std::string_view expected) const {
    throw Error(
        here(),
        fmt::format("expected {} but found {}", expected,
                    peek().kind == Token::Kind::end ? "the end of the expression" : "'" + peek().text + "'"),
        "An example: dist <= 20ly and spect like \"G*\"");
  }

  [[noreturn]] void too_deep() const {
    throw Error(here(), fmt::format("the expression is nested more than {} deep", kMaxExpressionDepth),
                "Simplify it.");
  }

  const Located<std::string>& source_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  int nesting_ = 0;
};

template <class Visit>
void for_each_part(const Syntax& syntax, const Visit& visit) {
  visit(syntax);
  for (const Syntax& operand : syntax.operands) for_each_part(operand, visit);
}

bool measures_from_a_place(const Syntax& part) {
  return part.kind == Syntax::Kind::call && (part.word == "distance_to" || part.word == "angle_to");
}

}  // namespace

Syntax parse_expression(const Located<std::string>& text) {
  if (text.value.size() > kMaxExpressionBytes)
    throw Error(text.location, "the expression is longer than 1 MiB",
                "Put a long list of stars in a table, and join it.");
  return Parser(text).whole();
}

std::vector<std::string> columns_in(const Syntax& syntax) {
  std::vector<std::string> columns;
  for_each_part(syntax, [&](const Syntax& part) {
    if (part.kind == Syntax::Kind::column) columns.push_back(part.word);
    if (measures_from_a_place(part)) columns.emplace_back("x");
  });
  return columns;
}

std::vector<std::string> stars_in(const Syntax& syntax) {
  std::vector<std::string> stars;
  for_each_part(syntax, [&](const Syntax& part) {
    if (measures_from_a_place(part) && part.operands.size() == 1) stars.push_back(part.operands[0].word);
  });
  return stars;
}

}  // namespace stereoatlas
