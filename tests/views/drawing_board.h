#pragma once

#include "import/builtin_catalogs.h"
#include "plate/draw_picture.h"
#include "views/plate_keys.h"
#include "yaml/parse.h"

// What the plate tests draw with.
namespace stereoatlas::test {

inline const StarTable& builtin_stars() {
  static const StarTable kStars = read_builtin_stars();
  return kStars;
}

inline Medium medium_of(Size frame, std::optional<DepthBudget> budget = {}) {
  static const FontSet kFonts;
  Medium medium{.fonts = &kFonts,
                .frame = Window::rectangle(Rect::around({}, frame)),
                .palette = make_palette(ThemeName::paper)};
  if (budget) medium.stereo = ComfortLimits{*budget};
  return medium;
}

inline PlateScene scene_for(const PlateOptions& options, const StarTable& stars = builtin_stars()) {
  static const Constellations kConstellations = read_builtin_constellations();
  return prepare_plate(options, stars, builtin_stars(), kConstellations);
}

inline PlateOptions plate_of(const std::string& keys) {
  PlateOptions plate = plain_plate();
  JobFiles files;
  Keys all(files);
  declare_plate(all, plate);
  all.read(parse_yaml("{" + keys + "}", "job.yaml"), "plate");
  return plate;
}

inline Located<std::string> written(std::string text) { return {std::move(text), {}}; }

// The marks of one kind, from inside any groups too.
template <class Kind>
std::vector<Kind> marks_in(const Drawing& drawing) {
  std::vector<Kind> found;
  for (const Mark& mark : drawing.marks) {
    if (const auto* own = std::get_if<Kind>(&mark)) found.push_back(*own);
    if (const auto* group = std::get_if<Group>(&mark)) {
      for (const Kind& inner : marks_in<Kind>(*group->drawing)) found.push_back(inner);
    }
  }
  return found;
}

}  // namespace stereoatlas::test
