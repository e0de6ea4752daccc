#pragma once

#include "book/book_options.h"

namespace stereoatlas {

// `number` counts the plates from 1, as the report lists them. Throws an Error if there is no such plate.
PlateContents plate_contents(const BookOptions& book, const BookSources& sources, int number);

}  // namespace stereoatlas
