#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/geometry/paper.h"

struct hb_font_t;

namespace stereoatlas {

// One step along a glyph's outline. A move or line uses the first point; a curve is a cubic Bézier.
struct OutlineStep {
  enum class Kind { move, line, curve } kind = Kind::move;
  std::array<Vec2, 3> points{};

  int point_count() const { return kind == Kind::curve ? 3 : 1; }
  // Of a file format's three operators, the one for this step.
  template <class Operator>
  Operator choose(Operator move, Operator line, Operator curve) const {
    return kind == Kind::move ? move : kind == Kind::line ? line : curve;
  }
};
// Each contour starts with a move and ends where it started. It is filled by the nonzero rule.
using Outline = std::vector<OutlineStep>;

// One TrueType or OpenType file, mapped and not read, so that opening it costs next to nothing.
// Lengths are in ems. Any thread may use it.
class Font {
 public:
  struct Metrics {
    double ascent = 0, descent = 0, cap_height = 0;
    Angle slant;  // counter-clockwise from upright
  };

  // Throws an Error at the path's location unless the file is a font with outlines that may be embedded.
  explicit Font(const Located<std::string>& path);

  bool has(char32_t character) const;
  // How far the glyph's ink reaches above the baseline, and where it ends below, in the font's units.
  std::pair<int, int> ink_top_and_bottom(std::uint32_t glyph) const;
  double advance(std::uint32_t glyph) const;
  Outline outline(std::uint32_t glyph) const;
  // The lowest character that the font draws with this glyph, or 0 if only shaping leads to it.
  char32_t character_of(std::uint32_t glyph) const;

  std::string postscript_name() const;
  Metrics metrics() const;
  // A hash of the file's content.
  std::uint64_t fingerprint() const;

  hb_font_t* harfbuzz() const { return font_.get(); }
  double ems_per_unit() const { return ems_per_unit_; }

 private:
  void find_characters() const;

  std::unique_ptr<hb_font_t, void (*)(hb_font_t*)> font_;
  double ems_per_unit_;
  mutable std::once_flag characters_known_, fingerprint_known_;
  mutable std::atomic<bool> has_characters_ = false;  // quicker to ask than the flag
  mutable std::vector<char32_t> characters_;
  // Measuring an outline is slow, so each is measured once. 0 until then.
  mutable std::vector<std::atomic<std::uint64_t>> inks_;
  mutable std::vector<std::atomic<std::int32_t>> advances_;  // the same
  mutable std::uint64_t fingerprint_ = 0;
};

}  // namespace stereoatlas
