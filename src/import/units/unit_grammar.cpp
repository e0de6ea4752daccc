#include "import/units/unit_grammar.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>
#include <string>

namespace stereoatlas::reading {
namespace {

// Typeset and LaTeX units, as they would be typed.
std::string typed_unit(std::string_view text) {
  constexpr auto kTyped = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"\\mathrm", ""}, {"\\rm", ""}, {"\\,", " "},   {"\\times", "x"}, {"\\mu ", "u"},  {"$", ""},
       {"{", "("},       {"}", ")"},   {"~", " "},     {"\u00a0", " "},  {"\u2009", " "}, {"\u202f", " "},
       {"−", "-"},       {"–", "-"},   {"·", "."},     {"⋅", "."},       {"×", "x"},      {"µ", "u"},
       {"μ", "u"},       {"⁻", "-"},   {"¹", "1"},     {"10²", "10^2"},  {"10³", "10^3"}, {"10⁶", "10^6"},
       {"²", "2"},       {"³", "3"},   {"<sup>", "^"}, {"</sup>", ""},   {"_", " "},      {"**", "^"}});
  std::string typed(text);
  for (const auto& [from, to] : kTyped) {
    for (std::size_t at = 0; (at = typed.find(from, at)) != std::string::npos; at += to.size())
      typed.replace(at, from.size(), to);
  }
  return typed;
}

bool is_unit_digit(char c) { return c >= '0' && c <= '9'; }
bool is_unit_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '\'' || c == '"' ||
         static_cast<unsigned char>(c) > 127;
}

void multiply(UnitProduct& product, const UnitProduct& by, double power) {
  product.size *= std::pow(by.size, static_cast<long double>(power));
  product.factor *= std::pow(by.factor, power);
  for (std::size_t at = 0; at < product.powers.size(); ++at)
    product.powers.at(at) += by.powers.at(at) * power;
}

//   product = term {["." | "*" | " " | "/" | "per"] term}
//   term    = number | ["sqrt"] "(" product ")" [power] | name [power]
// The limit on a unit's length bounds the depth.
class UnitParser {
 public:
  explicit UnitParser(std::string_view text) : rest_(text) {}

  std::optional<ParsedUnit> whole() {
    ParsedUnit unit;
    skip_blanks();
    if (take("log10") || take("log") || take("dex") || take("lg")) unit.log_base = 10;
    if (unit.log_base == 0 && take("ln")) unit.log_base = std::numbers::e;
    unit.product = product();
    return failed_ || !rest_.empty() ? std::nullopt : std::optional(unit);
  }

 private:
  UnitProduct product() {
    UnitProduct all;
    bool first = true;
    for (skip_blanks(); !failed_ && (first || (!rest_.empty() && rest_[0] != ')')); skip_blanks()) {
      const bool divides = take("/") || take("per ") || take("PER ") || take("Per ");
      if (!divides && !first && !take(".")) take("*");
      skip_blanks();
      // A number comes first, or the 2000 of "deg 2000" would scale the degrees.
      const bool is_number = !rest_.empty() && is_unit_digit(rest_[0]);
      failed_ |= is_number && !first && !divides;
      multiply(all, is_number ? number() : term(), divides ? -1 : 1);
      // "0.1 arcsec/100yr" divides by the years too.
      if (is_number && divides && !rest_.empty()) multiply(all, term(), -1);
      first = false;
    }
    return all;
  }

  UnitProduct term() {
    skip_blanks();
    const double root = take("sqrt") ? 0.5 : 1;
    UnitProduct base;
    if (take("(")) {
      base = product();
      failed_ |= !take(")");
    } else {
      base = name();
    }
    UnitProduct raised;
    multiply(raised, base, root * power().value_or(1));
    return raised;
  }

  // "light years" and "milli-arc-seconds" are one name each, but "m s" is two.
  UnitProduct name() {
    std::string letters;
    while (!rest_.empty() && is_unit_letter(rest_[0])) {
      const auto count = std::ranges::find_if_not(rest_, is_unit_letter) - rest_.begin();
      letters += rest_.substr(0, count);
      rest_.remove_prefix(count);
      take(" of time");
      if (take(" of arc")) letters += "ofarc";
      if (const std::optional<UnitProduct> unit = unit_named(letters)) return *unit;
      if (letters.size() < 3 || (!take(" ") && !take("-"))) break;
    }
    failed_ = true;
    return {};
  }

  // "0.1", "1e3", "10^3", "10+3", "10(-3)" or "1.5x10+11".
  UnitProduct number() {
    const bool ten = rest_.starts_with("10") && (rest_.size() == 2 || !is_unit_digit(rest_[2]));
    double value = digits(std::chars_format::general);
    if (ten && value == 10) value = std::pow(10.0, power().value_or(1));
    if (take("x10") || take(" x 10") || take("*10") || take(" 10")) {
      const std::optional<double> exponent = power();
      failed_ |= !exponent;
      value *= std::pow(10.0, exponent.value_or(0));
    }
    return {value, value};
  }

  // "^-1", "^(-1)", "^(1/2)", "(-1)", "-1" or "2".
  std::optional<double> power() {
    const bool marked = take("^");
    const std::size_t digit = rest_.find_first_not_of("(+-");
    if (digit > 2 || !is_unit_digit(rest_[digit])) {
      failed_ |= marked;
      return std::nullopt;
    }
    const bool bracketed = take("(");
    const double sign = take("-") ? -1 : 1;
    take("+");
    double value = bracketed ? digits(std::chars_format::fixed) : whole_number();
    if (bracketed && take("/")) value /= whole_number();
    failed_ |= bracketed && !take(")");
    return sign * value;
  }

  double digits(std::chars_format format) {
    double value = 0;
    return taken(std::from_chars(rest_.data(), rest_.data() + rest_.size(), value, format)) ? value : 1;
  }
  double whole_number() {
    unsigned value = 0;
    return taken(std::from_chars(rest_.data(), rest_.data() + rest_.size(), value)) ? value : 1;
  }
  bool taken(std::from_chars_result result) {
    failed_ |= result.ec != std::errc();
    rest_.remove_prefix(result.ptr - rest_.data());
    return !failed_;
  }

  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }
  void skip_blanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size())); }

  std::string_view rest_;
  bool failed_ = false;
};

}  // namespace

std::optional<ParsedUnit> parse_unit(std::string_view text) {
  if (text.size() > kMaxUnitBytes) return std::nullopt;
  return UnitParser(typed_unit(text)).whole();
}

}  // namespace stereoatlas::reading
