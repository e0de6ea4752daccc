#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "core/geometry/units.h"
#include "core/text/language.h"

namespace stereoatlas {

enum class Face { sans, sans_bold, sans_italic, serif, serif_bold, serif_italic };

struct TextStyle {
  Face face = Face::sans;
  Millimeters size = points(8);
  double tracking = 0;  // extra space between letters, in ems

  friend bool operator==(const TextStyle&, const TextStyle&) = default;
};

// The job's own font files, which are tried before the built-in ones.
struct FontOptions {
  Located<std::string> regular, bold, italic;  // labels, keys and tables
  Located<std::string> title;                  // titles and running text
  std::vector<Located<std::string>> fallbacks;
};

class Font;  // one font file

struct Glyph {
  const Font* font = nullptr;
  std::uint32_t id = 0;
  std::uint32_t cluster = 0;  // where its characters start in the text
  float x = 0, y = 0;         // millimeters from the line's origin
};

// One line of shaped text. Its origin is the left end of the baseline.
struct TextLine {
  std::string text;
  Millimeters size;
  std::vector<Glyph> glyphs;
  Millimeters width;
  Millimeters ascent, descent;  // of the ink, above and below the baseline
  std::string missing;          // the characters that no font has
};

// The fonts of a job, and the language that they set.
// Safe to use from many threads; must outlive the lines that it shapes.
class FontSet {
 public:
  explicit FontSet(const FontOptions& options = {}, Language language = {});

  const Language& language() const { return language_; }

  TextLine shape(std::string_view text, const TextStyle& style) const;
  // The same, remembered: names, keys and notes come again from page to page.
  std::shared_ptr<const TextLine> line(std::string_view text, const TextStyle& style) const;

 private:
  struct Chains;
  std::shared_ptr<const Chains> chains_;
  Language language_;
};

// What to do about characters that no font has. It names a Debian package of fonts for their script.
std::string remedy_for_missing(std::string_view characters);

}  // namespace stereoatlas
