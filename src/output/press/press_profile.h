#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>

#include "drawing/color.h"
#include "output/document_options.h"

namespace stereoatlas {

// Cyan, magenta, yellow and black, in percent.
using InkRecipe = std::array<std::uint8_t, 4>;

inline int total_ink(const InkRecipe& recipe) { return recipe[0] + recipe[1] + recipe[2] + recipe[3]; }
inline std::uint8_t percent_of_byte(int byte) { return static_cast<std::uint8_t>((byte * 100 + 127) / 255); }
inline std::uint8_t byte_of_percent(int percent) {
  return static_cast<std::uint8_t>((percent * 255 + 50) / 100);
}

// A print shop's ICC profile. It is the only code that knows Little CMS. Any number of threads may use it at
// once.
class PressProfile {
 public:
  // Throws an Error if the file is missing or damaged, or is not that of a CMYK press.
  explicit PressProfile(const PdfxOptions& options);

  const std::string& bytes() const { return bytes_; }
  const std::string& description() const { return description_; }

  // Under the limit on total ink.
  InkRecipe recipe_for(const Color& color) const;
  // The recipe of at most `most` percent in all that looks most like this one. Black ink takes the place of
  // equal parts of the others. `most` is at least 100.
  InkRecipe with_less_ink(const InkRecipe& recipe, int most) const;
  // The tint of black ink alone that is as light as the color, if solid black counts as black.
  InkRecipe gray_for(const Color& color) const;

 private:
  using Handle = std::unique_ptr<void, void (*)(void*)>;

  std::string bytes_, description_;
  int ink_limit_;
  Handle inks_from_rgb_, lab_from_inks_;
  std::array<double, 101> black_lightness_{};  // of each tint, from 1 for the paper to 0
};

}  // namespace stereoatlas
