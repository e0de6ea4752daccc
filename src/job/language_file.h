#pragma once

#include <string>

#include "drawing/font.h"
#include "keys/job_files.h"

namespace stereoatlas {

// Reads the value of `language`: the code or the name of a built-in language, or the path of a file. A font
// that its names need is added to `fonts`. Throws an Error with all of the file's mistakes.
Language read_language(const YamlNode& value, FontOptions& fonts, JobFiles& files);

// A language's file with every phrase in it, translated or waiting to be. `language` is as for
// read_language(), or the code of a new one.
std::string language_template(const std::string& language);

}  // namespace stereoatlas
