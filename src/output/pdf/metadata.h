#pragma once

#include "output/document_options.h"
#include "output/pdf/haru_document.h"

namespace stereoatlas {

// Adds the document's information, its wishes to the viewer, an identifier that follows from them and from
// `pages_hash`, and for PDF/A the XMP packet and the output intent.
void describe_document(HaruDocument& document, const DocumentOptions& options, std::uint64_t pages_hash);

}  // namespace stereoatlas
