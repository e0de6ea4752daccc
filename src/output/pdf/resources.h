#pragma once

#include <map>
#include <tuple>

#include "output/pdf/haru_document.h"
#include "output/pdf/stream.h"

namespace stereoatlas {

// The fonts, rims, forms and images of a document, each stored once however many pages use it.
class PdfResources {
 public:
  explicit PdfResources(HaruDocument& document) : document_(document) {}

  // The resource dictionary that gives meaning to the names in the stream.
  HaruDocument::Object dictionary_for(const PdfStream& stream);
  // After the last page, when it is known which glyphs are needed.
  void embed_fonts();

 private:
  struct EmbeddedFont {
    FontUse use;
    HaruDocument::Object object;
  };

  std::string reference_to(const FontUse& use);
  void add_rims(const std::vector<GlyphRim>& rims);
  std::string reference_to(const GlyphRim& rim) const;
  std::string reference_to(const PdfStream& child);

  HaruDocument& document_;
  // No key is an address, so that the order is the same in every run.
  std::map<std::uint64_t, EmbeddedFont> fonts_;
  std::map<std::tuple<std::uint64_t, std::uint32_t, int>, std::string> rims_;
  std::map<std::uint64_t, std::string> children_;
  std::map<std::string, HaruDocument::Object> dictionaries_;
};

}  // namespace stereoatlas
