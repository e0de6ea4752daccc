#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/text/letters.h"
#include "core/text/text.h"
#include "filter/value.h"
#include "table/names/designation.h"

namespace stereoatlas::filtering {
namespace {

constexpr auto kCondition = Expression::Type::condition;

bool all_digits(std::string_view text) {
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

// A double holds 15 digits for certain, so a longer whole number is compared as written.
bool is_long_integer(const Syntax& part) {
  return part.kind == Syntax::Kind::number && part.word.size() > 15 && all_digits(part.word);
}

// Which orders of its two sides make a comparison true.
struct AcceptedOrders {
  bool less, equal, greater;

  explicit AcceptedOrders(std::string_view word)
      : less(word[0] == '<' || word == "!="),
        equal(word != "!=" && word.ends_with('=')),
        greater(word[0] == '>' || word == "!=") {}
  double operator()(double a, double b) const {
    if (std::isunordered(a, b)) return kMissing;
    return (a < b ? less : a > b ? greater : equal) ? 1 : 0;
  }
};

int text_order(const std::string& a, const std::string& b) {
  if (a.size() != b.size() && all_digits(a) && all_digits(b)) return a.size() < b.size() ? -1 : 1;
  return fold_case(a).compare(fold_case(b));
}

// "*" stands for any run of characters and "?" for one.
bool matches_pattern(std::string_view text, std::string_view pattern) {
  std::size_t at = 0;
  std::size_t next = 0;
  std::size_t star = std::string_view::npos;
  std::size_t star_at = 0;
  while (at < text.size()) {
    if (next < pattern.size() && pattern[next] == '*') {
      star = ++next;
      star_at = at;
    } else if (next < pattern.size() && (pattern[next] == '?' || pattern[next] == text[at])) {
      ++at;
      while (pattern[next] == '?' && at < text.size() &&
             (static_cast<unsigned char>(text[at]) & 0xC0) == 0x80)
        ++at;
      ++next;
    } else if (star != std::string_view::npos) {
      next = star;
      at = ++star_at;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

template <class Test>
Value test_text(Value subject, Test test) {
  return for_each_row(kCondition, [text = std::move(subject.text), test = std::move(test)](Row row) {
    const std::string cell = text(row);
    return cell.empty() ? kMissing : static_cast<double>(test(cell, row));
  });
}

void check_dimensions(const Value& a, const Value& b, const Syntax& at) {
  if (a.dimension == b.dimension || a.dimension == Dimension::any || b.dimension == Dimension::any) return;
  throw Error(at.location, fmt::format("{} is compared with {}", name_of(a.dimension), name_of(b.dimension)),
              "Check the column and the unit.");
}

[[noreturn]] void throw_mixed_types(const Syntax& at) {
  throw Error(at.location, "text is compared with a number", "Text goes in quotes, and numbers do not.");
}

Value like(const Syntax& syntax, const StarSource& source) {
  Value subject = bind_value(syntax.operands[0], source);
  const Syntax& pattern = syntax.operands[1];
  if (!subject.text || pattern.kind != Syntax::Kind::text)
    throw Error(pattern.location, "'like' takes text on its left and a quoted pattern on its right",
                "An example: spect like \"G*\"");
  return test_text(std::move(subject), [wanted = composed(pattern.word)](const std::string& cell, Row) {
    return matches_pattern(composed(cell), wanted);
  });
}

// Whether the subject is one of some pieces of text. A star's name is matched in any of its spellings.
Value among_texts(const Syntax& syntax, Value subject, const StarSource& source) {
  const Syntax& column = syntax.operands[0];
  const auto is = [&](std::string_view name) {
    return column.kind == Syntax::Kind::column && column.word == name;
  };
  std::set<std::string> wanted;
  std::set<Row> named;
  for (const Syntax& item : std::span(syntax.operands).subspan(1)) {
    wanted.insert(fold_case(item.word));
    if (is("bayer") || is("flamsteed") || is("gliese"))
      wanted.insert(fold_case(read_designation(item.word).text));
    std::optional<Row> row = is("name") ? source.stars.find(item.word) : std::nullopt;
    if (!row && is("name")) row = source.stars.find(source.language.english_name(NameOf::star, item.word));
    if (row) named.insert(*row);
  }
  return test_text(std::move(subject),
                   [wanted = std::move(wanted), named = std::move(named)](const std::string& cell, Row row) {
                     return named.contains(row) || wanted.contains(fold_case(cell));
                   });
}

Value among(const Syntax& syntax, const StarSource& source) {
  Value subject = bind_value(syntax.operands[0], source);
  const auto items = std::span(syntax.operands).subspan(1);
  const auto exact = [](const Syntax& item) {
    return item.kind == Syntax::Kind::text || is_long_integer(item);
  };
  const auto literal = [](const Syntax& item) {
    return item.operands.empty() && item.kind != Syntax::Kind::column;
  };
  if (subject.text && std::ranges::any_of(items, exact) && std::ranges::all_of(items, literal))
    return among_texts(syntax, std::move(subject), source);
  std::vector<double> wanted;
  for (const Syntax& item : items) {
    const Syntax& number = item.is("negative") ? item.operands[0] : item;
    if (!literal(number))
      throw Error(item.location, "a list holds only numbers or quoted text",
                  "An example: con in [\"Ori\", \"Tau\"]");
    if (!subject.numbers || number.kind != Syntax::Kind::number) throw_mixed_types(item);
    check_dimensions(subject, {.dimension = number.dimension}, item);
    wanted.push_back(item.is("negative") ? -number.number : number.number);
  }
  if (wanted.empty()) return for_each_row(kCondition, [](Row) { return 0; });
  std::ranges::sort(wanted);
  return transformed(kCondition, std::move(subject), [wanted = std::move(wanted)](double value) {
    return std::isnan(value) ? kMissing : static_cast<double>(std::ranges::binary_search(wanted, value));
  });
}

}  // namespace

Value bind_comparison(const Syntax& syntax, const StarSource& source) {
  if (syntax.is("like")) return like(syntax, source);
  if (syntax.is("in")) return among(syntax, source);
  const Syntax& left = syntax.operands[0];
  const Syntax& right = syntax.operands[1];
  const AcceptedOrders orders(syntax.word);
  Value a = bind_value(left, source);
  if (a.text && right.kind == Syntax::Kind::text && orders.less == orders.greater) {
    return transformed(kCondition, among_texts(syntax, std::move(a), source),
                       [orders](double found) { return orders(found, 1); });
  }
  Value b = bind_value(right, source);
  if (a.text && is_long_integer(right)) b = {.text = [digits = right.word](Row) { return digits; }};
  if (b.text && is_long_integer(left)) a = {.text = [digits = left.word](Row) { return digits; }};
  if (a.numbers && b.numbers) {
    check_dimensions(a, b, right);
    return combined(kCondition, std::move(a), std::move(b), orders);
  }
  if (!a.text || !b.text) throw_mixed_types(right);
  return for_each_row(kCondition, [one = std::move(a.text), other = std::move(b.text), orders](Row row) {
    const std::string first = one(row);
    const std::string second = other(row);
    return first.empty() || second.empty() ? kMissing : orders(text_order(first, second), 0);
  });
}

}  // namespace stereoatlas::filtering
