#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/enum_table.h"
#include "core/text/language.h"
#include "core/text/quantity_text.h"
#include "filter/selection.h"
#include "plate/labels/label_options.h"
#include "plate/link_options.h"
#include "plate/style/style_options.h"
#include "plate/view/view_kind.h"
#include "projection/warp_options.h"
#include "scene/guide.h"
#include "scene/naming.h"
#include "scene/route_options.h"
#include "stereo/stereo_options.h"

namespace stereoatlas {

// Where the plane of rings, grid and stalks lies: through the center, or under the lowest star.
enum class ReferencePlane { center, below };
inline constexpr auto kReferencePlanes = std::to_array<Named<ReferencePlane>>(
    {{ReferencePlane::center, "center"}, {ReferencePlane::below, "below"}});
constexpr const auto& table_of(ReferencePlane /*any*/) { return kReferencePlanes; }

// What a plate shows and how, whatever it is printed for.
struct PlateOptions {
  SelectionOptions stars;
  Frame frame = Frame::equatorial;
  std::optional<double> epoch;
  DistanceUnit unit;
  LinkOptions links;
  std::vector<RouteOptions> routes;
  std::vector<RegionOptions> regions;
  std::shared_ptr<const ViewKind> view = usual_view();
  StereoOptions stereo;
  std::vector<WarpOptions> warps;
  Naming naming = Naming::familiar;
  LabelOptions labels;
  std::optional<std::vector<Guide>> guides;  // else those that suit the plate
  ReferencePlane plane = ReferencePlane::center;
  StyleOptions style;
  Location location;
  Language language;  // the job's

  // Null for a view of another kind.
  template <class Kind>
  const Kind* view_as() const {
    return dynamic_cast<const Kind*>(view.get());
  }
};

}  // namespace stereoatlas
