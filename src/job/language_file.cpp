#include "job/language_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <optional>

#include "core/data_folder.h"
#include "core/text/text.h"
#include "job/phrase_list.h"
#include "keys/keys.h"
#include "sky/builtin/translated_names.h"

namespace stereoatlas {

struct NeededFont {
  std::string file, package;
};

struct LanguageFile {
  Located<std::string> code;
  std::string name;
  std::optional<Located<std::string>> decimal, thousands;
  std::optional<NeededFont> font;
  YamlNode phrases, names;
};

static YamlNode as_table(const YamlNode& node, std::string_view key) {
  if (!node.is_map() && !node.is_blank())
    throw wrong_kind(node, key, "lines of the form 'English: translation'");
  return node;
}

static void declare(Keys& keys, NeededFont& o) {
  keys.add("file", o.file, "Its path under /usr/share.").required();
  keys.add("package", o.package, "The Debian package that has it.").required();
}

static void declare(Keys& keys, LanguageFile& o) {
  keys.add("code", o.code, "The language's code, such as `it` or `pt-BR`.").required();
  keys.add("name", o.name, "Its name in English.");
  keys.add("decimal", o.decimal, "The decimal mark.");
  keys.add("thousands", o.thousands, "What parts the thousands.");
  keys.add("font", o.font, "A font that its script needs.");
  keys.custom("phrases", "map", "The translation of each English phrase.",
              [&](const YamlNode& node) { o.phrases = as_table(node, "phrases"); });
  keys.custom("names", "map", "The translation of each English name.",
              [&](const YamlNode& node) { o.names = as_table(node, "names"); });
}

namespace {

struct WholeLanguage {
  Vocabulary vocabulary;  // with only the names that its files give
  std::optional<NeededFont> font;
  bool lists_phrases = false;  // else it is meant to give names alone
};

std::string base_code(const std::string& code) { return to_lower(code.substr(0, code.find('-'))); }

std::string builtin_path(const std::string& code) { return data_path("languages/" + code + ".yaml"); }

// "it", "fil", "pt-BR" or "sr-Latn".
bool is_language_code(const std::string& code) {
  const std::vector<std::string_view> parts = split(code, '-');
  return parts[0].size() >= 2 && parts[0].size() <= 3 &&
         std::ranges::all_of(parts, [](std::string_view part) {
           return part.size() >= 2 && part.size() <= 8 && std::ranges::all_of(part, [](char c) {
                    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
                  });
         });
}

std::string language_path(const YamlNode& value) {
  const std::string& text = scalar_text(value, "language", "a language's code or a path");
  if (text.find_first_of("/.") != std::string::npos) return resolve_path(text, value.location());
  if (is_language_code(text) && std::filesystem::exists(builtin_path(to_lower(text))))
    return builtin_path(to_lower(text));
  std::vector<std::string> known;
  JobFiles unnoted;
  for (const auto& file : std::filesystem::directory_iterator(data_path("languages"))) {
    if (file.path().extension() != ".yaml" || !is_language_code(file.path().stem())) continue;
    const std::string name = read_keys<LanguageFile>(unnoted.load(file.path(), {}), "language", unnoted).name;
    if (same_word(name, text)) return file.path();
    known.push_back(fmt::format("{} ({})", file.path().stem().string(), name));
  }
  std::ranges::sort(known);
  throw Error(value.location(), fmt::format("the language '{}' is not built in", text),
              fmt::format("Use one of {0}. For another, fill in the file that 'stereoatlas phrases {1} > "
                          "{1}.yaml' writes, and give its path.",
                          join(known, ", "), is_language_code(text) ? text : "it"));
}

void take_marks(Vocabulary& vocabulary, const LanguageFile& file) {
  if (file.decimal) vocabulary.decimal = file.decimal->value;
  // A line must not break inside a number.
  if (file.thousands) vocabulary.thousands = file.thousands->value == " " ? "\u202F" : file.thousands->value;
  if (!vocabulary.decimal.empty() && vocabulary.decimal != vocabulary.thousands) return;
  throw Error(
      (file.decimal ? file.decimal : file.thousands)->location,
      vocabulary.decimal.empty()
          ? "the decimal mark is empty"
          : fmt::format("'{}' would both mark the decimals and part the thousands", vocabulary.decimal),
      R"(Give two different marks in quotes, such as decimal: "," and thousands: ".".)");
}

// A file lies over the built-in language of its code, so "de-CH" needs only what differs from "de".
WholeLanguage read_whole(const std::string& path, const Location& asked_at, JobFiles& files) {
  const auto file = read_keys<LanguageFile>(files.load(path, asked_at), "language", files);
  const std::string& code = file.code.value;
  if (!is_language_code(code)) {
    throw Error(file.code.location, fmt::format("'{}' is not a language's code", code),
                "Give its two or three letters, and a country if you like: it, nl or pt-BR.");
  }
  const std::string base = builtin_path(base_code(code));
  WholeLanguage whole =
      path != base && std::filesystem::exists(base) ? read_whole(base, asked_at, files) : WholeLanguage{};
  Vocabulary& vocabulary = whole.vocabulary;
  vocabulary.code = code;
  if (file.font) whole.font = file.font;
  whole.lists_phrases = !file.phrases.entries().empty();
  Mistakes mistakes;
  mistakes.attempt([&] { take_marks(vocabulary, file); });
  mistakes.attempt([&] { read_phrases(vocabulary, file.phrases, path != base, files); });
  for (const YamlEntry& entry : file.names.entries()) {
    mistakes.attempt([&] {
      if (entry.value.is_blank() || scalar_text(entry.value, entry.key, "a name").empty()) return;
      for (const NameOf kind : {NameOf::star, NameOf::constellation, NameOf::asterism})
        vocabulary.names.push_back({kind, entry.key, entry.value.text()});
    });
  }
  mistakes.throw_if_any();
  return whole;
}

// A job with fonts of its own may do without. It is told of any character that they lack.
void add_font(FontOptions& fonts, const NeededFont& font, const YamlNode& value, JobFiles& files) {
  for (const std::string& folder : shared_data_folders()) {
    std::error_code absent;
    if (const std::string path = folder + "/" + font.file; std::filesystem::is_regular_file(path, absent)) {
      files.note(path);
      return fonts.fallbacks.push_back({path, value.location()});
    }
  }
  if (!fonts.regular.value.empty() || !fonts.fallbacks.empty()) return;
  throw Error(value.location(),
              fmt::format("this language needs the font {}, which is not installed",
                          font.file.substr(font.file.rfind('/') + 1)),
              fmt::format("Install Debian's package {}, or name a font of your own, as in 'font: "
                          "{{fallbacks: [my-font.ttf]}}'.",
                          font.package));
}

void warn_of_gaps(const Vocabulary& vocabulary, const std::string& path, const Location& asked_at,
                  JobFiles& files) {
  const std::vector<std::string> missing = missing_phrases(vocabulary, files);
  if (missing.empty()) return;
  files.add_warning(
      {asked_at,
       fmt::format("the language lacks {}, such as '{}', and English is printed instead",
                   count_of(missing.size(), "phrase"), missing.front()),
       fmt::format("'stereoatlas phrases {}' prints the file with an empty place for each.", path)});
}

}  // namespace

Language read_language(const YamlNode& value, FontOptions& fonts, JobFiles& files) {
  const std::string path = language_path(value);
  const WholeLanguage language = read_whole(path, value.location(), files);
  Vocabulary vocabulary = language.vocabulary;

  const std::string base = base_code(vocabulary.code);
  if (const std::string names = translated_names_path(base); std::filesystem::exists(names)) {
    files.note(names);
    std::vector<Vocabulary::Name> built_in = read_translated_names(base);
    vocabulary.names.insert(vocabulary.names.begin(), built_in.begin(), built_in.end());
  }
  if (language.font) add_font(fonts, *language.font, value, files);
  if (language.lists_phrases && base != "en" && path != builtin_path(base))
    warn_of_gaps(vocabulary, path, value.location(), files);
  return Language(std::move(vocabulary));
}

std::string language_template(const std::string& language) {
  const bool is_new = is_language_code(language) && !std::filesystem::exists(builtin_path(language));
  JobFiles files;
  WholeLanguage whole;
  if (!is_new) {
    whole = read_whole(language_path(YamlNode::scalar(language, {})), {}, files);
  } else if (const std::string base = builtin_path(base_code(language)); std::filesystem::exists(base)) {
    whole = read_whole(base, {}, files);
  }
  Vocabulary& vocabulary = whole.vocabulary;
  if (is_new) vocabulary.code = language;
  std::string text = fmt::format(
      "# A language for stereoatlas. A job names this file, as in 'language: {0}.yaml'.\n"
      "# Write each translation between the quotes, and keep the {{fields}}. An empty one stays English.\n"
      "code: {0}\ndecimal: {1}\nthousands: {2}\n",
      vocabulary.code, yaml_quoted(vocabulary.decimal), yaml_quoted(vocabulary.thousands));
  if (whole.font)
    text += fmt::format("font: {{file: {}, package: {}}}\n", yaml_quoted(whole.font->file),
                        yaml_quoted(whole.font->package));
  text +=
      "\n# Of stars, constellations and objects, by their English names, as in 'Ursa Major: Orsa "
      "Maggiore'.\nnames:\n";
  for (const Vocabulary::Name& name : vocabulary.names) {
    if (name.kind == NameOf::star)
      text += fmt::format("  {}: {}\n", yaml_quoted(name.english), yaml_quoted(name.own));
  }
  return text + "\nphrases:" + phrases_as_yaml(vocabulary, files);
}

}  // namespace stereoatlas
