#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/recognize/column_values.h"
#include "import/recognize/fit.h"
#include "import/recognize/heading.h"

// The frame, equinox and epoch.
namespace stereoatlas::reading {
namespace {

constexpr double kHipparcosEpoch = 1991.25;
constexpr double kGaiaDr2Epoch = 2015.5;
constexpr double kGaiaEpoch = 2016;
// One reading is shown to be right if it misses known stars by less than this share of another's miss.
constexpr double kClearlyNearer = 0.25;

// "RA_ICRS", "RAB1950", "Xg", "coord1 (ICRS,J2016/2000)".
CoordinateSystem system_in_heading(const Field& field) {
  const Heading heading = read_heading(field.name);
  const std::string ucd = to_lower(field.ucd);
  const auto says = [&](std::string_view word) {
    return heading.has(word) || ucd.find(word) != std::string::npos;
  };
  const bool modern = heading.has("icrs") || heading.has("fk5");
  CoordinateSystem system;
  if (modern || heading.has("fk4")) system.fk4 = !modern;
  for (const Word& word : heading.words) {
    if (word.kind != WordKind::year) continue;
    const double year = year_in(word.text[0] > '9' ? word.text.substr(1) : word.text);
    // Nobody refers axes to the year of a space mission. In "Epoch B1950" the word is used loosely.
    const bool is_epoch =
        heading.has("icrs") || year == kHipparcosEpoch || (year >= 2015 && year <= kGaiaEpoch);
    if (is_epoch && !system.epoch) system.epoch = year;
    if (!is_epoch && system.equinox && !system.epoch && year != *system.equinox) system.epoch = year;
    if (!is_epoch && !system.equinox) system.equinox = year;
  }
  if (heading.has("ep") || heading.has("epoch")) system.epoch = system.epoch ? system.epoch : system.equinox;
  if (!system.equinox && system.fk4) system.equinox = *system.fk4 ? 1950 : 2000;
  if (says("equatorial") || system.equinox) system.frame = Frame::equatorial;
  if (says("ecliptic")) system.frame = Frame::ecliptic;
  if (says("galactic") || (heading.has("x") && heading.has("g"))) system.frame = Frame::galactic;
  return system;
}

// An old description may give the axes only in words, such as "X towards the Galactic center".
std::optional<Frame> frame_in_description(const Field& field) {
  const std::string text = to_lower(field.description);
  for (const Frame frame : {Frame::galactic, Frame::ecliptic, Frame::equatorial}) {
    if (text.find(name_of(frame)) != std::string::npos) return frame;
  }
  return std::nullopt;
}

// The file's statement wins over its heading.
template <class T, class Show>
std::optional<T> better_of(std::optional<T> stated, std::optional<T> headed, std::string_view key, Show show,
                           ReadingPlan& plan) {
  if (stated && headed && *stated != *headed) {
    plan.doubts.push_back(fmt::format(
        "the heading '{0}' suggests the {1} {2}, but the file states {3}, which is used; {1}: {2} overrides",
        plan.name_of(plan.longitude), key, show(*headed), show(*stated)));
  }
  return stated ? stated : headed;
}

// Gaia's files often leave their epoch to be known from the release.
double gaia_epoch(const Evidence& evidence, const ReadingPlan& plan) {
  std::string signs = plan.name_of(Role::source_id);
  for (const NamedField& other : plan.other_names)
    signs += evidence.sample.size() > 0 ? evidence.sample.cell(0, other.field) : "";
  const bool second_release = to_lower(signs).find("dr2") != std::string::npos ||
                              std::ranges::count(plan.fields, "teff_val", &Field::name) > 0;
  return second_release ? kGaiaDr2Epoch : kGaiaEpoch;
}

// Whether the table also has a right ascension whose heading names no year, as Gaia's own "ra".
bool has_undated_position(const ReadingPlan& plan) {
  return std::ranges::any_of(plan.all_ra_and_dec, [&](const std::pair<Role, RoleColumn>& one) {
    const std::vector<Word> words = read_heading(plan.fields[one.second.field].name).words;
    return one.first == Role::ra && std::ranges::count(words, WordKind::year, &Word::kind) == 0;
  });
}

bool is_dated_2000(const ReadingPlan& plan) {
  return plan.name_of(plan.longitude).find("2000") != std::string::npos;
}

double median_miss(const ReadingPlan& plan, const References& references, const Evidence& evidence) {
  return miss_of(plan, references, ComparedBy::direction, evidence).median;
}

void check_equinox(const Evidence& evidence, ReadingPlan& plan) {
  if (evidence.options.equinox || plan.frame != Frame::equatorial) return;
  const References references = built_in_objects(plan, evidence, plan.equinox_stated)().references;
  const double miss = median_miss(plan, references, evidence);
  if (references.size() < kEnoughReferences || !(miss > 0.1)) return;
  for (const double equinox : {2000.0, 1950.0, 1900.0}) {
    ReadingPlan other = plan;
    other.equinox = equinox;
    other.fk4 = equinox < 2000;
    if (!plan.epoch_stated) other.epoch = equinox;
    if (!(median_miss(other, references, evidence) < std::min(miss * kClearlyNearer, 0.1))) continue;
    const std::string name = fmt::format("{}{}", other.fk4 ? "B" : "J", equinox);
    if (plan.equinox_stated) {
      plan.doubts.push_back(
          fmt::format("the file gives the equinox {}, but known stars fit {}; equinox: {} overrides",
                      plan.equinox, name, name));
    } else {
      plan = std::move(other);
      plan.doubts.push_back(
          fmt::format("the equinox is taken to be {}, which known stars fit; 'equinox' overrides", name));
    }
    return;
  }
}

// Hipparcos's and Gaia's positions are for their own years, and copies of their tables seldom say so.
void check_epoch(const Evidence& evidence, ReadingPlan& plan) {
  if (evidence.options.epoch || plan.has(Role::epoch) || !plan.has(Role::pmra) || plan.equinox != 2000)
    return;
  const bool from_gaia = !plan.epoch_stated && looks_like_gaia(plan);
  const bool guessed = from_gaia && !is_dated_2000(plan) && !plan[Role::ra].unit.of_time;
  if (guessed) plan.epoch = gaia_epoch(evidence, plan);
  const References references = built_in_objects(plan, evidence, plan.epoch_stated)().references;
  const auto miss_at = [&](double epoch) {
    ReadingPlan other = plan;
    other.epoch = epoch;
    return median_miss(other, references, evidence);
  };
  std::vector<std::pair<double, double>> misses;  // and their epochs
  for (const double epoch : {2000.0, kHipparcosEpoch, gaia_epoch(evidence, plan)}) {
    if (!references.empty()) misses.emplace_back(miss_at(epoch), epoch);
  }
  std::erase_if(misses, [](const auto& one) { return std::isnan(one.first); });
  std::ranges::sort(misses);
  const bool shown = misses.size() > 1 && misses[0].first < misses[1].first * kClearlyNearer;
  if (shown && !plan.epoch_stated) {
    plan.epoch = misses[0].second;
    if (plan.epoch != 2000)
      plan.notes.push_back(
          fmt::format("the epoch is {}, as shown by the built-in objects of the same names", plan.epoch));
  } else if (shown && std::abs(plan.epoch - misses[0].second) > 1) {
    plan.doubts.push_back(
        fmt::format("the file gives the epoch {0}, but known stars fit {1}; epoch: {1} overrides", plan.epoch,
                    misses[0].second));
  } else if (guessed) {
    plan.doubts.push_back(
        fmt::format("the epoch is taken to be Gaia's, {:.1f}; 'epoch' overrides", plan.epoch));
  }
}

}  // namespace

void read_stated_system(const Evidence& evidence, ReadingPlan& plan) {
  const CatalogOptions& options = evidence.options;
  const Field& field = plan.fields[plan[plan.longitude].field];
  const CoordinateSystem stated = stated_system(evidence.header, plan[plan.longitude].field);
  const CoordinateSystem headed = system_in_heading(field);
  const bool named_ra = plan.longitude == Role::ra_hours ||
                        (plan.longitude == Role::ra && (!plan[Role::ra].chosen || !options.frame));
  if (!stated.unsupported.empty() && !options.frame) {
    throw Error(evidence.file,
                fmt::format("'{}' is in a frame that cannot be read: {}", field.name, stated.unsupported),
                "Choose other columns with 'columns', or take these as they are with 'frame': equatorial, "
                "galactic or ecliptic.");
  }
  std::optional<Frame> frame = named_ra                    ? Frame::equatorial
                               : plan.longitude == Role::l ? Frame::galactic
                                                           : options.frame;
  if (!frame) frame = headed.frame ? headed.frame : frame_in_description(field);
  if (!frame) frame = stated.frame;
  if (options.frame || plan.geometry == Geometry::sky) plan[Role::frame] = {};
  plan.frame = frame.value_or(Frame::equatorial);
  plan.frame_stated = frame.has_value() || plan.has(Role::frame);

  const auto year = [](double value) { return exact_text(value); };
  const std::optional<double> equinox =
      options.equinox ? options.equinox : better_of(stated.equinox, headed.equinox, "equinox", year, plan);
  if (plan.frame != Frame::galactic) plan.equinox = equinox.value_or(2000);
  plan.equinox_stated = equinox.has_value();
  plan.fk4 = plan.equinox < 1984 && (options.equinox || stated.fk4.value_or(headed.fk4.value_or(true)));

  std::optional<double> epoch = options.epoch;
  if (!epoch && !plan[Role::epoch].chosen) {
    epoch = better_of(stated.epoch, headed.epoch, "epoch", year, plan);
    // A column of epochs, like Gaia's year, then belongs to the other position.
    if (!epoch && is_dated_2000(plan) && looks_like_gaia(plan) && has_undated_position(plan)) epoch = 2000;
  }
  // A column of epochs outranks what is said of the whole table.
  const bool of_table = !options.epoch && !headed.epoch && !field.system.epoch && stated.epoch &&
                        stated.epoch == evidence.header.coordinates.epoch && field.description.empty();
  if (epoch && !of_table) plan[Role::epoch] = {};
  plan.epoch_stated = epoch || plan.has(Role::epoch);
  plan.epoch = epoch.value_or(plan.equinox);
}

void check_system(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.geometry != Geometry::sky || plan.typed_in_job) return;
  check_equinox(evidence, plan);
  check_epoch(evidence, plan);
  if (plan.longitude == Role::x || plan.longitude == Role::lon) return;  // settle_axes() has checked these
  const auto [source, references] = built_in_objects(plan, evidence, true)();
  if (miss_of(plan, references, ComparedBy::direction, evidence).contradicts()) {
    plan.doubts.push_back(
        fmt::format("the positions in '{}' and '{}' do not fit {}; 'columns' chooses others",
                    plan.name_of(plan.longitude), plan.name_of(plan.latitude), source));
  }
}

}  // namespace stereoatlas::reading
