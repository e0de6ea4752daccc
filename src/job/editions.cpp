#include "job/editions.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "keys/values.h"
#include "yaml/setting.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kMostEditions = 1000;

// The name becomes part of a file's.
void check_edition_name(const YamlEntry& entry) {
  const bool is_plain =
      std::ranges::none_of(entry.key, [](unsigned char c) { return c < ' ' || c == '/' || c == '\\'; });
  if (is_plain && !trim(entry.key).empty()) return;
  throw Error(entry.location, fmt::format("'{}' cannot be the name of an edition", entry.key),
              "It becomes part of a file's name, so give a word with no slash, such as 'cross'.");
}

void check_edition_keys(const YamlEntry& edition) {
  if (edition.value.is_blank()) return;
  if (!edition.value.is_map()) {
    throw Error(edition.value.location(),
                fmt::format("the edition '{}' is not a map of job keys", edition.key),
                "Write it as, for example, {defaults: {layout: cross}}.");
  }
  for (const YamlEntry& entry : edition.value.entries()) {
    for (const char* key : {"editions", "include", "version"}) {
      if (sets_key(entry.key, key)) {
        throw Error(entry.location, fmt::format("an edition cannot have '{}'", key),
                    "Move it to the top level of the job.");
      }
    }
  }
}

std::vector<Edition> editions_in(const YamlNode& given) {
  if (!given.is_map() && !given.is_blank())
    throw wrong_kind(given, "editions", "a map from each edition's name to its job keys");
  if (const std::size_t count = given.entries().size(); count > kMostEditions) {
    throw Error(given.entries()[kMostEditions].location,
                fmt::format("the job has {}, and the limit is {}", count_of(count, "edition"),
                            count_of(kMostEditions, "edition")),
                "Split it into several jobs.");
  }
  std::vector<Edition> all;
  Mistakes mistakes;
  for (const YamlEntry& entry : given.entries()) {
    if (entry.value.kind() == YamlNode::Kind::null) continue;
    mistakes.attempt([&] {
      check_edition_name(entry);
      check_edition_keys(entry);
      if (std::ranges::any_of(all, [&](const Edition& other) { return same_word(other.name, entry.key); }))
        throw Error(entry.location, fmt::format("the edition '{}' is repeated", entry.key),
                    "Keep one of them.");
      all.push_back({entry.key, entry.value});
    });
  }
  mistakes.throw_if_any();
  return all;
}

}  // namespace

bool sets_key(std::string_view setting, std::string_view key) {
  return same_word(trim(setting.substr(0, setting.find_first_of(".="))), key);
}

std::vector<Edition> chosen_editions(const YamlNode& job, const std::vector<std::string>& settings,
                                     const EditionChoice& choice) {
  YamlNode changed = job;
  for (const std::string& setting : settings) {
    if (sets_key(setting, "editions")) changed = with_setting(changed, setting);
  }
  const YamlNode* given = changed.find("editions");
  std::vector<Edition> all = given != nullptr ? editions_in(*given) : std::vector<Edition>{};
  if (choice.name) {
    std::vector<std::string> names;
    for (const Edition& edition : all) {
      if (same_word(edition.name, *choice.name)) return {edition};
      names.push_back(edition.name);
    }
    throw Error(given != nullptr ? given->location() : Location{job.location().file},
                fmt::format("the job has no edition '{}'", *choice.name),
                names.empty() ? "It has no 'editions' at all: leave out --edition."
                              : suggest_name(*choice.name, names));
  }
  const bool names_output =
      std::ranges::any_of(settings, [](const std::string& one) { return sets_key(one, "output"); });
  if (all.empty() || choice.is_one_book || names_output) all.resize(1);
  return all;
}

YamlNode as_edition(const YamlNode& job, const Edition& edition) {
  YamlNode tree = job.without("editions");
  for (const YamlEntry& entry : edition.keys.entries())
    tree = with_value(tree, entry.key, entry.value, entry.location);
  return tree;
}

}  // namespace stereoatlas
