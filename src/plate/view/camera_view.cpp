#include "plate/view/camera_view.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lists.h"
#include "core/text/text.h"
#include "plate/plate_scene.h"
#include "plate/view/camera_framing.h"
#include "plate/view/outliers.h"
#include "plate/view/sky_view.h"
#include "projection/best_direction.h"
#include "projection/side_view.h"
#include "scene/figures.h"
#include "scene/space_guides.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kMostStarsWithStalks = 90;
// On a wider scene the Sun and the center of the Galaxy are one place.
constexpr Parsecs kSunIsLost{100000};
// Around each star of a series whose entry does not say how much to show.
constexpr int kUsualNeighbors = 40;

// In magnitudes. In space most stars are faint, and a familiar name counts for much.
double name_penalty_in_space(NameKind kind) {
  switch (kind) {
    case NameKind::proper:
      return 0;
    case NameKind::bayer:
      return 1.5;
    case NameKind::flamsteed:
      return 2.2;
    case NameKind::gliese:
      return 3.5;
    case NameKind::catalog_number:
      return 5;
    case NameKind::none:
      break;
  }
  return 8;
}

// The brightest stars, which are the ones that get names.
std::vector<SpacePoint> chief_points(const PlateScene& plate) {
  constexpr std::size_t kMostChiefStars = 56;
  const Scene& scene = plate.scene;
  const std::span<const double> magnitudes = scene.source.stars.absmag();
  std::vector<StarIndex> stars = all_rows(scene.rows.size());
  const auto faintness = [&](StarIndex star) {
    return std::pair(nan_last(magnitudes[scene.rows[star]]), star);
  };
  const std::size_t kept = std::min<std::size_t>(stars.size(), kMostChiefStars);
  std::ranges::partial_sort(stars, stars.begin() + static_cast<std::ptrdiff_t>(kept), {}, faintness);
  stars.resize(kept);
  return take(std::span<const SpacePoint>(scene.points), std::span(stars), kNowhere);
}

// A plate of clusters or nebulae does not have the Sun among them, and its rings would circle nothing.
void mark_sun(Scene& scene, const Language& language) {
  scene.scenery.curves.push_back({.points = {kOrigin, kOrigin + Vec3{1, 1, 1} * (scene.radius.value * 1e-3)},
                                  .role = Role::route,
                                  .width = 1.3_mm});
  scene.scenery.notes.push_back({.at = kOrigin,
                                 .text = language.name(NameOf::star, "Sun"),
                                 .role = NoteRole::place,
                                 .clearance = 0.7_mm});
}

class CameraViewpoint final : public Viewpoint {
 public:
  explicit CameraViewpoint(CameraOptions options) : options_(std::move(options)) {}

  void aim(const PlateScene& plate, double frame_shape) override {
    if (options_.from_side) return aim_from_side(options_, plate.scene.points);
    // Sectors are all seen from one side, to be laid together.
    if (!options_.chooses_direction() || plate.options->stars.sector || !plate.options->warps.empty()) return;
    options_.orbit =
        best_direction(plate.scene.points, chief_points(plate), plate.scene.center, options_, frame_shape);
    is_aimed_ = true;
  }

  std::optional<double> natural_aspect(const PlateScene& plate) const override {
    return options_.chooses_field() ? shape_of_scene(options_, plate) : std::nullopt;
  }

  std::vector<Guide> usual_guides(const PlateScene& plate) const override {
    const Scene& scene = plate.scene;
    if (options_.from_side) return {{.kind = GuideKind::sight_lines}, {.kind = GuideKind::figures}};
    const Orbit orbit = options_.orbit.value_or(Orbit{});
    const Vec3 to_eye = options_.from ? scene.source.locate(*options_.from) - scene.center
                                      : direction_of({orbit.azimuth, orbit.elevation}) *
                                            orbit.distance.value_or(scene.radius * 4).value;
    // From among the stars, the rings would pass so near the eye that they took all the depth.
    if (length(to_eye) < 1.3 * scene.radius.value) return {};
    std::vector<Guide> guides{{.kind = GuideKind::rings, .is_default = true}};
    // Rings out to a few stragglers would make the picture smaller than the stars alone do.
    if (const auto crowd = scene.crowd_radius(scene.radius / 1.5))
      guides.back().radius = std::max(*crowd, scene.radius / 3);
    if (is_aimed_ && !guides.back().radius) {
      // Nor may they be much wider than the stars, as they would around a long scene that is seen from its
      // end.
      const Vec3 right{-sin(orbit.azimuth), cos(orbit.azimuth), 0};
      const auto across = [&](SpacePoint point) { return dot(point - scene.center, right); };
      const auto [first, last] = std::ranges::minmax(scene.points, {}, across);
      const double narrower = std::min(across(last), -across(first));
      if (const Parsecs half(std::lerp(narrower, (across(last) - across(first)) / 2, 0.5));
          half < scene.radius * 0.85)
        guides.back().radius = std::max(half, scene.radius / 3);
    }
    if (scene.rows.size() <= kMostStarsWithStalks && std::abs(unit(to_eye).z) < 0.95 && scene.regions.empty())
      guides.push_back({.kind = GuideKind::stalks, .is_default = true});
    return guides;
  }

  std::optional<std::string> add_guide(PlateScene& plate, const Guide& guide) override {
    Scene& scene = plate.scene;
    if (guide.kind == GuideKind::motion) {
      plate.motion_years = add_motion_arrows(scene.scenery, scene, guide, scene.radius.value / 6, false);
      return std::nullopt;
    }
    if (guide.kind == GuideKind::sight_lines) {
      add_sight_lines(scene.scenery, scene, guide, mean_direction(scene.points),
                      widest_direction(scene.points), plate.options->unit);
      return std::nullopt;
    }
    if (guide.kind == GuideKind::deep_sky) {
      for (Body& body : bodies_of_guide(scene, guide)) {
        body.rank = 0;
        if (distance(body.at, scene.center) <= scene.radius) plate.bodies.push_back(std::move(body));
      }
      return std::nullopt;
    }
    if (guide.kind == GuideKind::rings && scene.center == kOrigin && !plate.objects.empty() &&
        plate.featured == kNoStar && scene.radius < kSunIsLost)
      mark_sun(scene, plate.language());
    const SpacePoint plane = plane_center(scene, plate.options->plane == ReferencePlane::below);
    if (add_space_guide(scene.scenery, scene, guide, plane, plate.options->unit) ||
        add_figure_guide(scene.scenery, scene, guide, nullptr, *plate.constellations))
      return std::nullopt;
    return "'sky'";
  }

  double importance(const PlateScene& plate, StarIndex star, double magnitude) const override {
    const Scene& scene = plate.scene;
    return -magnitude / 2 - name_penalty_in_space(scene.source.stars.name_kind(scene.rows[star])) -
           2 * (distance(scene.points[star], scene.center) / scene.radius);
  }

  // They must be neighbors within the errors of their distances, which grow with distance.
  bool may_share_label(SpacePoint one, SpacePoint other) const override {
    return distance(one, other) < 0.15_pc + distance(one, kOrigin) * 0.05;
  }

  std::unique_ptr<Framing> frame(const PlateScene& plate, const Medium& medium) const override {
    return std::make_unique<CameraFraming>(options_, plate, medium);
  }

 private:
  CameraOptions options_;
  bool is_aimed_ = false;
};

}  // namespace

std::shared_ptr<const ViewKind> usual_view() { return std::make_shared<const CameraView>(); }

const ViewConventions& CameraView::conventions() const {
  static constexpr ViewConventions kConventions{.magnitude = "absmag",
                                                .dots = {7, 1.0, 1.2, 0.22, 4.2},
                                                .needs_distances = true,
                                                .colors_on_paper = true,
                                                .is_model = true};
  return kConventions;
}

std::vector<Place> CameraView::places() const {
  std::vector<Place> named;
  for (const auto& place : {options.from, options.at}) {
    if (place) named.push_back(*place);
  }
  return named;
}

std::string CameraView::title(const PlateOptions& plate) const {
  const auto& around = plate.stars.around;
  const Language& language = plate.language;
  const std::string center = around ? language.name(NameOf::star, around->star) : "";
  if (plate.stars.nearest && !plate.stars.within && !plate.stars.where && !plate.stars.brightest) {
    const auto count = static_cast<std::size_t>(*plate.stars.nearest);
    if (!around)
      return language.counted(count, "The {n} star nearest the Sun", "The {n} stars nearest the Sun");
    if (center.empty())
      return language.counted(count, "The {n} star nearest the center", "The {n} stars nearest the center");
    return language.counted(count, "The {n} star nearest {star}", "The {n} stars nearest {star}", {center});
  }
  if (plate.stars.brightest && !plate.stars.within && !plate.stars.nearest && !around)
    return language.counted(*plate.stars.brightest, "The brightest {n} star", "The brightest {n} stars");
  if (!plate.stars.within)
    return center.empty() ? language.say("Stars in space") : language.say("Around {star}", {center});
  const std::string reach = language.length(*plate.stars.within, plate.unit);
  return center.empty() ? language.say("Within {distance}", {reach})
                        : language.say("Within {distance} of {star}", {reach, center});
}

void CameraView::turn_to_star(PlateOptions& plate, const Place& star, SpacePoint /*observer*/) const {
  SelectionOptions& stars = plate.stars;
  if (!stars.around) stars.around = star;
  if (!stars.within && !stars.nearest && !stars.brightest) stars.nearest = kUsualNeighbors;
}

void CameraView::turn_to_constellation(PlateOptions& plate, const Located<std::string>& name) const {
  // Only a camera that the job wrote is kept.
  if (!options.location.file) SkyView({.location = name.location}).turn_to_constellation(plate, name);
}

void CameraView::drop_outliers(std::vector<Row>& rows, const StarSource& source,
                               const PlateOptions& plate) const {
  if (options.fit == CameraFit::most && options.chooses_field()) drop_far_stars(rows, source, plate);
}

std::shared_ptr<Viewpoint> CameraView::resolve(PlateScene& plate) const {
  const std::vector<SpacePoint>& points = plate.scene.points;
  if (const auto at_center = std::ranges::find(points, plate.scene.center); at_center != points.end())
    plate.featured = static_cast<StarIndex>(at_center - points.begin());
  return std::make_shared<CameraViewpoint>(options);
}

}  // namespace stereoatlas
