#pragma once

#include <string>
#include <vector>

#include "table/names/star_names.h"
#include "table/star_builder.h"

namespace stereoatlas {

struct SimpleStar {
  std::string name;
  SpacePoint position;  // ICRS; kNowhere for a star that has only a `direction`
  double mag = kMissing;
  std::string spect;
  double color_index = kMissing;
  Vec3 direction{1, 0, 0};
};

// make_star_table({{"Sun", {0, 0, 0}, -26.7}, {"Sirius", {-0.5, 2.5, -0.8}, -1.4, "A1V"}})
inline StarTable make_star_table(const std::vector<SimpleStar>& stars) {
  std::vector<SpacePoint> positions;
  std::vector<Vec3> directions;
  std::vector<double> dist;
  std::vector<double> mag;
  std::vector<double> color_index;
  Texts spect;
  StarNames names(stars.size());
  for (const SimpleStar& star : stars) {
    names.add(static_cast<Row>(positions.size()), read_designation(star.name));
    positions.push_back(star.position);
    dist.push_back(length(star.position - kOrigin));
    const Vec3 direction = is_placed(star.position) ? star.position - kOrigin : star.direction;
    directions.push_back(direction == Vec3{} ? direction : unit(direction));
    mag.push_back(star.mag);
    color_index.push_back(star.color_index);
    spect.push_back(star.spect);
  }
  StarColumns columns;
  columns.size = stars.size();
  columns.positions = share(std::move(positions));
  columns.directions = share(std::move(directions));
  columns.named = {number_column("dist", std::move(dist)), number_column("mag", std::move(mag)),
                   number_column("color_index", std::move(color_index)),
                   text_column("spect", std::move(spect))};
  std::move(names).store(columns);
  return complete_table(std::move(columns));
}

}  // namespace stereoatlas
