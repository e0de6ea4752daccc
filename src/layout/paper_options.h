#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/enum_table.h"
#include "core/error.h"
#include "core/geometry/paper.h"

namespace stereoatlas {

enum class Orientation { portrait, landscape };
inline constexpr auto kOrientations = std::to_array<Named<Orientation>>(
    {{Orientation::portrait, "portrait"}, {Orientation::landscape, "landscape"}});
constexpr const auto& table_of(Orientation /*any*/) { return kOrientations; }

// The smaller sheets from which each page is pasted together.
struct PosterOptions {
  Size size{210, 297};
  Millimeters margin{8};  // that the printer cannot reach
  Millimeters overlap{10};
  Location location;
};

enum class SpineTitle { down, up };

inline constexpr auto kSpineTitles =
    std::to_array<Named<SpineTitle>>({{SpineTitle::down, "down"}, {SpineTitle::up, "up"}});
constexpr const auto& table_of(SpineTitle /*any*/) { return kSpineTitles; }

// A book that a shop binds in a cover. It has `spine`, or `thickness`, or `weight` and `bulk`.
struct BindingOptions {
  std::optional<Millimeters> thickness;  // of one leaf
  std::optional<double> weight, bulk;    // in g/m² and cm³/g
  Millimeters allowance;                 // for the glue and the cover itself
  std::optional<Millimeters> spine;
  int multiple = 4;  // of pages
  std::optional<Millimeters> cover_bleed;
  SpineTitle spine_title = SpineTitle::down;
  // Folds wander, so shops keep the spine's words away from them. These figures are those of Amazon's KDP.
  Millimeters spine_margin{1.6};
  int spine_min_pages = 79;
  bool gutter_bleed = true;

  int padded(int pages) const { return (pages + multiple - 1) / multiple * multiple; }
  Millimeters spine_width(int pages) const;
};

// A dark ground runs this far past the page, for any bleed.
inline constexpr Millimeters kMostBleed = 10_mm;

// A job's `paper` key.
struct PaperOptions {
  Size size{210, 297};
  std::optional<Orientation> orientation;  // else as the size is given
  Millimeters margin{12};
  std::optional<Millimeters> inner_margin, outer_margin;  // at the binding and opposite it
  Millimeters bleed;
  bool crop_marks = false;
  bool booklet = false;
  std::optional<PosterOptions> poster;
  std::optional<BindingOptions> binding;
  Location location;
};

class Keys;
void declare(Keys& keys, PaperOptions& o);

// Such as "a4" or "letter", upright. Throws an Error that offers the nearest name.
Size paper_named(std::string_view name, const Location& location);
std::vector<std::string> paper_names();

// `orientation` is a plate's own, if it has one.
Size sheet_size(const PaperOptions& paper, std::optional<Orientation> orientation = {});
// The part of a page inside its margins. Throws an Error if they leave none.
Rect printable_area(const PaperOptions& paper, Size sheet, int page = 1);
// Whether the page lies to the left of a binding. Pages count from 1.
bool is_left_hand(const PaperOptions& paper, int page);

}  // namespace stereoatlas
