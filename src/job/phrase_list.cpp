#include "job/phrase_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/data_folder.h"
#include "core/text/locale_rules.h"
#include "core/text/text.h"
#include "core/text/utf8.h"
#include "keys/values.h"

namespace stereoatlas {
namespace {

YamlNode phrase_list(JobFiles& files) { return files.load(data_path("languages/phrases.yaml"), {}); }

bool is_counted(std::string_view english) { return english.find("{n}") != std::string_view::npos; }

// A single form may say "one star" without its count.
std::string read_translation(const YamlNode& node, const std::string& english, bool may_drop_count) {
  if (node.is_blank()) return {};
  if (!node.is_scalar())
    throw Error(node.location(), "a translation must be text",
                "Put it in quotes, since it starts with a brace or a bracket.");
  const std::string& text = node.text();
  const std::vector<std::string_view> wanted = fields_of(english), given = fields_of(text);
  const auto remedy = [&] {
    if (wanted.empty()) return std::string("This phrase has no fields.");
    return "Keep {" + join({wanted.begin(), wanted.end()}, "}, {") + "} in English, in any order.";
  };
  if (std::ranges::count(text, '{') != std::ranges::count(text, '}'))
    throw Error(node.location(), "a brace in this translation lacks its mate", remedy());
  for (const std::string_view field : given) {
    if (std::ranges::count(wanted, field) == 0)
      throw Error(node.location(), fmt::format("'{}' has no field {{{}}}", english, field), remedy());
  }
  for (const std::string_view field : wanted) {
    if (!text.empty() && std::ranges::count(given, field) == 0 && !(may_drop_count && field == "n"))
      throw Error(node.location(), fmt::format("this translation lacks the field {{{}}}", field), remedy());
  }
  return text;
}

// `known` is empty if the forms need no check.
Vocabulary::Forms read_forms(const YamlEntry& entry, const std::vector<std::string>& known) {
  Vocabulary::Forms forms;
  if (!is_counted(entry.key) || !entry.value.is_map()) {
    forms["other"] = read_translation(entry.value, entry.key, false);
  } else {
    for (const YamlEntry& form : entry.value.entries()) {
      if (!known.empty() && std::ranges::count(known, form.key) == 0)
        throw Error(form.location, fmt::format("this language has no plural form '{}'", form.key),
                    fmt::format("Its forms are: {}.", join(known, ", ")));
      forms[form.key] = read_translation(form.value, entry.key, form.key != "other");
    }
  }
  std::erase_if(forms, [](const auto& form) { return form.second.empty(); });
  if (!forms.empty() && !forms.contains("other"))
    throw Error(entry.location, "this phrase lacks the form 'other'",
                "It is the usual plural, and stands in for any form that is left out.");
  return forms;
}

}  // namespace

void read_phrases(Vocabulary& vocabulary, const YamlNode& map, bool checks, JobFiles& files) {
  const std::vector<std::string> known = checks ? missing_phrases({}, files) : std::vector<std::string>();
  const std::vector<std::string> forms =
      checks ? LocaleRules(vocabulary.code).plural_forms() : std::vector<std::string>();
  Mistakes mistakes;
  for (const YamlEntry& entry : map.entries()) {
    if (checks && std::ranges::count(known, entry.key) == 0) {
      // Not an error, so that a file still opens after a phrase has gone from the program.
      const auto near = nearest_name(entry.key, known);
      files.add_warning({entry.location, fmt::format("the program prints no phrase '{}'", entry.key),
                         near
                             ? fmt::format("Did you mean '{}'? The English must stay as it is.", *near)
                             : "The English must stay as it is. Stars and constellations go under 'names'."});
      continue;
    }
    mistakes.attempt([&] {
      if (Vocabulary::Forms read = read_forms(entry, forms); !read.empty())
        vocabulary.phrases[entry.key] = std::move(read);
    });
  }
  mistakes.throw_if_any();
}

std::vector<std::string> missing_phrases(const Vocabulary& vocabulary, JobFiles& files) {
  std::vector<std::string> missing;
  for (const YamlNode list = phrase_list(files); const YamlEntry& section : list.entries()) {
    for (const YamlEntry& entry : section.value.entries()) {
      if (!vocabulary.phrases.contains(entry.key)) missing.push_back(entry.key);
    }
  }
  return missing;
}

std::string phrases_as_yaml(const Vocabulary& vocabulary, JobFiles& files) {
  const std::vector<std::string> forms = LocaleRules(vocabulary.code).plural_forms();
  std::string text;
  for (const YamlNode list = phrase_list(files); const YamlEntry& section : list.entries()) {
    text += fmt::format("\n  # {}\n", section.key);
    for (const YamlEntry& entry : section.value.entries()) {
      const auto translation = [&](const std::string& form) {
        const auto own = vocabulary.phrases.find(entry.key);
        if (own == vocabulary.phrases.end()) return yaml_quoted("");
        return yaml_quoted(own->second.at(own->second.contains(form) ? form : "other"));
      };
      const std::string note = entry.value.text().empty() ? "" : "  # " + entry.value.text();
      text += "  " + yaml_quoted(entry.key) + ":";
      if (!is_counted(entry.key)) {
        text += fmt::format(" {}{}\n", translation("other"), note);
        continue;
      }
      text += note + "\n";
      for (const std::string& form : forms) text += fmt::format("    {}: {}\n", form, translation(form));
    }
  }
  return text;
}

std::string yaml_quoted(std::string_view text) {
  std::string quoted = "\"";
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = read_character(text, offset);
    if (character == '"' || character == '\\') quoted += '\\';
    // No-break spaces could not be told from plain ones.
    if (character < ' ' || character == 0xA0 || character == 0x202F) {
      quoted += fmt::format("\\u{:04X}", static_cast<unsigned>(character));
    } else {
      append_character(quoted, character);
    }
  }
  return quoted + '"';
}

}  // namespace stereoatlas
