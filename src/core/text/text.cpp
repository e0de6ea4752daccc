#include "core/text/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stereoatlas {
namespace {

// Insertions, deletions, replacements and swaps of neighbors each cost one.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
  const auto blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  while (!text.empty() && blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && blank(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  parts.reserve(16);
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string joined;
  for (const std::string& part : parts) {
    if (&part != parts.data()) joined += separator;
    joined += part;
  }
  return joined;
}

std::optional<std::string> nearest_name(std::string_view typed, const std::vector<std::string>& candidates) {
  const std::string wanted = to_lower(typed);
  std::size_t least = std::min(wanted.size(), std::max<std::size_t>(3, wanted.size() / 3 + 2));
  std::optional<std::string> best;
  for (const std::string& candidate : candidates) {
    const std::string known = to_lower(candidate);
    const bool extends = std::min(known.size(), wanted.size()) >= 4 &&
                         (known.starts_with(wanted) || wanted.starts_with(known));
    const std::size_t gap = std::max(known.size(), wanted.size()) - std::min(known.size(), wanted.size());
    if (gap >= least && !extends) continue;
    const std::size_t edits = extends ? std::min<std::size_t>(gap, 2) : edit_distance(wanted, known);
    if (edits < least) {
      least = edits;
      best = candidate;
    }
  }
  return best;
}

std::string suggest_name(std::string_view typed, const std::vector<std::string>& candidates) {
  constexpr std::size_t kMostListed = 30;
  if (const auto near = nearest_name(typed, candidates)) return fmt::format("Did you mean '{}'?", *near);
  if (candidates.empty()) return {};
  if (candidates.size() <= kMostListed) return fmt::format("Use one of: {}.", join(candidates, ", "));
  return fmt::format("Use one of: {}, and {} more.",
                     join({candidates.begin(), candidates.begin() + kMostListed}, ", "),
                     candidates.size() - kMostListed);
}

std::string fixed_number(double value, int decimals) {
  const std::string digits = fmt::format("{:.{}f}", std::abs(value), decimals);
  return value < 0 && digits.find_first_not_of("0.") != std::string::npos ? "−" + digits : digits;
}

std::string short_number(double value, int digits) {
  if (value == 0 || !std::isfinite(value)) return fixed_number(value, 0);
  const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value))));
  const double step = std::pow(10.0, -std::min(decimals, 30));
  std::string text = fixed_number(std::round(value / step) * step, std::clamp(decimals, 0, 30));
  if (text.find('.') != std::string::npos) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text;
}

std::string count_of(std::size_t count, std::string_view noun) {
  std::string digits = std::to_string(count);
  for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, ",");
  return fmt::format("{} {}{}", digits, noun, count == 1 ? "" : "s");
}

}  // namespace stereoatlas
