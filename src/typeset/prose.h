#pragma once

#include <string>
#include <string_view>

#include "typeset/passage.h"

namespace stereoatlas {

// In ems.
inline constexpr double kLongestProseLine = 56.8;

namespace box {

// Running text. Each line of `words` is a paragraph; one that starts with "# " is a heading, and with "- " an
// item of a list.
Box prose(const Typography& type, std::string_view words);

}  // namespace box

// Prose under a title, on pages of its own. A single column stands in their middle.
Passage prose_passage(const std::string& title, std::string_view words, const Typography& type,
                      Millimeters room);

}  // namespace stereoatlas
