#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "import/recognize/witnesses.h"

// A unit or a frame is settled by reading the rows in each way that it could be meant, and comparing them
// with what a witness says.
namespace stereoatlas::reading {

enum class ComparedBy { direction, distance, motion_east, motion_north };

// How far a plan's rows are from their references.
struct Miss {
  std::size_t compared = 0, close = 0;
  double median = kMissing;  // in degrees for directions, and else the logarithm of a ratio

  bool agrees() const { return close * 2 > compared; }
  bool contradicts() const { return compared >= kEnoughReferences && !agrees(); }
};
Miss miss_of(const ReadingPlan& plan, const References& references, ComparedBy compare,
             const Evidence& evidence);

struct Answer {
  std::string text;  // "in ly"
  std::string key;   // the entry in a job that says so, if there is one: "unit: ly"
  std::function<void(ReadingPlan&)> apply;
};
// One for each unit. `key` is "unit", or else the name of a role in `units`.
std::vector<Answer> in_units(const std::vector<Role>& roles, const std::vector<std::string>& units,
                             std::string_view key);

struct Question {
  std::string subject;  // "lengths are"
  ComparedBy compare = ComparedBy::direction;
  bool stated = false;             // so the plan stays as it is, and a better answer is only mentioned
  bool always_said = true;         // or only if the answer changes the reading
  std::vector<Answer> answers;     // the likeliest first
  std::vector<Witness> witnesses;  // the surest first
  std::optional<Role> source;      // the one source of distance to be read, if the plan has several
};

enum class Verdict { settled, no_evidence, nothing_fits };

// Takes the answer that fits the first witness that any fits, and says what was found.
Verdict settle(const Question& question, const Evidence& evidence, ReadingPlan& plan);

// Gives the unit to those of the roles that have none stated.
void assume_unit(ReadingPlan& plan, std::initializer_list<Role> roles, const std::string& unit);

}  // namespace stereoatlas::reading
