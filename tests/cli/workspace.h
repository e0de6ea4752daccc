#pragma once

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/command.h"
#include "support/errors.h"

namespace stereoatlas::test {

// A user's folder, with a catalog of five stars and a job of two plates. Only the second shows Far.
class Workspace : public testing::Test {
 protected:
  Workspace() {
    folder.write("stars.csv", kStars);
    folder.write("job.yaml", kJob);
  }

  Outcome shell(const std::string& command) const { return run(folder, command); }

  // For EXPECT_TRUE. Each line of the script must succeed.
  testing::AssertionResult works(const std::string& script) const {
    const Outcome outcome = shell("set -e -o pipefail\n" + script);
    if (outcome.status == 0) return testing::AssertionSuccess();
    return testing::AssertionFailure() << script << "\nended with " << outcome.status << ":\n"
                                       << outcome.out << outcome.err;
  }

  // For EXPECT_TRUE. The command ends with this status, and its messages have each of the phrases.
  testing::AssertionResult ends_with(int status, const std::string& command,
                                     const std::vector<std::string>& phrases) const {
    const Outcome outcome = shell(command);
    if (outcome.status == status) return mentions(outcome.err, phrases);
    return testing::AssertionFailure() << command << "\nended with " << outcome.status << ":\n"
                                       << outcome.err;
  }

  // The report's entry for the first job.
  nlohmann::json build(const std::string& arguments = "job.yaml") const {
    return nlohmann::json::parse(shell("stereoatlas build --report - " + arguments).out).at("jobs").at(0);
  }

  std::string content(std::string_view name) const { return read_file(folder.path(name)); }

  static constexpr std::string_view kStars =
      "name,x,y,z,mag\nHome,0,0,0.1,1\nAsh,1,0,1,2\nBirch,0,1.5,-1,3\nCedar,-1,-1,0,4\nFar,6,2,3,2\n";
  static constexpr std::string_view kJob = R"(catalogs: {own: stars.csv}
defaults: {layout: parallel}
plates:
  - {title: Inner, stars: {within: 3pc}, links: {within: 2pc}}
  - {title: Outer, stars: {within: 9pc}}
)";

  TempFolder folder;
};

}  // namespace stereoatlas::test
