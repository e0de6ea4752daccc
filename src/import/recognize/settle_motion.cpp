#include <fmt/core.h>

#include "import/recognize/column_values.h"
#include "import/recognize/fit.h"

// The units of proper motions.
namespace stereoatlas::reading {
namespace {

// No star moves by 11 arcseconds a year.
constexpr double kFastestStar = 11;

// A motion in right ascension may be the change of that coordinate, in seconds of time or as an angle.
std::vector<Answer> units_of_motion(Role role) {
  const std::vector<std::string> angles{"mas/yr", "arcsec/yr", "arcsec/cy", "deg/yr", "rad/yr"};
  std::vector<Answer> answers = in_units({role}, angles, spec_of(role).name);
  if (role != Role::pmra) return answers;
  for (Answer& answer : in_units({role}, {"s/yr", "ms/yr", "s/cy"}, "pmra"))
    answers.push_back(std::move(answer));
  for (const Answer& angle : in_units({role}, angles, "pmra")) {
    answers.push_back({angle.text + " without cos(dec)", {}, [angle](ReadingPlan& plan) {
                         angle.apply(plan);
                         plan[Role::pmra].unit.of_time = true;
                       }});
  }
  return answers;
}

bool fit_motion(Role role, const Evidence& evidence, ReadingPlan& plan) {
  if (!plan.has(role)) return false;
  const bool stated = plan[role].unit_stated;
  if (plan[role].unit_chosen) return true;
  const Question question{.subject = fmt::format("'{}' is", plan.name_of(role)),
                          .compare = role == Role::pmra ? ComparedBy::motion_east : ComparedBy::motion_north,
                          .stated = stated,
                          .always_said = false,
                          .answers = units_of_motion(role),
                          .witnesses = {built_in_objects(plan, evidence, stated || looks_like_gaia(plan))}};
  return settle(question, evidence, plan) == Verdict::settled || stated;
}

// Stars within 50 pc move by far more than 11 mas a year. And who gives parallaxes in arcseconds does so too
// with motions.
void guess_motion(Role role, const Evidence& evidence, ReadingPlan& plan) {
  const std::vector<double> values = plain_values(role, plan, evidence);
  if (largest(values) == 0 || largest(values) >= kFastestStar) return;
  const bool like_parallax =
      plan.has(Role::parallax) && !plan[Role::parallax].unit_stated && plan[Role::parallax].scale != 1;
  if (!like_parallax && (values.size() < 5 || !(usual_distance(plan, evidence) < 50))) return;
  assume_unit(plan, {Role::pmra, Role::pmdec, Role::pm}, "arcsec/yr");
  plan.doubts.push_back(
      fmt::format("'{}' is too small for mas/yr at these distances, and is taken to be in arcsec/yr; units: "
                  "{{{}: mas/yr}} overrides",
                  plan.name_of(role), spec_of(role).name));
}

}  // namespace

void settle_motion(const Evidence& evidence, ReadingPlan& plan) {
  if (!plan.has(Role::pmra)) {
    if (plan.has(Role::pm_angle) && !fit_motion(Role::pm, evidence, plan))
      guess_motion(Role::pm, evidence, plan);
    return;
  }
  const bool north = fit_motion(Role::pmdec, evidence, plan);
  const bool east = fit_motion(Role::pmra, evidence, plan);
  if (north && !east) assume_unit(plan, {Role::pmra}, plan[Role::pmdec].unit.text);
  if (east && !north && !plan[Role::pmra].unit_stated)
    assume_unit(plan, {Role::pmdec},
                plan[Role::pmra].unit.of_time ? "arcsec/yr" : plan[Role::pmra].unit.text);
  if (!east && !north) guess_motion(Role::pmra, evidence, plan);
}

}  // namespace stereoatlas::reading
