#include "import/recognize/fit.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/quantity_text.h"
#include "import/convert/astrometry.h"
#include "import/recognize/column_values.h"

namespace stereoatlas::reading {
namespace {

// A slower motion, in mas a year, is too near to its error to show a unit.
constexpr double kLeastTellingMotion = 15;

double tolerance_of(ComparedBy compare) { return compare == ComparedBy::direction ? 3 : 0.35; }

// NaN if either lacks what is compared.
double miss_of_row(RowReader& reader, const ReferencePosition& known, ComparedBy compare) {
  if (compare == ComparedBy::distance) {
    const double dist = read_distance(reader, known.row).dist;
    return dist > 0 && known.dist > 0 ? std::abs(std::log(dist / known.dist)) : kMissing;
  }
  const Astrometry star = read_astrometry(reader, known.row);
  if (compare == ComparedBy::direction) {
    if (star.direction == Vec3{} || known.direction == Vec3{}) return kMissing;
    return in_degrees(angle_between(star.direction, known.direction));
  }
  const double wanted = compare == ComparedBy::motion_east ? known.pmra : known.pmdec;
  const double ratio = (compare == ComparedBy::motion_east ? star.pmra : star.pmdec) / wanted;
  if (std::isnan(ratio) || std::abs(wanted) < kLeastTellingMotion) return kMissing;
  return ratio > 0 ? std::abs(std::log(ratio)) : kInfinity;
}

// A row that lies elsewhere in the sky only shares an object's name. Axes may be turned, though, and then
// enough rows still show the unit of lengths.
References without_namesakes(References references, const ReadingPlan& plan, const Evidence& evidence) {
  if (plan.geometry != Geometry::sky && references.size() >= kEnoughReferences) return references;
  RowReader reader(evidence.sample, plan);
  std::erase_if(references, [&](const ReferencePosition& known) {
    return known.direction != Vec3{} &&
           miss_of_row(reader, known, ComparedBy::direction) > tolerance_of(ComparedBy::direction);
  });
  return references;
}

// "m" is read as meters only where a length is expected.
ColumnUnit unit_called(const std::string& name) {
  const std::optional<Parsecs> size = space_unit(name);
  return size ? length_unit(*size) : read_unit(name).value_or(ColumnUnit{});
}

void say_answer(const Question& question, const Answer& answer, const std::string& source,
                ReadingPlan& plan) {
  if (!question.stated) {
    plan.notes.push_back(fmt::format("{} {}, as shown by {}", question.subject, answer.text, source));
    return;
  }
  plan.doubts.push_back(fmt::format("{} read as stated, but shown by {} to be {}{}", question.subject, source,
                                    answer.text, answer.key.empty() ? "" : "; " + answer.key + " overrides"));
}

}  // namespace

Miss miss_of(const ReadingPlan& plan, const References& references, ComparedBy compare,
             const Evidence& evidence) {
  RowReader reader(evidence.sample, plan);
  std::vector<double> misses;
  Miss miss;
  for (const ReferencePosition& known : references) {
    misses.push_back(miss_of_row(reader, known, compare));
    miss.compared += std::isnan(misses.back()) ? 0 : 1;
    miss.close += misses.back() < tolerance_of(compare) ? 1 : 0;
  }
  miss.median = median_of(std::move(misses));
  return miss;
}

std::vector<Answer> in_units(const std::vector<Role>& roles, const std::vector<std::string>& units,
                             std::string_view key) {
  std::vector<Answer> answers;
  for (const std::string& unit : units) {
    answers.push_back({"in " + unit,
                       key == "unit" ? "unit: " + unit : fmt::format("units: {{{}: {}}}", key, unit),
                       [roles, unit](ReadingPlan& plan) {
                         for (const Role role : roles) plan[role].set_unit(role, unit_called(unit));
                       }});
  }
  return answers;
}

Verdict settle(const Question& question, const Evidence& evidence, ReadingPlan& plan) {
  const ReadingPlan as_it_is = question.source ? by_only(*question.source, plan) : plan;
  Verdict verdict = Verdict::no_evidence;
  for (const Witness& witness : question.witnesses) {
    auto [source, references] = witness();
    if (question.compare != ComparedBy::direction)
      references = without_namesakes(std::move(references), plan, evidence);
    const Miss first = miss_of(as_it_is, references, question.compare, evidence);
    if (first.compared == 0) continue;
    const Answer* best = nullptr;
    double least = question.stated && first.agrees() ? first.median : kInfinity;
    for (const Answer& answer : question.answers) {
      ReadingPlan trial = as_it_is;
      answer.apply(trial);
      const Miss miss = miss_of(trial, references, question.compare, evidence);
      // Near 0 h, or near an axis, several readings are roughly right. A less likely one must do much better.
      if (!miss.agrees() || !(miss.median < least / 2 - tolerance_of(question.compare) / 100)) continue;
      best = &answer;
      least = miss.median;
    }
    if (best != nullptr && !question.stated) best->apply(plan);
    // That the usual unit of a parallax or a motion is right is no news.
    if (best != nullptr && (least != first.median || question.always_said))
      say_answer(question, *best, source, plan);
    if (least < kInfinity) return Verdict::settled;
    if (first.contradicts()) verdict = Verdict::nothing_fits;
  }
  return verdict;
}

void assume_unit(ReadingPlan& plan, std::initializer_list<Role> roles, const std::string& unit) {
  for (const Role role : roles) {
    if (!plan[role].unit_stated) plan[role].set_unit(role, unit_called(unit));
  }
}

}  // namespace stereoatlas::reading
