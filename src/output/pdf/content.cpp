#include "output/pdf/content.h"

#include <numeric>
#include <span>

#include "drawing/font_file.h"
#include "output/pdf/text.h"
#include "output/syntax.h"

namespace stereoatlas {
namespace {

// Viewers add up the moves in single precision. This many keep the drift under 0.003 mm on an A4 page.
constexpr int kMovesBetweenResets = 256;

// A radix sort, since comparing random places stalls the processor. The order only serves compression, so
// the high bits may be ignored.
template <class Segment>
void sort_rightward(std::vector<Segment>& segments) {
  constexpr std::size_t kFewestWorthSorting = 24;
  if (segments.size() < kFewestWorthSorting) return;
  std::vector<Segment> sorted(segments.size());
  for (const int shift : {0, 8}) {
    const auto digit = [&](const Segment& segment) { return segment.from.x >> shift & 255; };
    std::array<std::size_t, 256> starts{};
    for (const Segment& segment : segments) ++starts[digit(segment)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::size_t{0});
    for (const Segment& segment : segments) sorted[starts[digit(segment)]++] = segment;
    segments.swap(sorted);
  }
}

// Of each of a color's levels out of 255, with a space after it.
const std::array<ShortText, 256>& level_texts() {
  static const auto kTexts = [] {
    std::array<ShortText, 256> texts;
    for (int i = 0; i < 256; ++i) texts.at(i) = ShortText(decimals_text({i / 255.0}, 3) + " ");
    return texts;
  }();
  return kTexts;
}

}  // namespace

PdfContent::PdfContent(PdfStream stream, std::string_view opening, bool keep_inks)
    : stream_(std::move(stream)), keep_inks_(keep_inks) {
  operators_.write(opening, "1 J 1 j [] 0 d\n");
}

void PdfContent::segment(GridPoint from, GridPoint to, const Nib& nib) {
  if (nib != waiting_nib_) {
    write_segments();
    waiting_nib_ = nib;
  }
  waiting_.push_back({from, to});
}

void PdfContent::write_segments() {
  // Opaque marks of one color look the same in any order.
  sort_rightward(waiting_);
  bool nib_is_set = false;
  for (const auto& [from, to] : waiting_) {
    if (moves_ == kMovesBetweenResets) reset_origin();
    if (moves_ == 0) {
      operators_.write("q\n");
      dashes_before_moves_ = dashes_;
    }
    if (from != origin_) operators_.write("1 0 0 1 ", from - origin_, " cm ");
    // After the move, a star's ring and disc make one phrase that the compressor can find again.
    if (moves_++ == 0 || !nib_is_set) {
      use_nib(waiting_nib_);
      nib_is_set = true;
    }
    // Viewers disagree on a line of no length, and snap a level one to their pixels. So a dot is a tiny
    // slope.
    if (from == to) {
      operators_.write("0 0 m .1 .1 l S\n");
    } else {
      operators_.write("0 0 m ", to - from, " l S\n");
    }
    origin_ = from;
  }
  waiting_.clear();
}

void PdfContent::settle() {
  write_segments();
  reset_origin();
}

void PdfContent::reset_origin() {
  if (moves_ == 0) return;
  operators_.write("Q\n");
  origin_ = {};
  moves_ = 0;
  dashes_ = dashes_before_moves_;
  forget_state();
}

void PdfContent::forget_state() {
  stroke_color_ = fill_color_ = std::nullopt;
  width_ = -1;
}

void PdfContent::write_color(const Color& color, bool for_stroke) {
  const auto& levels = level_texts();
  if (color.cmyk && keep_inks_) {
    used_inks_ = true;
    for (const int percent : *color.cmyk) operators_.write(Decimal<2>{percent / 100.0}, " ");
    operators_.write(for_stroke ? "K " : "k ");
  } else if (color.r == color.g && color.g == color.b) {
    // A press prints gray with black ink alone, which keeps small type sharp.
    operators_.write(levels[color.r], for_stroke ? "G " : "g ");
  } else {
    operators_.write(levels[color.r], levels[color.g], levels[color.b], for_stroke ? "RG " : "rg ");
  }
}

void PdfContent::use_stroke_color(const Color& color) {
  if (std::exchange(stroke_color_, color) != color) write_color(color, true);
}

void PdfContent::use_fill_color(const Color& color) {
  if (std::exchange(fill_color_, color) != color) write_color(color, false);
}

void PdfContent::use_nib(const Nib& nib) {
  if (const std::pair dashes{nib.dash, nib.gap}; std::exchange(dashes_, dashes) != dashes) {
    operators_.write("[", nib.gap > 0 ? decimals_text({nib.dash, nib.gap}, 1) : "", "] 0 d ");
  }
  if (std::exchange(width_, nib.width) != nib.width) operators_.write(Decimal<1>{nib.width}, " w ");
  use_stroke_color(nib.color);
}

void PdfContent::trace(const GridContours& contours) {
  for (const GridContour& contour : contours) {
    operators_.write(contour.points.front() - origin_, " m ");
    for (const GridPoint point : std::span(contour.points).subspan(1))
      operators_.write(point - origin_, " l ");
    if (contour.closed) operators_.write("h ");
  }
}

void PdfContent::path(const GridContours& contours, const std::optional<Color>& fill,
                      const std::optional<Nib>& nib) {
  write_segments();
  if (fill) use_fill_color(*fill);
  if (nib) use_nib(*nib);
  trace(contours);
  operators_.write(!fill ? "S\n" : nib ? "B*\n" : "f*\n");
}

void PdfContent::text(const Text& text, const Affine& grid_from_ems, double halo) {
  write_segments();
  const Affine origin_from_ems = Affine::translation({-1.0 * origin_.x, -1.0 * origin_.y}) * grid_from_ems;
  if (halo > 0) {
    use_stroke_color(text.halo->color);
    write_halo(*text.line, origin_from_ems, halo);
  }
  use_fill_color(text.color);
  write_text_object(*text.line, origin_from_ems, stream_.fonts, operators_);
}

void PdfContent::write_halo(const TextLine& line, const Affine& origin_from_ems, double reach) {
  // Coarse steps let labels of nearly one size share their rims.
  constexpr int kReachStep = 10;
  const int rounded_reach =
      kReachStep * static_cast<int>(std::ceil(reach * kGlyphUnitsPerEm / kReachStep - 1e-6));
  const double scale = kGlyphUnitsPerEm / line.size.value;
  operators_.write("q ", origin_from_ems * Affine::scaling(1 / kGlyphUnitsPerEm, 1 / kGlyphUnitsPerEm),
                   " cm\n");
  GridPoint pen;
  for (const Glyph& glyph : line.glyphs) {
    if (glyph.font->character_of(glyph.id) == U' ') continue;
    const auto [entry, is_new] =
        rim_numbers_.try_emplace({glyph.font, glyph.id, rounded_reach}, rim_numbers_.size());
    if (is_new) stream_.rims.push_back({glyph.font, glyph.id, rounded_reach});
    const GridPoint place{static_cast<int>(nearest_whole(glyph.x * scale)),
                          static_cast<int>(nearest_whole(glyph.y * scale))};
    if (place != pen) operators_.write("1 0 0 1 ", place - pen, " cm");
    operators_.write("/R", entry->second, " Do ");
    pen = place;
  }
  operators_.write("Q\n");
}

void PdfContent::place(PdfStream child, const Affine& grid_from_child, Blend blend) {
  save(grid_from_child, {});
  if (blend != Blend::normal) {
    stream_.blends = true;
    operators_.write(blend == Blend::multiply ? "/Multiply gs " : "/Screen gs ");
  }
  operators_.write("/X", stream_.children.size(), " Do ");
  stream_.children.push_back(std::move(child));
  restore();
}

void PdfContent::save(const Affine& outer_from_inner, const GridContours& clip) {
  settle();
  saved_dashes_.push_back(dashes_);
  operators_.write("q ");
  if (outer_from_inner != Affine{}) operators_.write(outer_from_inner, " cm ");
  if (clip.empty()) return;
  trace(clip);
  operators_.write("W* n\n");
}

void PdfContent::restore() {
  settle();
  operators_.write("Q\n");
  dashes_ = saved_dashes_.back();
  saved_dashes_.pop_back();
  forget_state();
}

PdfStream PdfContent::finish() {
  settle();
  stream_.seal(operators_.finish());
  return std::move(stream_);
}

}  // namespace stereoatlas
