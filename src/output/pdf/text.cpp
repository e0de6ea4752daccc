#include "output/pdf/text.h"

#include <span>

#include "drawing/font_file.h"
#include "drawing/unicode.h"
#include "output/syntax.h"

namespace stereoatlas {
namespace {

using Word = std::span<const Glyph>;

// Viewers take a gap of about this many ems for a space.
constexpr double kSpaceLikeGap = 0.08;

bool is_space(const TextLine& line, const Glyph& glyph) { return line.text[glyph.cluster] == ' '; }

std::string_view text_of(const TextLine& line, Word word) {
  const auto [first, last] = std::ranges::minmax(word, {}, &Glyph::cluster);
  const std::size_t end = is_space(line, last) ? line.text.find_first_not_of(' ', last.cluster)
                                               : line.text.find(' ', last.cluster);
  return std::string_view(line.text).substr(first.cluster, end - first.cluster);
}

// Whether a viewer that reads the glyphs back one by one gets the word.
bool reads_back(const TextLine& line, Word word) {
  const bool leftward = word.front().cluster > word.back().cluster;
  std::string read;
  for (std::size_t i = 0; i < word.size(); ++i) {
    const Glyph& glyph = word[leftward ? word.size() - 1 - i : i];
    append_character(read, glyph.font->character_of(glyph.id));
    if (i == 0) continue;
    const Glyph& before = word[i - 1];
    if ((word[i].x - before.x) / line.size.value - before.font->advance(before.id) > kSpaceLikeGap)
      return false;
  }
  return read == text_of(line, word);
}

// Gathers glyphs into TJ arrays, with the shifts that put each where it was shaped.
class GlyphWriter {
 public:
  GlyphWriter(const TextLine& line, double font_size, std::vector<FontUse>& fonts, std::string& operators)
      : units_per_millimeter_(kGlyphUnitsPerEm / line.size.value),
        font_size_(font_size),
        fonts_(fonts),
        operators_(operators) {}

  void write(const Glyph& glyph) {
    if (glyph.font != font_) use_font(glyph.font);
    std::vector<bool>& used = fonts_[font_number_].glyphs;
    if (used.size() <= glyph.id) used.resize(glyph.id + 1);
    used[glyph.id] = true;

    use_rise(glyph.y);
    if (!std::exchange(in_array_, true)) operators_ += "[<";
    const long x = std::lround(glyph.x * units_per_millimeter_);
    // A shift of one unit is only rounding, and waits until it has grown.
    if (std::abs(pen_ - x) > 1) operators_ += ">" + std::to_string(std::exchange(pen_, x) - x) + "<";
    for (const int shift : {12, 8, 4, 0}) operators_ += "0123456789ABCDEF"[glyph.id >> shift & 15];
    pen_ += declared_width(*glyph.font, glyph.id);
  }

  void write_operator(std::string_view text) {
    if (std::exchange(in_array_, false)) operators_ += ">]TJ ";
    operators_ += text;
  }

  void use_rise(float rise) {
    if (std::exchange(rise_, rise) == rise) return;
    write_operator(decimals_text({rise * units_per_millimeter_ / kGlyphUnitsPerEm * font_size_}, 2) + " Ts ");
  }

 private:
  void use_font(const Font* font) {
    font_ = font;
    font_number_ = std::ranges::find(fonts_, font, &FontUse::font) - fonts_.begin();
    if (font_number_ == fonts_.size()) fonts_.push_back({font});
    write_operator("/F" + std::to_string(font_number_) + " " + decimals_text({font_size_}, 3) + " Tf ");
  }

  double units_per_millimeter_, font_size_;
  std::vector<FontUse>& fonts_;
  std::string& operators_;
  const Font* font_ = nullptr;
  std::size_t font_number_ = 0;
  long pen_ = 0;
  float rise_ = 0;
  bool in_array_ = false;
};

}  // namespace

int declared_width(const Font& font, std::uint32_t glyph) {
  return static_cast<int>(std::lround(std::clamp(font.advance(glyph), 0.0, 16.0) * kGlyphUnitsPerEm));
}

void write_text_object(const TextLine& line, const Affine& user_from_ems, std::vector<FontUse>& fonts,
                       std::string& operators) {
  const double size = length(user_from_ems * Vec2{1, 0});
  operators += "BT " + matrix_text(user_from_ems * Affine::scaling(1 / size, 1 / size)) + " Tm ";
  GlyphWriter writer(line, size, fonts, operators);
  for (auto first = line.glyphs.begin(); first != line.glyphs.end();) {
    const auto end = std::find_if(first, line.glyphs.end(), [&](const Glyph& glyph) {
      return is_space(line, glyph) != is_space(line, *first);
    });
    const Word word(first, end);
    const bool spelled_out = !reads_back(line, word);
    if (spelled_out)
      writer.write_operator("/Span<</ActualText<FEFF" + hexadecimal(utf16_bytes(text_of(line, word))) +
                            ">>>BDC ");
    for (const Glyph& glyph : word) writer.write(glyph);
    if (spelled_out) writer.write_operator("EMC ");
    first = end;
  }
  writer.use_rise(0);
  writer.write_operator("ET\n");
}

}  // namespace stereoatlas
