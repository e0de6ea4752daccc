#pragma once

#include <algorithm>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "plate/medium.h"
#include "plate/plate_scene.h"
#include "sky/deep_sky/object_type.h"

namespace stereoatlas {

// The Sun, the Moon or a planet, which is drawn in place of the dot.
struct Disc {
  enum class Kind : std::uint8_t { none, sun, moon, planet, ringed };
  Kind kind = Kind::none;
  float lit = 1;         // the share of the Moon
  float toward_sun = 0;  // in radians on paper
};

struct Symbol {
  Millimeters diameter;
  Color color;
  StarMark mark = StarMark::none;
  std::optional<ObjectType> object;  // its outline is one of the view's traces, and it has no dot
  bool is_multiple = false;          // it stands for a whole system
  bool is_hidden = false;            // behind the symbol of its system
  bool is_double = false;            // by the catalog, and barred as a multiple star is
  bool has_rim = false;              // in a darker shade, which keeps a pale disc crisp

  bool is_styled = false;  // by a rule of the job's
  Disc disc{};

  bool has_bar() const { return is_multiple || is_double; }
  // Of the ring around a variable star.
  Millimeters ring_reach() const { return diameter / 2 + std::clamp(diameter * 0.2, 0.26_mm, 0.42_mm); }

  // Of the bar through a multiple star, from the center.
  Millimeters bar_reach() const { return diameter / 2 + std::clamp(diameter * 0.35, 0.2_mm, 0.55_mm); }
  // How far it extends from the star's center, with its mark.
  Millimeters reach() const {
    const Millimeters own = has_bar() ? bar_reach() : diameter / 2;
    if (mark == StarMark::variable) return std::max(own, ring_reach());
    const bool surrounds = mark != StarMark::none && mark != StarMark::hollow;
    return surrounds ? diameter * 0.72 + std::clamp(diameter * 0.6, 0.25_mm, 0.65_mm) : own;
  }
};

struct KeyEntry {
  std::string text;
  Symbol symbol;
};

// One part of a plate's key, such as the magnitudes with their true sizes.
struct KeySection {
  std::string heading;
  std::vector<KeyEntry> entries;
};

struct Symbols {
  std::vector<Symbol> of_star;  // for each star of the scene; only those shown are set
  KeySection sizes, colors, marks, objects;
  std::map<StarIndex, StarIndex> primaries;  // of the hidden companions

  // The star whose symbol stands for this one.
  StarIndex primary_of(StarIndex star) const { return of_star[star].is_hidden ? primaries.at(star) : star; }
};

// `area` is that of the windows that show the stars, in square millimeters: crowded stars are drawn smaller.
Symbols make_symbols(const PlateScene& plate, std::span<const StarIndex> shown, const Medium& medium,
                     double area);

// Adds to the key the marks that were given after make_symbols().
void complete_key(Symbols& symbols, const Medium& medium);

// What stars are sized, thinned and named by when the job does not say: apparent magnitude on the sky, and
// absolute magnitude in space.
std::span<const double> usual_magnitudes(const PlateScene& plate);

}  // namespace stereoatlas
