#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Small operations on UTF-8 text. None depends on the locale.
namespace stereoatlas {

std::string_view trim(std::string_view text);
// Both give composed text (NFC). In capitals, a Greek letter that is a symbol stays small: "α CEN".
std::string to_lower(std::string_view text);
std::string to_upper(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

// The candidate that `typed` most likely misspells, if any is close.
std::optional<std::string> nearest_name(std::string_view typed, const std::vector<std::string>& candidates);
// A remedy for an unknown name: "Did you mean 'x'?", or else the valid names.
std::string suggest_name(std::string_view typed, const std::vector<std::string>& candidates);

// For print: a real minus sign, and never "−0".
std::string fixed_number(double value, int decimals);
// For print: rounded to `digits` significant digits, with no exponent and no trailing zeros.
std::string short_number(double value, int digits = 3);
// "1 star", "1,204 stars".
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace stereoatlas
