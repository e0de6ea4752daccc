#include "job/job_tree.h"

#include <gtest/gtest.h>

#include "core/text/text.h"
#include "job/job.h"
#include "support/errors.h"
#include "support/paths.h"

namespace stereoatlas {
namespace {

using test::fails_with;

// In flow style, with no quotes.
std::string flat_text(const YamlNode& node) {
  std::vector<std::string> parts;
  for (const YamlNode& item : node.items()) parts.push_back(flat_text(item));
  for (const YamlEntry& entry : node.entries()) parts.push_back(entry.key + ": " + flat_text(entry.value));
  if (node.is_list()) return "[" + join(parts, ", ") + "]";
  return node.is_map() ? "{" + join(parts, ", ") + "}" : node.text();
}

class JobTree : public testing::Test {
 protected:
  std::string value_of(std::string_view key, std::string_view job,
                       const std::vector<std::string>& settings = {}) const {
    JobFiles files;
    Mistakes mistakes;
    const YamlNode tree =
        job_tree(job_with_includes(folder.write("job.yaml", job), files, mistakes), {}, settings, mistakes);
    mistakes.throw_if_any();
    return flat_text(*tree.find(key));
  }

  test::TempFolder folder;
};

TEST_F(JobTree, DefaultsLieBeneathEachPlate) {
  EXPECT_EQ(value_of("plates", "defaults: {m: {a: 1, b: 1}}\nplates: [{m: {b: 2}}, {m: none}]"),
            "[{m: {a: 1, b: 2}}, {m: none}]");
}

TEST_F(JobTree, SettingsReachAnyKey) {
  const std::string job = "plates: [{a: 1}, {a: 2}]";
  EXPECT_EQ(value_of("plates", job, {"plates.2.a=[x, y]", "defaults.m.b=3"}),
            "[{m: {b: 3}, a: 1}, {m: {b: 3}, a: [x, y]}]");
  EXPECT_EQ(value_of("plates", job, {"plates.*.a=9"}), "[{a: 9}, {a: 9}]");
  EXPECT_EQ(value_of("title", job, {"title=Sirius: #1, a=b"}), "Sirius: #1, a=b");
  EXPECT_TRUE(fails_with([&] { value_of("plates", job, {"plates.0.a=1"}); }, {"--set:1:8", "from 1 to 2"}));
}

TEST_F(JobTree, IncludedKeysLieBeneathAndIncludedPlatesComeFirst) {
  folder.write("parts/house.yaml", "include: base.yaml\ndefaults: {b: house}\nplates: [t: first]");
  folder.write("parts/base.yaml", "defaults: {a: base, b: base, c: base}");
  EXPECT_EQ(value_of("plates", "include: parts/house.yaml\ndefaults: {c: job}\nplates: [t: last]"),
            "[{a: base, b: house, c: job, t: first}, {a: base, b: house, c: job, t: last}]");
}

TEST_F(JobTree, APlateIncludesKeysOrAListOfPlates) {
  folder.write("look.yaml", "{a: look, b: look}");
  folder.write("chapter.yaml", "[{t: 1}, {t: 2, b: own}]");
  EXPECT_EQ(value_of("plates", "plates: [{include: look.yaml, b: job}]"), "[{a: look, b: job}]");
  EXPECT_EQ(value_of("plates", "defaults: {include: look.yaml, a: job}\nplates: [include: chapter.yaml]"),
            "[{a: job, b: look, t: 1}, {a: job, b: own, t: 2}]");
  EXPECT_EQ(value_of("plates", "plates: [{include: chapter.yaml, b: job}]"),
            "[{t: 1, b: job}, {t: 2, b: job}]");
}

TEST_F(JobTree, IncludesThatNeverEndAreRefused) {
  folder.write("loop.yaml", "include: ./job.yaml");
  EXPECT_TRUE(
      fails_with([&] { value_of("plates", "include: loop.yaml"); }, {"loop.yaml:1:10", "includes itself"}));
  EXPECT_TRUE(fails_with([&] { value_of("plates", "include: lost.yaml"); }, {"job.yaml:1:10", "lost.yaml"}));
  folder.write("0.yaml", "title: x");
  for (int i = 1; i < 12; ++i) {
    folder.write(std::to_string(i) + ".yaml",
                 "include: [" + join(std::vector(10, std::to_string(i - 1) + ".yaml"), ",") + "]");
  }
  EXPECT_TRUE(fails_with([&] { value_of("plates", "include: 11.yaml"); }, {"10,000 includes"}));
}

TEST_F(JobTree, PathsFollowTheFileThatNamesThem) {
  folder.write("parts/fonts.yaml", "font: body.ttf");
  const Job job = load_job(folder.write("a.b.yaml", "include: parts/fonts.yaml\nplates: [title: A]"));
  EXPECT_EQ(job.book.font.regular.value, folder.path("parts/body.ttf"));
  EXPECT_EQ(job.output.value, folder.path("a.b.pdf"));
  EXPECT_EQ(job.files.paths()[2], folder.path("parts/body.ttf"));
}

TEST_F(JobTree, AJobWithoutPlatesOrWithAWrongDateIsRefused) {
  const auto loading = [&](std::string_view text) {
    return [this, text] { load_job(folder.write("job.yaml", text)); };
  };
  EXPECT_TRUE(fails_with(loading("# nothing\n"), {"job.yaml", "empty"}));
  EXPECT_TRUE(fails_with(loading("name,x,y,z\n"), {"not a map"}));
  EXPECT_TRUE(fails_with(loading("title: A"), {"needs the key 'plates'"}));
  EXPECT_TRUE(fails_with(loading("plates:"), {"no plates"}));
  EXPECT_TRUE(fails_with(loading("date: 2030-02-30\nplates: [title: A]"), {"job.yaml:1:7", "not a date"}));
}

}  // namespace
}  // namespace stereoatlas
