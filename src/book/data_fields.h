#pragma once

#include <string_view>
#include <vector>

#include "book/book_options.h"

namespace stereoatlas {

// Figures from the catalogs in a plate's words: "{dist of Sirius:.1f ly}", "{name of nearest}", "{count of
// planets > 0}".
struct DataField {
  std::string_view whole, value, subject, format;  // the format starts with its colon
};

std::vector<DataField> data_fields_in(std::string_view text);

// Fills those in the title, the caption and the opening, and has the stars that the caption speaks of
// labeled. A field that cannot be filled is printed as it stands, with a warning: it may be meant as words.
void fill_data_fields(PlateEntry& entry, const BookSources& sources);

}  // namespace stereoatlas
