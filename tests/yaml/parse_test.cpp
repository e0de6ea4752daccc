#include "yaml/parse.h"

#include <gtest/gtest.h>

#include "support/errors.h"

namespace stereoatlas {
namespace {

using test::fails_with;

YamlNode parsed(std::string_view text) { return parse_yaml(text, "job.yaml"); }

TEST(Yaml, ValuesKnowWhereTheirTextStarts) {
  const YamlNode root = parsed("a: one\nb: {c: 'two'}\nd: >\n   three\ne: &x four\n");
  const auto place = [](const YamlNode* node) {
    return std::pair(node->location().line, node->location().column);
  };
  EXPECT_EQ(place(root.find("a")), std::pair(1L, 4L));
  EXPECT_EQ(place(root.find("b")->find("c")), std::pair(2L, 9L));
  EXPECT_EQ(place(root.find("d")), std::pair(4L, 4L));
  EXPECT_EQ(place(root.find("e")), std::pair(5L, 7L));
}

TEST(Yaml, AMissingValueDiffersFromNull) {
  const YamlNode root = parsed("a:\nb: null\nc: 'null'\n");
  EXPECT_EQ(root.entries()[0].value.kind(), YamlNode::Kind::empty);
  EXPECT_EQ(root.entries()[0].value.location().line, 1);
  EXPECT_EQ(root.entries()[1].value.kind(), YamlNode::Kind::null);
  EXPECT_EQ(root.entries()[2].value.text(), "null");
}

TEST(Yaml, EveryRepeatedKeyIsReported) {
  const auto parse = [] { parsed("a: 1\nb: {c: 1, c: 2}\na: 3\n"); };
  EXPECT_TRUE(
      fails_with(parse, {"job.yaml:2:11: error: the key 'c' is repeated", "job.yaml:3:1", "also on line 1"}));
}

TEST(Yaml, OwnKeysWinOverMergedOnesAndEarlierAliasesOverLater) {
  const YamlNode root = parsed("- &p {a: 1, b: 1}\n- &q {b: 2, c: 2}\n- {<<: [*p, *q], a: 3}\n");
  const YamlNode& merged = root.items()[2];
  EXPECT_EQ(merged.find("a")->text() + merged.find("b")->text() + merged.find("c")->text(), "312");
}

TEST(Yaml, SyntaxErrorsComeWithARemedy) {
  EXPECT_TRUE(fails_with([] { parsed("a:\n\tb: 1\n"); }, {"job.yaml:2", "spaces"}));
  EXPECT_TRUE(fails_with([] { parsed("a: [1, 2\n"); }, {"job.yaml:1", "Close each"}));
  EXPECT_TRUE(fails_with([] { parsed("title: Sirius: the Dog Star\n"); }, {"job.yaml:1:14", "quotes"}));
  EXPECT_TRUE(fails_with([] { parsed("a: 1\n---\nb: 2\n"); }, {"job.yaml:3", "one job"}));
  EXPECT_TRUE(fails_with([] { parsed(","); }, {"job.yaml"}));
}

TEST(Yaml, LimitsAreRefusedQuickly) {
  std::string laughs = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n";
  for (int i = 1; i < 30; ++i) {
    laughs += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [";
    for (int k = 0; k < 10; ++k) laughs += "*a" + std::to_string(i - 1) + ",";
    laughs += "]\n";
  }
  EXPECT_TRUE(fails_with([&] { parsed(laughs); }, {"1,000,000 values"}));
  EXPECT_TRUE(fails_with([] { parsed(std::string(5000, '[') + std::string(5000, ']')); }, {"64 deep"}));
  EXPECT_TRUE(fails_with([] { parsed("&a [*a]"); }, {"its own anchor"}));
  EXPECT_TRUE(fails_with([] { load_yaml("/dev/zero"); }, {"8 MiB"}));
}

TEST(Yaml, FilesReadTheSameHoweverTheyWereSaved) {
  using namespace std::string_literals;
  for (const std::string& bytes :
       {"t: é\nu: 1\n"s, "\xEF\xBB\xBFt: é\r\nu: 1\r\n"s, "t: \xE9\ru: 1\r"s, "t:\u00A0é\nu: 1"s,
        "\xFF\xFEt\0:\0 \0\xE9\0\n\0u\0:\0 \0\x31\0"s, "\0t\0:\0 \0\xE9\0\n\0u\0:\0 \0\x31"s}) {
    const YamlNode root = parsed(bytes);
    ASSERT_EQ(root.entries().size(), 2U);
    EXPECT_EQ(root.find("t")->text(), "é");
    EXPECT_EQ(root.find("u")->location().line, 2);
  }
}

TEST(Yaml, MergingJoinsMapsAndReplacesTheRest) {
  const YamlNode merged =
      merge(parsed("{m: {a: 1, b: 1}, l: [1, 2], n: 1}"), parsed("{m: {b: 2}, l: [3], n: null}"));
  EXPECT_EQ(merged.find("m")->find("a")->text(), "1");
  EXPECT_EQ(merged.find("m")->find("b")->text(), "2");
  EXPECT_EQ(merged.find("l")->items().size(), 1U);
  EXPECT_EQ(merged.find("n"), nullptr);
}

}  // namespace
}  // namespace stereoatlas
