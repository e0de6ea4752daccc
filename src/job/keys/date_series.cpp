#include "job/keys/date_series.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "core/text/quantity_text.h"
#include "core/text/text.h"
#include "job/keys/placeholders.h"
#include "keys/typed_text.h"
#include "views/horizon/horizon_view.h"

namespace stereoatlas {
namespace {

constexpr int kMostDates = 1000;

WrittenTime read_dated(const YamlNode& node, std::string_view key) {
  WrittenTime time = read_time(node, key);
  if (time.day != WrittenTime::Day::none) return time;
  throw Error(node.location(), fmt::format("'{}' has no date", node.text()),
              "Write one such as 2027-01-15, or tonight.");
}

DateSeries::Step read_date_step(const YamlNode& node) {
  const std::string text = to_lower(trim(scalar_text(node, "every", "a length of time")));
  int count = 1;
  std::string_view word =
      trim({std::from_chars(text.data(), text.data() + text.size(), count).ptr, text.data() + text.size()});
  if (word.ends_with('s')) word.remove_suffix(1);
  if (count >= 1 && count <= kMostDates) {
    if (word == "day" || word == "night" || word == "evening") return {count, 0};
    if (word == "week") return {7 * count, 0};
    if (word == "month") return {0, count};
    if (word == "year") return {0, 12 * count};
  }
  throw Error(node.location(), fmt::format("'{}' is not a step between dates", node.text()),
              "Write day, week, month or year, or a number of them, such as 2 weeks.");
}

const YamlNode* written_time_of(const YamlNode& entry) {
  const YamlNode* sky = entry.find("sky");
  return sky != nullptr ? sky->find("time") : nullptr;
}

std::vector<WrittenTime> stepped_times(const DateSeries& series, const WrittenTime& first,
                                       const TimeZone& zone, JobFiles& files) {
  if (first.day == WrittenTime::Day::none)
    throw Error(series.location, "the series of dates has no first date",
                "Give 'from', such as 2027-01-15 or tonight.");
  const Date last = series.to ? with_date(*series.to, zone, files).date : Date{9999, 12, 31};
  std::vector<WrittenTime> times;
  for (int step = 0; step < series.steps.value_or(kMostDates + 1); ++step) {
    // From the first each time, so that the 31st comes back after a short month.
    WrittenTime time = first;
    time.date = days_later(months_later(first.date, step * series.every.months), step * series.every.days);
    if (time.date > last) break;
    times.push_back(std::move(time));
  }
  if (times.empty())
    throw Error(series.location,
                fmt::format("the series of dates ends on {}, before it starts on {}", date_text(last),
                            date_text(first.date)),
                "Give a later 'to'.");
  if (std::ssize(times) > kMostDates)
    throw Error(series.location, fmt::format("the series has more than {} dates", kMostDates),
                "Give an earlier 'to', or a longer 'every'.");
  return times;
}

YamlNode date_fields(const WrittenTime& time) {
  std::vector<YamlEntry> fields;
  const auto add = [&](std::string name, std::string text) {
    fields.push_back({std::move(name), time.location, YamlNode::scalar(std::move(text), time.location)});
  };
  add("value", date_text(time.date));
  add("date", iso_text(time.date));
  add("time", std::string(trim(time.text())));
  add("weekday", weekday_name(time.date));
  add("day", std::to_string(time.date.day));
  add("month", month_name(time.date.month));
  add("year", std::to_string(time.date.year));
  return YamlNode::map(std::move(fields), time.location);
}

}  // namespace

void declare(Keys& keys, DateSeries& o) {
  const auto read_list = [&](const YamlNode& node) {
    if (node.is_scalar() && parse_number(node.text()))
      return read_value(node, o.steps, {"dates", {.lowest = 1, .highest = kMostDates}, keys.files()});
    for (const YamlNode& item : node.is_list() ? node.items() : std::span(&node, 1))
      o.listed.push_back(read_dated(item, "dates"));
    if (o.listed.empty()) throw Error(node.location(), "the series has no values");
  };
  keys.custom("values", "list of dates, or whole number", "One for each plate, or how many days in a row.",
              read_list);
  keys.custom("from", "date, or `tonight`", "In place of `values`: the first.",
              [&](const YamlNode& node) { o.from = read_dated(node, "from"); })
      .default_text("the date of the sky's `time`");
  keys.custom("to", "date", "No plate is later than this.",
              [&](const YamlNode& node) { o.to = read_dated(node, "to"); });
  keys.add("steps", o.steps, "In place of `to`: the number of plates.").range(1, kMostDates);
  keys.custom("every", "`day`, `week`, `month` or `year`, or a number of them",
              "The time from one plate to the next.",
              [&](const YamlNode& node) { o.every = read_date_step(node); })
      .default_text("`day`");
  keys.shorthand("values");
  keys.one_of({"to", "steps"});
  for (const std::string_view rival : {"from", "to", "steps", "every"}) keys.one_of({"values", rival});
  keys.locate(o.location);
  keys.check([&](const YamlNode& map) {
    if (o.listed.empty() && !o.to && !o.steps)
      throw Error(map.location(), "the series of dates has no end",
                  "Give 'steps', such as {every: month, steps: 12}, or a last date as 'to'.");
  });
}

void add_printed_date(SeriesFields& fields, const YamlNode& value) {
  const Date date = read_time(*value.find("date"), "date").date;
  const Language& language = fields.language;
  fields.printed = {{"value", date_text(date, language)},
                    {"weekday", weekday_name(date, language)},
                    {"month", month_name(date.month, language)}};
}

YamlNode with_time_field(const YamlNode& entry) {
  const YamlNode* sky = entry.find("sky");
  const YamlNode* time = written_time_of(entry);
  if (sky == nullptr || !sky->is_map() || (time != nullptr && !placeholders_in(*time).empty())) return entry;
  if (time != nullptr && !time->is_scalar()) return entry;
  const Location& location = time != nullptr ? time->location() : sky->location();
  std::vector<YamlEntry> entries(entry.entries().begin(), entry.entries().end());
  for (YamlEntry& one : entries) {
    if (!same_word(one.key, "sky")) continue;
    const YamlNode rest = sky->without("time");
    std::vector<YamlEntry> keys(rest.entries().begin(), rest.entries().end());
    keys.push_back({"time", location, YamlNode::scalar("{time}", location)});
    one.value = YamlNode::map(std::move(keys), sky->location(), sky->beneath());
  }
  return YamlNode::map(std::move(entries), entry.location(), entry.beneath());
}

std::vector<YamlNode> date_values(const DateSeries& series, const YamlNode& entry, const PlateEntry& read,
                                  JobFiles& files) {
  if (!read.plate.horizon || !read.plate.horizon->site)
    throw Error(series.location, "a series of dates needs a sky with a 'site'",
                "Give the plate a key such as 'sky: {site: Berlin, time: 21:00}'.");
  const TimeZone& zone = read.plate.horizon->site->zone;
  const YamlNode* written = written_time_of(entry);
  const bool has_own = written != nullptr && written->is_scalar() && placeholders_in(*written).empty();
  const WrittenTime own =
      has_own ? with_date(read_time(as_meant(*written, false), "time"), zone, files) : WrittenTime{};

  std::vector<WrittenTime> times;
  times.reserve(series.listed.size());
  for (const WrittenTime& time : series.listed) times.push_back(with_date(time, zone, files));
  if (times.empty())
    times = stepped_times(series, series.from ? with_date(*series.from, zone, files) : own, zone, files);

  std::vector<YamlNode> values;
  values.reserve(times.size());
  for (const WrittenTime& time : times) {
    // A date with no hour of its own takes the sky's.
    WrittenTime whole = time.seconds || !has_own ? time : own;
    whole.date = time.date;
    values.push_back(date_fields(whole));
  }
  return values;
}

}  // namespace stereoatlas
