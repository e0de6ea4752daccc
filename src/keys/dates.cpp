#include "keys/dates.h"

#include <fmt/core.h>

#include <charconv>
#include <cstdlib>
#include <cstring>
#include <ctime>

namespace stereoatlas {
namespace {

// "December 24th" as "December 24".
std::string without_ordinals(std::string_view text) {
  std::string plain(text);
  for (const char* ending : {"st", "nd", "rd", "th"}) {
    const std::size_t at = plain.find(ending);
    if (at != std::string::npos && at > 0 && plain[at - 1] >= '0' && plain[at - 1] <= '9') plain.erase(at, 2);
  }
  return plain;
}

// The months' names are English, since the program never sets a locale. A year has four digits.
std::optional<std::int64_t> in_any_form(const std::string& written,
                                        std::initializer_list<const char*> forms) {
  for (const char* form : forms) {
    std::tm parts{};
    const char* end = strptime(written.c_str(), form, &parts);
    if (end == nullptr || *end != 0 ||
        written.find(fmt::format("{:04}", parts.tm_year + 1900)) == std::string::npos)
      continue;
    const int day = parts.tm_mday;
    const std::int64_t seconds = timegm(&parts);
    if (parts.tm_mday == day) return seconds;  // timegm() turns February 30 into a day of March
  }
  return std::nullopt;
}

std::string iso_date(std::int64_t seconds) {
  const std::time_t time = seconds;
  std::tm parts{};
  gmtime_r(&time, &parts);
  return fmt::format("{:04}-{:02}-{:02}", parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday);
}

}  // namespace

std::int64_t parse_date(std::string_view text, const Location& location) {
  const std::string written = without_ordinals(text);
  const bool starts_with_year = written.find_first_not_of("0123456789") == 4;
  std::optional<std::int64_t> date;
  if (starts_with_year) {
    date = in_any_form(written, {"%Y-%m-%d", "%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%d %H:%M:%S",
                                 "%Y-%m-%d %H:%M", "%Y/%m/%d", "%Y.%m.%d"});
  } else {
    date = in_any_form(written, {"%d %b %Y", "%d. %b %Y", "%d-%b-%Y", "%b %d, %Y", "%b %d %Y", "%d.%m.%Y"});
  }
  if (!date && !starts_with_year) {
    const auto day_first = in_any_form(written, {"%d/%m/%Y", "%d-%m-%Y"});
    const auto month_first = in_any_form(written, {"%m/%d/%Y", "%m-%d-%Y"});
    if (day_first && month_first && day_first != month_first) {
      throw Error(location,
                  fmt::format("'{}' could be {} or {}", text, iso_date(*day_first), iso_date(*month_first)),
                  "Write the one that you mean, as year, month and day.");
    }
    date = day_first ? day_first : month_first;
  }
  if (date) return *date;
  throw Error(location, fmt::format("'{}' is not a date", text),
              "Write the year, month and day, such as 2030-12-31.");
}

std::optional<std::int64_t> source_date() {
  constexpr std::int64_t kEndOfYear9999 = 253402300799;
  const char* text = std::getenv("SOURCE_DATE_EPOCH");
  if (text == nullptr || *text == 0) return std::nullopt;
  std::int64_t seconds = -1;
  const auto [end, error] = std::from_chars(text, text + std::strlen(text), seconds);
  if (*end != 0 || seconds < 0 || seconds > kEndOfYear9999) {
    throw Error({}, fmt::format("SOURCE_DATE_EPOCH is '{}', which is not a date in seconds since 1970", text),
                "Set it to a whole number, as 'date +%s' prints, or unset it.");
  }
  return seconds;
}

}  // namespace stereoatlas
