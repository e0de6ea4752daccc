#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/text/text.h"
#include "import/convert/row_reader.h"
#include "import/convert/sexagesimal.h"
#include "import/recognize/column_values.h"
#include "import/recognize/heading.h"

// Which column names the rows: the star's own before its system's, its host's before a planet's, and else any
// column of distinct words.
namespace stereoatlas::reading {
namespace {

constexpr std::size_t kRowsToldApart = 100;
constexpr std::size_t kLongestName = 80;

// Further names of a star, and what goes before a bare number in each.
constexpr auto kOtherNames = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"bf", ""},
    {"bayerflamsteed", ""},
    {"bayerflam", ""},
    {"designation", ""},
    {"dr3name", ""},
    {"edr3name", ""},
    {"dr2name", ""},
    {"simbadname", ""},
    {"star", ""},
    {"dm", ""},
    {"lhs", "LHS "},
    {"giclas", ""},
    {"sao", "SAO "},
    {"tyc", "TYC "},
    {"2mass", "2MASS "},
    {"messier", "M"},
    {"ngc", "NGC "},
    {"ic", "IC "},
});

// Whether most names in one column are those of another with a planet's letter: "Ashlar b" and "Ashlar".
bool names_planets_of(std::size_t planets, std::size_t hosts, const Evidence& evidence) {
  const std::vector<Row> rows = evidence.rows(40);
  return std::ranges::count_if(rows,
                               [&](Row row) {
                                 const std::string host(evidence.sample.cell(row, hosts));
                                 const std::string_view name = evidence.sample.cell(row, planets);
                                 return !host.empty() && name.starts_with(host) &&
                                        name.size() > host.size() && name.size() <= host.size() + 2 &&
                                        name.back() >= 'b' && name.back() <= 'k';
                               }) *
             2 >
         std::ssize(rows);
}

enum class Labels { none, whole_numbers, words };

Labels kind_of_label(std::string_view cell, DecimalMark mark) {
  if (cell.find_first_not_of("0123456789") == std::string_view::npos) return Labels::whole_numbers;
  const auto is_letter = [](unsigned char c) { return c >= 'a' || (c >= 'A' && c <= 'Z'); };
  const MeasuredValue number = measured_value(cell, mark);
  // "47 Tuc" is no number with a flag.
  const bool is_measure = !std::isnan(number.value) && (number.unit.empty() || read_unit(number.unit));
  return cell.size() > 1 && cell.size() <= kLongestName && std::ranges::any_of(cell, is_letter) &&
                 !is_measure && !read_sexagesimal(cell) && !split_coordinates(cell) &&
                 cell.find("://") == std::string_view::npos
             ? Labels::words
             : Labels::none;
}

// What a column tells the first rows apart by, if it does.
Labels labels_in(std::size_t field, const ReadingPlan& plan, const Evidence& evidence) {
  const std::size_t rows = std::min(evidence.sample.size(), kRowsToldApart);
  RowReader reader(evidence.sample, plan);
  std::set<std::string> words, numbers;
  for (Row row = 0; row < rows && (row - words.size() - numbers.size()) * 4 <= rows; ++row) {
    const std::string_view cell = reader.text(row, field);
    const Labels kind = cell.empty() ? Labels::none : kind_of_label(cell, plan.decimal_mark);
    if (kind != Labels::none) (kind == Labels::words ? words : numbers).emplace(cell);
  }
  if (rows < 2 || (words.size() + numbers.size()) * 4 <= rows * 3) return Labels::none;
  return words.size() > numbers.size() ? Labels::words : Labels::whole_numbers;
}

std::vector<std::size_t> spare_labels(Labels kind, const ReadingPlan& plan, const Evidence& evidence) {
  std::vector<std::size_t> fields;
  if (std::ranges::count(plan.other_names, "", &NamedField::text) > 0 && !plan.has(Role::name)) return fields;
  // A catalog's numbers are names already, and only a column before them is likely to be better.
  const std::size_t end = plan.other_names.empty() ? plan.fields.size() : plan.other_names[0].field;
  for (std::size_t field = 0; field < std::min(end, kMostExamined); ++field) {
    if (plan.has_role(field) || labels_in(field, plan, evidence) != kind) continue;
    if (kind == Labels::words || stated_unit(plan.fields[field]).empty()) fields.push_back(field);
  }
  return fields;
}

bool has_any_word(const std::string& name, std::initializer_list<std::string_view> words) {
  const Heading heading = read_heading(name);
  return std::ranges::any_of(words, [&](std::string_view word) { return heading.has(word); });
}

// The first whose heading speaks of a name or of an object.
std::optional<std::size_t> headed_as_name(const std::vector<std::size_t>& fields, const ReadingPlan& plan) {
  const auto found = std::ranges::find_if(fields, [&](std::size_t field) {
    const std::string& name = plan.fields[field].name;
    return has_any_word(name, {"name", "designation", "identifier", "id", "star", "object"}) &&
           !has_any_word(name, {"type", "class", "ref", "host", "system"});
  });
  return found == fields.end() ? std::nullopt : std::optional(*found);
}

// `id` names only the rows that have no other name.
void guess_name(std::size_t field, ReadingPlan& plan) {
  const Role role = plan.has(Role::name) ? Role::id : Role::name;
  if (!plan.has(role)) plan[role] = {.field = field, .guessed = true};
}

void prefer_stars_to_systems(const Evidence& evidence, ReadingPlan& plan) {
  const std::size_t systems = plan[Role::name].field;
  const std::vector<std::size_t> words = spare_labels(Labels::words, plan, evidence);
  const std::optional<std::size_t> headed = headed_as_name(words, plan);
  const bool members_follow =
      std::ranges::count(words, systems + 1) > 0 && labels_in(systems, plan, evidence) == Labels::none;
  const std::size_t stars = headed.value_or(systems + 1);
  if ((!headed && !members_follow) || names_planets_of(stars, systems, evidence) ||
      has_any_word(plan.fields[stars].name, {"planet"}))
    return;
  if (!plan.has(Role::id)) plan[Role::id] = plan[Role::name];
  plan[Role::name] = {.field = stars, .guessed = !headed};
}

// A number that only counts the rows is a poor name, and one that repeats, as under "# Obj", is none.
bool names_most_rows(Role role, const Evidence& evidence, ReadingPlan& plan) {
  if (!plan.has(role) || plan[role].chosen) return plan.has(role);
  const std::vector<std::string> cells = sample_cells(plan[role].field, false, plan, evidence);
  const bool is_filled = cells.size() * 4 > evidence.rows(40).size() * 3;
  const auto is_number = [](const std::string& cell) { return !std::isnan(number_in(cell)); };
  if ((role != Role::name && role != Role::id) || cells.empty() || !std::ranges::all_of(cells, is_number))
    return is_filled;
  if (role == Role::name && std::set(cells.begin(), cells.end()).size() * 2 <= cells.size()) plan[role] = {};
  return role == Role::name && plan.has(role);
}

void find_names_by_values(const Evidence& evidence, ReadingPlan& plan) {
  const std::vector<std::size_t> words = spare_labels(Labels::words, plan, evidence);
  if (const std::optional<std::size_t> headed = headed_as_name(words, plan)) return guess_name(*headed, plan);
  if (words.size() == 1 || (!words.empty() && words[0] < plan[plan.longitude].field))
    return guess_name(words[0], plan);
  if (has_names(plan)) return;
  const std::vector<std::size_t> others =
      words.empty() ? spare_labels(Labels::whole_numbers, plan, evidence) : words;
  if (others.empty()) return;
  plan.doubts.push_back(fmt::format("the rows have no names; if '{}' holds them, use {}",
                                    plan.fields[others[0]].name,
                                    columns_entry({{Role::name, others[0]}}, plan, false)));
}

}  // namespace

bool has_names(const ReadingPlan& plan) {
  return !plan.other_names.empty() || std::ranges::any_of(role_specs(), [&](const RoleSpec& spec) {
    return spec.group == RoleGroup::identity && plan.has(spec.value);
  });
}

void find_other_names(ReadingPlan& plan) {
  for (std::size_t field = 0; !plan.own_output && field < plan.fields.size(); ++field) {
    const auto* other = std::ranges::find(kOtherNames, column_key(plan.fields[field].name),
                                          &std::pair<std::string_view, std::string_view>::first);
    if (other != kOtherNames.end()) plan.other_names.push_back({field, std::string(other->second)});
  }
}

void prefer_hosts_to_planets(const Evidence& evidence, std::span<const std::size_t> names,
                             ReadingPlan& plan) {
  if (plan.own_output || plan.typed_in_job) return;
  plan.row_per_planet = std::ranges::any_of(plan.fields, [](const Field& field) {
    return has_any_word(field.name, {"planet"}) && !has_any_word(field.name, {"count", "number", "has"});
  });
  const auto host = std::ranges::find_if(names, [&](std::size_t field) {
    return field != names[0] && names_planets_of(names[0], field, evidence);
  });
  if (host == names.end()) return;
  plan.row_per_planet = true;
  if (plan[Role::name].field != names[0] || plan[Role::name].chosen) return;
  plan[Role::name] = {.field = *host};
  std::erase_if(plan.other_names, [&](const NamedField& other) { return other.field == *host; });
}

void choose_names(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.geometry != Geometry::none && !plan.own_output && !plan.typed_in_job &&
      !is_role_chosen(Role::name, evidence.options)) {
    if (has_any_word(plan.name_of(Role::name), {"system"})) prefer_stars_to_systems(evidence, plan);
    bool named = false;
    for (const RoleSpec& spec : role_specs())
      named |= spec.group == RoleGroup::identity && names_most_rows(spec.value, evidence, plan);
    if (!named) find_names_by_values(evidence, plan);
  }
  plan.name_lists = has_any_word(plan.name_of(Role::name), {"names"});
}

}  // namespace stereoatlas::reading
