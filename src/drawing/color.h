#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/error.h"

namespace stereoatlas {

// An sRGB color. An ink given as CMYK keeps its recipe for the PDF, and r, g, b approximate it for the
// screen.
struct Color {
  std::uint8_t r = 0, g = 0, b = 0;
  std::optional<std::array<std::uint8_t, 4>> cmyk{};  // percent

  friend constexpr bool operator==(const Color&, const Color&) = default;
};

constexpr Color rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
          static_cast<std::uint8_t>(hex)};
}
inline constexpr Color kBlack = rgb(0x000000);
inline constexpr Color kWhite = rgb(0xFFFFFF);

// `from` at 0 and `to` at 1. A tint of a CMYK ink (its mix with white) stays CMYK.
Color mix(const Color& from, const Color& to, double share);
// Perceived lightness, from 0 for black to 1 for white.
double lightness(const Color& color);
// A common name, "#f80", "#ff8800", "rgb(255, 136, 0)" or "cmyk(0, 50, 100, 0)".
Color parse_color(std::string_view text, const Location& location);

}  // namespace stereoatlas
