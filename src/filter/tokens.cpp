#include "filter/tokens.h"

#include <fmt/core.h>

#include <array>

namespace stereoatlas::filtering {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 27> kSymbols{{
    {"==", "=="}, {"!=", "!="}, {"<>", "!="}, {"<=", "<="}, {">=", ">="}, {"&&", "and"}, {"||", "or"},
    {"**", "^"},  {"≤", "<="},  {"≥", ">="},  {"≠", "!="},  {"−", "-"},   {"=", "=="},   {"!", "not"},
    {"<", "<"},   {">", ">"},   {"+", "+"},   {"-", "-"},   {"*", "*"},   {"/", "/"},    {"%", "%"},
    {"^", "^"},   {"(", "("},   {")", ")"},   {"[", "["},   {"]", "]"},   {",", ","},
}};
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kQuotes{
    {{"\"", "\""}, {"'", "'"}, {"`", "`"}, {"“", "”"}, {"‘", "’"}}};

bool is_digit(char c) { return c >= '0' && c <= '9'; }

const std::pair<std::string_view, std::string_view>* starting(std::string_view text, const auto& pairs) {
  for (const auto& pair : pairs) {
    if (text.starts_with(pair.first)) return &pair;
  }
  return nullptr;
}

std::size_t word_length(std::string_view text, bool number) {
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    const bool letter =
        (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
        (static_cast<unsigned char>(c) > 127 && starting(text.substr(length), kSymbols) == nullptr);
    const bool exponent_sign =
        number && (c == '-' || c == '+') && (text[length - 1] == 'e' || text[length - 1] == 'E');
    if (!letter && !is_digit(c) && c != '.' && !exponent_sign) break;
  }
  return length;
}

Token next_token(std::string_view rest, const Location& location) {
  if (const auto* quote = starting(rest, kQuotes)) {
    const std::size_t close = rest.find(quote->second, quote->first.size());
    if (close == std::string_view::npos)
      throw Error(location, "this quotation is never closed", fmt::format("End it with {}.", quote->second));
    return {quote->first == "`" ? Token::Kind::quoted_word : Token::Kind::text,
            std::string(rest.substr(quote->first.size(), close - quote->first.size())), 0,
            close + quote->second.size()};
  }
  if (const auto* symbol = starting(rest, kSymbols))
    return {Token::Kind::symbol, std::string(symbol->second), 0, symbol->first.size()};
  const bool number = is_digit(rest[0]) || rest[0] == '.';
  const std::size_t length = word_length(rest, number);
  if (length == 0) {
    throw Error(location, fmt::format("unexpected '{}' in the expression", rest[0]),
                "Join conditions with 'and' or 'or'. Put a column with an unusual name in backticks: `B-V`.");
  }
  return {number ? Token::Kind::number : Token::Kind::word, std::string(rest.substr(0, length)), 0, length};
}

}  // namespace

std::vector<Token> tokenize(const Located<std::string>& source) {
  const std::string_view text = source.value;
  std::vector<Token> tokens;
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n", at)) != std::string_view::npos;) {
    Token token = next_token(text.substr(at), source.location.shifted(static_cast<long>(at)));
    token.begin = at;
    at = token.end += at;
    tokens.push_back(std::move(token));
  }
  tokens.push_back({Token::Kind::end, "", text.size(), text.size()});
  return tokens;
}

}  // namespace stereoatlas::filtering
