#pragma once

#include "output/formats.h"
#include "output/pdf/stream.h"

namespace stereoatlas {

struct PdfPage : EncodedPage::Body {
  Sheet sheet;  // without its drawing
  PdfStream content;
  std::string_view blending_space;  // empty unless something on the page is blended
};

// Without `keep_inks`, a CMYK ink is written as its screen color.
PdfPage encode_pdf_page(const Sheet& sheet, bool keep_inks);

}  // namespace stereoatlas
