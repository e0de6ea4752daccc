#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/error.h"

// What the parser needs to know of the text itself: how it was saved, and how people mistype it.
namespace stereoatlas {

// UTF-8 with plain line ends and spaces. Throws an Error for a file that is too large or is not text.
std::shared_ptr<const SourceFile> decode_source(std::string_view bytes, std::string name);

// Moves past an anchor, an opening quote or a block's header. `written` is the text from `mark` on.
Location start_of_scalar(Location mark, std::string_view written);

// Adds the likely remedy to the parser's complaint.
Diagnostic explain_syntax_error(Location location, const std::string& complaint);

}  // namespace stereoatlas
