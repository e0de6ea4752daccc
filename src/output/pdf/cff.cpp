#include "output/pdf/cff.h"

#include "output/pdf/text.h"

namespace stereoatlas {
namespace {

// Operators above 255 take two bytes.
enum DictKey {
  kFontBBox = 5,
  kCharset = 15,
  kCharStrings = 17,
  kPrivate = 18,
  kNominalWidth = 21,
  kRegistryOrderingSupplement = 0x0C1E,
  kCidCount = 0x0C22,
  kFontDicts = 0x0C24,
  kFontDictSelector = 0x0C25
};
constexpr char kRelativeLine = 5, kRelativeCurve = 8, kEndGlyph = 14, kRelativeMove = 21;
constexpr char kShortInteger = 28, kLongInteger = 29;
constexpr int kFirstOwnString = 391;

std::string big_endian(std::int64_t value, int bytes) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(value >> 8 * bytes);
  return text;
}

std::string cff_index(std::span<const std::string> items) {
  std::string offsets = big_endian(1, 4), data;
  for (const std::string& item : items) {
    data += item;
    offsets += big_endian(std::ssize(data) + 1, 4);
  }
  return big_endian(std::ssize(items), 2) + (items.empty() ? "" : '\4' + offsets + data);
}

// Operands have one length, so a dictionary's size is known before the offsets in it are.
std::string cff_entry(DictKey key, std::initializer_list<std::int64_t> operands) {
  std::string text;
  for (const std::int64_t operand : operands) text += kLongInteger + big_endian(operand, 4);
  return text + big_endian(key, key > 255 ? 2 : 1);
}

// Adobe-Identity-0. Some readers, such as veraPDF, look for it at a fixed place, so its numbers take their
// shortest form.
std::string character_collection() {
  const auto string_id = [](int id) { return big_endian((247 << 8) + id - 108, 2); };
  return string_id(kFirstOwnString) + string_id(kFirstOwnString + 1) + big_endian(139, 1) +
         cff_entry(kRegistryOrderingSupplement, {});
}

std::string charstring_number(double whole) {
  const auto value = static_cast<int>(whole);
  return std::abs(value) <= 107 ? big_endian(value + 139, 1) : kShortInteger + big_endian(value, 2);
}

std::string charstring(const Font& font, std::uint32_t glyph, Rect& bounds) {
  const auto in_units = [](double ems) {
    return std::round(std::clamp(ems, -16.0, 16.0) * kGlyphUnitsPerEm);
  };
  std::string text = charstring_number(declared_width(font, glyph));
  PaperPoint pen;
  for (const OutlineStep& step : font.outline(glyph)) {
    for (int i = 0; i < step.point_count(); ++i) {
      const PaperPoint point{in_units(step.points[i].x), in_units(step.points[i].y)};
      text += charstring_number(point.x - pen.x) + charstring_number(point.y - pen.y);
      bounds = bounds.united(pen = point);
    }
    text += step.choose(kRelativeMove, kRelativeLine, kRelativeCurve);
  }
  return text + kEndGlyph;
}

}  // namespace

CompactFont compact_font(const Font& font, const std::set<std::uint32_t>& glyphs, const std::string& name) {
  Rect bounds;
  std::vector<std::string> programs{charstring(font, 0, bounds)};
  std::string charset(1, '\0');  // format 0: the CID of each glyph after the first
  for (const std::uint32_t glyph : glyphs) {
    if (glyph == 0) continue;
    programs.push_back(charstring(font, glyph, bounds));
    charset += big_endian(glyph, 2);
  }
  const std::string selector(1 + programs.size(),
                             '\0');  // format 0: every glyph uses the first font dictionary
  const std::string charstrings = cff_index(programs);
  const std::string private_dict = cff_entry(kNominalWidth, {0});

  const auto head = [&](std::int64_t start) {
    const std::int64_t selector_at = start + std::ssize(charset);
    const std::int64_t charstrings_at = selector_at + std::ssize(selector);
    const std::string top_dict =
        character_collection() +
        cff_entry(kFontBBox, {std::lround(bounds.left), std::lround(bounds.bottom), std::lround(bounds.right),
                              std::lround(bounds.top)}) +
        cff_entry(kCidCount, {*glyphs.rbegin() + 1}) + cff_entry(kCharset, {start}) +
        cff_entry(kFontDictSelector, {selector_at}) + cff_entry(kCharStrings, {charstrings_at}) +
        cff_entry(kFontDicts, {charstrings_at + std::ssize(charstrings) + std::ssize(private_dict)});
    constexpr std::int64_t kHeader = 0x01000404;  // version 1.0, 4 bytes long, offsets of 4 bytes
    return big_endian(kHeader, 4) + cff_index({&name, 1}) + cff_index({&top_dict, 1}) +
           cff_index(std::array<std::string, 2>{"Adobe", "Identity"}) + cff_index({});
  };
  std::string bytes = head(std::ssize(head(0))) + charset + selector + charstrings;
  const std::string font_dict = cff_entry(kPrivate, {std::ssize(private_dict), std::ssize(bytes)});
  bytes += private_dict + cff_index({&font_dict, 1});
  return {bytes, bounds};
}

}  // namespace stereoatlas
