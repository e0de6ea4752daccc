#include "plate/view/sky_view.h"

#include <algorithm>

#include "plate/plate_scene.h"
#include "plate/view/sky_target.h"
#include "plate/view/sky_viewpoint.h"
#include "table/names/constellation_names.h"

namespace stereoatlas {
namespace {

// A center or a range that the job gives is kept.
SkyOptions with_center(SkyOptions options, SkyCenter center) {
  if (!options.center && !options.lon && !options.lat) options.center = std::move(center);
  return options;
}

}  // namespace

const ViewConventions& SkyView::conventions() const {
  static constexpr ViewConventions kConventions{.magnitude = "mag",
                                                .dots = {8, 0.6, 2.6, 0.3, 4.6},
                                                .ranks_type = true,
                                                .lists_brightest_first = true,
                                                .has_depth_ladder = true,
                                                .has_edge = true,
                                                .has_figures = true};
  return kConventions;
}

std::vector<Place> SkyView::places() const {
  std::vector<Place> named;
  if (options.observer) named.push_back(*options.observer);
  if (options.center && !options.center->name.empty())
    named.push_back({.star = options.center->name, .location = options.center->location});
  return named;
}

std::string SkyView::title(const PlateOptions& plate) const {
  const std::string center = options.center ? options.center->name : "";
  const Language& language = plate.language;
  if (center == "north") return language.say("The northern sky");
  if (center == "south") return language.say("The southern sky");
  if (center.empty() || center == "both") return language.say("The sky");
  for (const NameOf kind : {NameOf::constellation, NameOf::star, NameOf::asterism}) {
    if (std::string name = language.name(kind, language.english_name(kind, center)); name != center)
      return name;
  }
  const auto whole = std::ranges::find_if(constellation_names(), [&](const ConstellationName& one) {
    return same_letters(one.abbreviation, center);
  });
  return whole != constellation_names().end() ? language.name(NameOf::constellation, whole->name) : center;
}

void SkyView::turn_to_star(PlateOptions& plate, const Place& star, SpacePoint observer) const {
  if (options.observer) return;
  SkyOptions turned = with_center(options, {star.star, lon_lat_of(star.point - observer), star.location});
  if (star.star.empty() && !turned.radius) turned.radius = {degrees(10), star.location};
  plate.view = std::make_shared<const SkyView>(std::move(turned));
}

void SkyView::turn_to_constellation(PlateOptions& plate, const Located<std::string>& name) const {
  plate.view = std::make_shared<const SkyView>(with_center(options, {name.value, {}, name.location}));
}

std::shared_ptr<Viewpoint> SkyView::resolve(PlateScene& plate) const {
  return std::make_shared<SkyViewpoint>(options, target_for(options, plate), plate);
}

}  // namespace stereoatlas
