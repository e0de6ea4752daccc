#include "book/tables/distance_chart.h"

#include <algorithm>

#include "core/text/text.h"
#include "typeset/table.h"

namespace stereoatlas {
namespace {

// In ems.
constexpr double kChartRow = 1.72, kWidestName = 11.2, kMostCellPadding = 1.6;

// Each row is a star, and each column one of the stars before it, whose name stands at its top.
class Triangle {
 public:
  Triangle(DistanceChart chart, const Typography& type, Millimeters room)
      : chart_(std::move(chart)),
        type_(type),
        em_(type.em.value),
        pen_(TableStyle::of_page(type).pen),
        name_pen_(with(pen_, Face::sans_bold)) {
    double longest = 0;
    for (std::size_t row = 0; row < size(); ++row) {
      name_width_ = std::max(name_width_, name_pen_.width(chart_.names[row]).value + em_);
      nearest_.push_back(row == 0 ? 1 : 0);
      for (std::size_t other = 0; other < size(); ++other) {
        const double length = chart_.between(row, other);
        longest = std::max(longest, length);
        if (other != row && length < chart_.between(row, nearest_[row])) nearest_[row] = other;
      }
    }
    name_width_ = std::min({name_width_, kWidestName * em_, room.value / 4});
    decimals_ = std::clamp(2 - static_cast<int>(std::floor(std::log10(std::max(longest, 1e-6)))), 0, 8);
    const double narrowest = name_pen_.width(type_.language.fixed(longest, decimals_)).value + 0.52 * em_;
    // The last column lies under its own name.
    const double free = room.value - 2 * name_width_;
    band_ = std::clamp<std::size_t>(static_cast<std::size_t>(free / narrowest) + 1, 1, size() - 1);
    cell_width_ = std::clamp(free / std::max(1.0, static_cast<double>(band_) - 1), narrowest,
                             narrowest + kMostCellPadding * em_);
  }

  std::size_t size() const { return chart_.names.size(); }
  std::size_t band() const { return band_; }
  const DistanceChart& chart() const { return chart_; }

  void draw_row(Drawing& drawing, std::size_t row, std::size_t first, const Rect& place) const {
    const std::size_t end = std::min(row, first + band_);
    const auto left_of = [&](std::size_t column) {
      return place.left + name_width_ + cell_width_ * static_cast<double>(column - first);
    };
    const auto add_name = [&](double x) {
      drawing.add(line_in({x + 0.4 * em_, place.bottom, x + name_width_ - 0.2 * em_, place.top}, name_pen_,
                          chart_.names[row]));
    };
    if (row > first) {
      shade_row(drawing, row - first, {place.left, place.bottom, left_of(end), place.top}, type_);
      add_name(place.left);
      for (std::size_t column = first; column <= end; ++column)
        drawing.add(Line{{left_of(column), place.bottom},
                         {left_of(column), place.top},
                         type_.stroke(type_.colors.rule, 0.048)});
    }
    for (std::size_t column = first; column < end; ++column) {
      const bool is_nearest = nearest_[row] == column || nearest_[column] == row;
      drawing.add(line_in({left_of(column), place.bottom, left_of(column + 1), place.top},
                          is_nearest ? with(name_pen_, type_.colors.accent) : pen_,
                          type_.language.fixed(chart_.between(row, column), decimals_), Align::center));
    }
    if (row < first + band_ && row + 1 < size()) {
      add_name(left_of(row));
      drawing.add(Line{{left_of(row), place.bottom},
                       {left_of(row + 1), place.bottom},
                       type_.stroke(type_.colors.quiet, 0.08)});
    }
  }

  // For a band that runs on over a page, where its columns' names are no longer above them.
  void draw_head(Drawing& drawing, std::size_t first, const Rect& place) const {
    Drawing names;
    for (std::size_t column = first; column < std::min(first + band_, size() - 1); ++column) {
      const double top = -name_width_ - cell_width_ * static_cast<double>(column - first);
      names.add(line_in({0.4 * em_, top - cell_width_, place.height() - 0.4 * em_, top}, name_pen_,
                        chart_.names[column]));
    }
    drawing.place(std::move(names),
                  Affine::origin_at({place.left, place.bottom}) * Affine::rotation(degrees(90)));
  }

 private:
  DistanceChart chart_;
  Typography type_;
  double em_;
  Pen pen_, name_pen_;
  std::vector<std::size_t> nearest_;
  double name_width_ = 0, cell_width_ = 0;
  int decimals_ = 0;
  std::size_t band_ = 1;
};

}  // namespace

std::vector<Passage> set_distance_chart(DistanceChart chart, const Typography& type, Millimeters room) {
  const auto triangle = std::make_shared<const Triangle>(std::move(chart), type, room);
  const DistanceChart& own = triangle->chart();
  std::vector<Passage> bands;
  for (std::size_t first = 0; first + 1 < triangle->size(); first += triangle->band()) {
    Passage& band = bands.emplace_back(titled_passage(own.title, own.caption, type, room, true));
    band.is_whole = true;
    if (first > 0) {
      band.title.clear();
      band.opening = band.reopening;
    }
    band.reopening =
        box::stack({band.reopening,
                    box::frame(kWidestName * type.em, [triangle, first](Sheet& sheet, const Rect& place) {
                      triangle->draw_head(sheet.drawing, first, place);
                    })});
    band.body = Box([triangle, first, height = kChartRow * type.em](Millimeters /*width*/) {
      std::vector<Strip> rows;
      for (std::size_t row = first; row < triangle->size(); ++row) {
        rows.push_back({height, [triangle, row, first](Sheet& sheet, const Rect& place) {
                          triangle->draw_row(sheet.drawing, row, first, place);
                        }});
      }
      return rows;
    });
  }
  return bands;
}

}  // namespace stereoatlas
