#pragma once

#include <array>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "filter/star_source.h"
#include "keys/keys.h"

namespace stereoatlas {

struct Axis {
  std::string name;
  std::function<double(double coordinate)> value_at;  // empty where a coordinate is in parsecs
};

struct PlacedRows {
  std::vector<SpacePoint> points;  // one for each row; kNowhere if it has no place
  std::array<Axis, 3> axes{{{"x"}, {"y"}, {"z"}}};
};

// A space says where a row lies, and what its axes are.
class Space {
 public:
  virtual ~Space() = default;

  virtual void declare(Keys& /*keys*/) {}
  // Whether its lengths are true distances. If not, the points lie about the origin, a row without a place is
  // left out, and so is any guide that measures.
  virtual bool is_to_scale() const { return false; }
  virtual PlacedRows place(const StarSource& source, std::span<const Row> rows) const = 0;
};

// Parsecs from the Sun, along the axes of the plate's frame.
class SpaceAroundSun final : public Space {
 public:
  bool is_to_scale() const override { return true; }

  PlacedRows place(const StarSource& source, std::span<const Row> rows) const override {
    const Rotation turn = frame_from_icrs(source.frame);
    const auto positions = source.stars.positions();
    PlacedRows placed;
    placed.points.reserve(rows.size());
    for (const Row row : rows) placed.points.push_back(turn * positions[row]);
    return placed;
  }
};

}  // namespace stereoatlas
