#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/text/language.h"
#include "keys/job_files.h"

namespace stereoatlas {

// A language's phrases, held against the list of all that the program prints: languages/phrases.yaml.

// Adds those of the map that are not empty. `checks` is for a user's file: it warns of a phrase that the
// program does not have, and throws an Error for a wrong field or plural form.
void read_phrases(Vocabulary& vocabulary, const YamlNode& map, bool checks, JobFiles& files);
std::vector<std::string> missing_phrases(const Vocabulary& vocabulary, JobFiles& files);
// Indented lines with every phrase, under the list's headings and with its notes.
std::string phrases_as_yaml(const Vocabulary& vocabulary, JobFiles& files);

std::string yaml_quoted(std::string_view text);

}  // namespace stereoatlas
