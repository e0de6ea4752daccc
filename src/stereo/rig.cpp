#include "stereo/rig.h"

#include <algorithm>

namespace stereoatlas {
namespace {

// The photographers' rule, for a scene that has no depth to fit.
constexpr double kDistancesPerBase = 30;

// `side` is how far the eye stands to the right of the center.
Camera off_axis_eye(Camera eye, double side, double window_nearness) {
  if (eye.perspective) {
    eye.from = eye.from + eye.right * side;
    eye.shift.x += eye.focal_length.value * side * window_nearness;
  } else {
    eye.shear.x += side / eye.focus.value;
    eye.shift.x += eye.focal_length.value * side * (window_nearness - 1 / eye.focus.value);
  }
  return eye;
}

Camera toed_in_eye(Camera eye, double side, double window_nearness) {
  const double window = eye.depth_at(window_nearness).value;
  if (!eye.perspective) {
    const SpacePoint target = eye.from + eye.forward * window;
    eye.forward = unit(eye.forward * eye.focus.value - eye.right * side);
    eye.from = target - eye.forward * window;
  } else {
    eye.from = eye.from + eye.right * side;
    eye.forward = unit(eye.forward - eye.right * (side * window_nearness));
  }
  eye.right = unit(cross(eye.forward, eye.up));
  return eye;
}

class ShiftedEye final : public Projection {
 public:
  ShiftedEye(std::shared_ptr<const SkyChart> chart, Millimeters at_back, Millimeters at_front)
      : chart_(std::move(chart)), at_back_(at_back), at_front_(at_front) {}

  Projected project(SpacePoint point) const override {
    Projected seen = chart_->project(point);
    seen.point.x += (at_back_ + (at_front_ - at_back_) * seen.nearness).value;
    return seen;
  }
  bool sees(SpacePoint point) const override { return chart_->sees(point); }
  void cut(const Segment& segment, std::vector<Segment>& parts) const override {
    chart_->cut(segment, parts);
  }
  std::optional<SpacePoint> midway(const Segment& part) const override { return chart_->midway(part); }
  Vec3 toward_eye(SpacePoint point) const override { return chart_->toward_eye(point); }

 private:
  std::shared_ptr<const SkyChart> chart_;
  Millimeters at_back_, at_front_;
};

}  // namespace

void DepthSurvey::add(double nearness, bool cut) {
  farthest = std::min(farthest, nearness);
  nearest = std::max(nearest, nearness);
  if (cut) nearest_cut = std::max(nearest_cut, nearness);
}

DepthBudget budget_for(const StereoOptions& options, DepthBudget preset) {
  if (!options.depth_span) return options.depth.value_or(preset);
  const double share = *options.depth_span / preset.span();
  return {preset.front * share, preset.back * share};
}

RigSetting solve_rig(const Camera& camera, const StereoOptions& options, const DepthSurvey& survey,
                     DepthBudget budget) {
  const double given_window = camera.nearness_at(options.window.value_or(camera.focus));
  if (options.base) return {*options.base, given_window};

  // Parallax is gain · (window's nearness − nearness). Each limit caps the gain.
  const double noise = 1e-9 * std::max(std::abs(survey.nearest), 1 / camera.focus.value);
  double gain = kInfinity;
  const auto cap = [&](Millimeters room, double spread) {
    if (room > Millimeters() && spread > noise) gain = std::min(gain, room.value / spread);
  };
  if (options.window) {
    cap(budget.back, given_window - survey.farthest);
    cap(-budget.front, survey.nearest - given_window);
  }
  cap(budget.span(), survey.nearest - survey.farthest);
  if (!options.window) cap(budget.back, survey.nearest_cut - survey.farthest);

  if (std::isinf(gain))
    return {camera.focus / kDistancesPerBase, options.window ? given_window : survey.nearest};
  return {Parsecs(gain / camera.focal_length.value),
          options.window ? given_window : survey.farthest + budget.back.value / gain};
}

Eyes camera_eyes(const Camera& camera, Rig rig, RigSetting setting) {
  const auto eye = [&](double side) {
    return std::make_shared<const Camera>(
        (rig == Rig::toe_in ? toed_in_eye : off_axis_eye)(camera, side, setting.window_nearness));
  };
  return {std::make_shared<const Camera>(camera), eye(-setting.base.value / 2), eye(setting.base.value / 2)};
}

Eyes sky_eyes(const SkyChart& chart, DepthBudget budget) {
  const auto center = std::make_shared<const SkyChart>(chart);
  const auto eye = [&](double share) {
    return std::make_shared<const ShiftedEye>(center, budget.back * share, budget.front * share);
  };
  return {center, eye(-0.5), eye(0.5), chart.window};
}

}  // namespace stereoatlas
