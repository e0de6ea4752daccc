#include "output/pdf/font_objects.h"

#include <fmt/core.h>

#include "core/text/utf8.h"
#include "output/pdf/cff.h"
#include "output/pdf/text.h"
#include "output/syntax.h"

namespace stereoatlas {
namespace {

constexpr int kFontEffort = 6;

// Six capitals that differ between subsets, so that merged documents keep their fonts apart.
std::string subset_tag(std::uint64_t hash) {
  std::string tag;
  for (; tag.size() < 6; hash /= 26) tag += static_cast<char>('A' + hash % 26);
  return tag;
}

std::string unicode_map(const Font& font, const std::set<std::uint32_t>& glyphs) {
  constexpr std::size_t kLongestSection = 100;
  std::string map =
      "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
      "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
      "1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n";
  std::size_t done = 0;
  for (const std::uint32_t glyph : glyphs) {
    if (done % kLongestSection == 0)
      map += fmt::format("{} beginbfchar\n", std::min(kLongestSection, glyphs.size() - done));
    std::string text;
    const char32_t character = font.character_of(glyph);
    append_character(text, character == 0 ? kReplacementCharacter : character);
    map += fmt::format("<{:04X}> <{}>\n", glyph, hexadecimal(utf16_bytes(text)));
    if (++done % kLongestSection == 0 || done == glyphs.size()) map += "endbfchar\n";
  }
  return map + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
}

}  // namespace

FontSubset subset_of(const Font& font, const std::set<std::uint32_t>& glyphs) {
  std::string widths;
  for (const std::uint32_t glyph : glyphs)
    widths += fmt::format("{}[{}]", glyph, declared_width(font, glyph));
  const std::string name = subset_tag(hash_bytes(widths, font.fingerprint())) + "+" + font.postscript_name();
  const CompactFont compact = compact_font(font, glyphs, name);
  return {name, widths, deflate_bytes(compact.bytes, kFontEffort),
          deflate_bytes(unicode_map(font, glyphs), kFontEffort), compact.bounds};
}

std::string embed_font(HaruDocument& document, const Font& font, const FontSubset& subset) {
  const std::string& name = subset.name;
  const auto program = document.add_stream("/Subtype/CIDFontType0C", subset.program);
  const Font::Metrics metrics = font.metrics();
  const Rect& box = subset.bounds;
  // Flag 4 is "symbolic". The stem width is required, but only guides a substitute for a font that is absent.
  const auto descriptor = document.add_object(fmt::format(
      "/Type/FontDescriptor/FontName/{}/Flags 4/FontBBox[{}]/ItalicAngle {}/Ascent {:.0f}/Descent {:.0f}"
      "/CapHeight {:.0f}/StemV 80/FontFile3 {}",
      name, decimals_text({box.left, box.bottom, box.right, box.top}, 0),
      decimals_text({in_degrees(metrics.slant)}, 1), metrics.ascent * kGlyphUnitsPerEm,
      -metrics.descent * kGlyphUnitsPerEm, metrics.cap_height * kGlyphUnitsPerEm, program.reference()));
  const auto descendant =
      document.add_object(fmt::format("/Type/Font/Subtype/CIDFontType0/BaseFont/{}/CIDSystemInfo<</"
                                      "Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
                                      "/FontDescriptor {}/W[{}]",
                                      name, descriptor.reference(), subset.widths));
  const auto map = document.add_stream("", subset.unicode_map);
  return fmt::format(
      "/Type/Font/Subtype/Type0/BaseFont/{}/Encoding/Identity-H/DescendantFonts[{}]/ToUnicode {}", name,
      descendant.reference(), map.reference());
}

}  // namespace stereoatlas
