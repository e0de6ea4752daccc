#pragma once

#include "page/text/flow.h"

namespace stereoatlas {

// Running text under a title. Each line of `text` is a paragraph; one that starts with "# " is a heading, and
// with "- " an item of a list.
Passage set_prose(const std::string& title, std::string_view text, const Type& type, Millimeters room);

Pen prose_pen(const Type& type);
Pen subheading_pen(const Type& type);
// The same as a page of its own, on which a single column stands in the middle.
Passage set_prose_page(const std::string& title, std::string_view text, const Type& type, Millimeters room);

}  // namespace stereoatlas
