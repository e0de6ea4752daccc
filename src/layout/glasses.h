#pragma once

#include "core/enum_table.h"
#include "core/text/language.h"
#include "drawing/color.h"

namespace stereoatlas {

// By the left lens, then the right.
enum class Glasses { red_cyan, red_blue, red_green, green_magenta, amber_blue };

// The colors of the two eyes' pictures.
struct Inks {
  Color left, right;
};

// On white an eye sees the ink that its lens blocks; on black, the light that it passes.
struct GlassesRow {
  Glasses value;
  std::string_view name, left_lens, right_lens;
  Inks on_white, on_black;
};

inline constexpr Color kRed = rgb(0xFF0000), kGreen = rgb(0x00FF00), kBlue = rgb(0x0000FF);
inline constexpr Color kCyan = rgb(0x00FFFF), kMagenta = rgb(0xFF00FF), kYellow = rgb(0xFFFF00),
                       kLightBlue = rgb(0x00A0FF);

inline constexpr auto kGlasses = std::to_array<GlassesRow>({
    {Glasses::red_cyan, "red-cyan", phrase("red"), phrase("cyan"), {kCyan, kRed}, {kRed, kCyan}},
    {Glasses::red_blue, "red-blue", phrase("red"), phrase("blue"), {kLightBlue, kRed}, {kRed, kBlue}},
    {Glasses::red_green, "red-green", phrase("red"), phrase("green"), {kGreen, kRed}, {kRed, kGreen}},
    {Glasses::green_magenta,
     "green-magenta",
     phrase("green"),
     phrase("magenta"),
     {kMagenta, kGreen},
     {kGreen, kMagenta}},
    {Glasses::amber_blue, "amber-blue", phrase("amber"), phrase("blue"), {kBlue, kYellow}, {kYellow, kBlue}},
});
constexpr const auto& table_of(Glasses /*any*/) { return kGlasses; }

}  // namespace stereoatlas
