#pragma once

#include "book/book_options.h"
#include "typeset/passage.h"

namespace stereoatlas {

// The tables that an entry asks for, of what its plate shows. Throws an Error for a faulty column or
// condition.
std::vector<Passage> tables_of(const PlateEntry& entry, const PlateContents& shown, const Typography& type,
                               Millimeters room);

}  // namespace stereoatlas
