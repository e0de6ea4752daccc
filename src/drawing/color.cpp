#include "drawing/color.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

using Inks = std::array<std::uint8_t, 4>;

// The values are those of CSS, which is where users will have met the names.
constexpr std::pair<std::string_view, std::uint32_t> kNamedColors[] = {
    {"aqua", 0x00FFFF},         {"beige", 0xF5F5DC},     {"black", 0x000000},     {"blue", 0x0000FF},
    {"brown", 0xA52A2A},        {"chocolate", 0xD2691E}, {"coral", 0xFF7F50},     {"crimson", 0xDC143C},
    {"cyan", 0x00FFFF},         {"darkblue", 0x00008B},  {"darkgray", 0xA9A9A9},  {"darkgreen", 0x006400},
    {"darkorange", 0xFF8C00},   {"darkred", 0x8B0000},   {"dimgray", 0x696969},   {"firebrick", 0xB22222},
    {"forestgreen", 0x228B22},  {"fuchsia", 0xFF00FF},   {"gold", 0xFFD700},      {"goldenrod", 0xDAA520},
    {"gray", 0x808080},         {"green", 0x008000},     {"indigo", 0x4B0082},    {"ivory", 0xFFFFF0},
    {"khaki", 0xF0E68C},        {"lavender", 0xE6E6FA},  {"lightblue", 0xADD8E6}, {"lightgray", 0xD3D3D3},
    {"lightgreen", 0x90EE90},   {"lime", 0x00FF00},      {"magenta", 0xFF00FF},   {"maroon", 0x800000},
    {"midnightblue", 0x191970}, {"navy", 0x000080},      {"olive", 0x808000},     {"orange", 0xFFA500},
    {"orangered", 0xFF4500},    {"pink", 0xFFC0CB},      {"purple", 0x800080},    {"red", 0xFF0000},
    {"royalblue", 0x4169E1},    {"salmon", 0xFA8072},    {"seagreen", 0x2E8B57},  {"silver", 0xC0C0C0},
    {"skyblue", 0x87CEEB},      {"slategray", 0x708090}, {"steelblue", 0x4682B4}, {"tan", 0xD2B48C},
    {"teal", 0x008080},         {"tomato", 0xFF6347},    {"turquoise", 0x40E0D0}, {"violet", 0xEE82EE},
    {"white", 0xFFFFFF},        {"yellow", 0xFFFF00}};

std::uint8_t nearest_byte(double value) { return static_cast<std::uint8_t>(std::lround(value)); }

std::optional<Inks> inks_of(const Color& color) { return color == kWhite ? Inks{} : color.cmyk; }

Color from_inks(const Inks& inks) {
  const auto light = [&](int ink) { return nearest_byte(255 * (1 - ink / 100.0) * (1 - inks[3] / 100.0)); };
  return {light(inks[0]), light(inks[1]), light(inks[2]), inks};
}

std::optional<Color> from_hex(std::string_view digits) {
  std::string six;
  for (const char digit : digits) six.append(digits.size() == 3 ? 2 : 1, digit);
  std::uint32_t value = 0;
  const char* end = six.data() + six.size();
  if (six.size() != 6 || std::from_chars(six.data(), end, value, 16).ptr != end) return std::nullopt;
  return rgb(value);
}

// The numbers of "name(1, 2, 50%)", each from 0 to `full`.
template <std::size_t count>
std::optional<std::array<std::uint8_t, count>> components(std::string_view call, double full) {
  const std::size_t open = call.find('(');
  if (open == std::string_view::npos || !call.ends_with(')')) return std::nullopt;
  const std::vector<std::string_view> parts = split(call.substr(open + 1, call.size() - open - 2), ',');
  if (parts.size() != count) return std::nullopt;
  std::array<std::uint8_t, count> values{};
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view part = trim(parts[i]);
    double value = -1;
    const char* end = part.data() + part.size();
    const std::string_view rest(std::from_chars(part.data(), end, value).ptr, end);
    if (rest == "%") value = value * full / 100;
    if (!(value >= 0 && value <= full) || (!rest.empty() && rest != "%")) return std::nullopt;
    values[i] = nearest_byte(value);
  }
  return values;
}

// "Light grey" and "light_gray" are both "lightgray".
std::string plain_color_name(std::string name) {
  std::erase_if(name, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  if (name.ends_with("grey")) name[name.size() - 2] = 'a';
  return name;
}

}  // namespace

Color mix(const Color& from, const Color& to, double share) {
  if (!(share > 0)) return from;
  if (share >= 1) return to;
  const auto between = [&](int a, int b) { return nearest_byte(a + (b - a) * share); };
  Color mixed{between(from.r, to.r), between(from.g, to.g), between(from.b, to.b)};
  if (const auto a = inks_of(from), b = inks_of(to); a && b && (from.cmyk || to.cmyk)) {
    mixed.cmyk.emplace();
    std::ranges::transform(*a, *b, mixed.cmyk->begin(), between);
  }
  return mixed;
}

// CIE L*, from the luminance of sRGB.
double lightness(const Color& color) {
  const auto linear = [](int byte) {
    const double value = byte / 255.0;
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
  };
  const double luminance = 0.2126 * linear(color.r) + 0.7152 * linear(color.g) + 0.0722 * linear(color.b);
  return luminance > 216.0 / 24389 ? 1.16 * std::cbrt(luminance) - 0.16 : luminance * 243.89 / 27;
}

Color parse_color(std::string_view text, const Location& location) {
  const std::string lower = to_lower(trim(text));
  const auto mistake = [&](std::string remedy) {
    return Error(location, fmt::format("'{}' is not a color", text), std::move(remedy));
  };
  if (lower.starts_with('#')) {
    if (const auto color = from_hex(lower.substr(1))) return *color;
    throw mistake(R"(Write three or six hexadecimal digits, such as "#f80" or "#ff8800".)");
  }
  if (lower.starts_with("rgb(")) {
    if (const auto light = components<3>(lower, 255)) return {(*light)[0], (*light)[1], (*light)[2]};
    throw mistake("Write three numbers from 0 to 255, such as rgb(255, 136, 0).");
  }
  if (lower.starts_with("cmyk(")) {
    if (const auto inks = components<4>(lower, 100)) return from_inks(*inks);
    throw mistake("Write four percentages from 0 to 100, such as cmyk(0, 50, 100, 0).");
  }
  const std::string wanted = plain_color_name(lower);
  std::vector<std::string> names;
  for (const auto& [name, hex] : kNamedColors) {
    if (name == wanted) return rgb(hex);
    names.emplace_back(name);
  }
  if (const auto nearest = nearest_name(wanted, names))
    throw mistake(fmt::format("Did you mean '{}'?", *nearest));
  throw mistake(
      R"(Write a name such as navy, "#ff8800" in quotes, rgb(255, 136, 0) or cmyk(0, 50, 100, 0).)");
}

}  // namespace stereoatlas
