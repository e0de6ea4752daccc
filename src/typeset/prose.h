#pragma once

#include "typeset/flow.h"

namespace stereoatlas {

// Running text under a title. Each line of `text` is a paragraph; one that starts with "# " is a heading, and
// with "- " an item of a list.
Passage set_prose(const std::string& title, std::string_view text, const Typography& type, Millimeters room);

Pen prose_pen(const Typography& type);
Pen subheading_pen(const Typography& type);
// The same as a page of its own, on which a single column stands in the middle.
Passage set_prose_page(const std::string& title, std::string_view text, const Typography& type,
                       Millimeters room);

}  // namespace stereoatlas
