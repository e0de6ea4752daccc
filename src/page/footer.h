#pragma once

#include "page/type.h"

namespace stereoatlas {

inline constexpr Millimeters kFooterHeight = 9_mm;

// Any part may be empty.
struct Footer {
  std::string credits, book_title, page_number;
};

// Along the lower edge of the area.
void add_footer(Drawing& page, const Footer& footer, const Rect& area, const Type& type);

}  // namespace stereoatlas
