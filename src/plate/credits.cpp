#include <algorithm>

#include "core/lists.h"
#include "core/text/language.h"
#include "plate/plate_scene.h"
#include "plate/view/camera_view.h"
#include "scene/figure_choice.h"
#include "sky/deep_sky/deep_sky.h"

namespace stereoatlas {

std::vector<std::string> credits_of(const PlateOptions& options, const StarTable& stars) {
  std::vector<std::string> credits = stars.credits();
  const auto add = [&](const std::string& credit) { add_if_absent(credits, credit); };
  std::vector<Guide> guides = options.guides.value_or(std::vector<Guide>());
  if (!options.guides && options.view->conventions().has_figures) {
    guides.push_back({.kind = GuideKind::figures});
    if (!options.view->observer())
      guides.insert(guides.end(), {{.kind = GuideKind::deep_sky}, {.kind = GuideKind::milky_way}});
  }
  if (const auto* camera = options.view_as<CameraView>();
      !options.guides && camera != nullptr && camera->options.from_side)
    guides.push_back({.kind = GuideKind::figures});
  for (const Guide& guide : guides) {
    switch (guide.kind) {
      case GuideKind::figures:
      case GuideKind::asterisms:
        if (const std::string_view credit = figure_credit(guide); !credit.empty()) add(std::string(credit));
        break;
      case GuideKind::boundaries:
      case GuideKind::tint:
        add(std::string(phrase("Boundaries: IAU, via Stellarium (GPL-2+)")));
        break;
      case GuideKind::milky_way:
        add(std::string(phrase("Milky Way: J. R. Vieira, via d3-celestial, © Olaf Frohn (BSD-3-Clause)")));
        break;
      case GuideKind::deep_sky:
        std::ranges::for_each(deep_sky_objects().credits(), add);
        break;
      default:
        break;
    }
  }
  for (std::string& credit : credits) credit = options.language.translated(credit);
  return credits;
}

}  // namespace stereoatlas
