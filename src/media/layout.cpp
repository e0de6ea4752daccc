#include "media/layout.h"

#include <algorithm>

#include "layout/anaglyph.h"

namespace stereoatlas {

bool Layout::hides_picture() const { return std::ranges::any_of(techniques, &Technique::hides_picture); }

std::string Layout::viewing_advice(const Language& language) const {
  std::string advice = with_lens_names(language.translated(how_to_view), *this, language);
  for (const auto& technique : techniques) technique->fill_advice(advice, language);
  return advice;
}

}  // namespace stereoatlas
