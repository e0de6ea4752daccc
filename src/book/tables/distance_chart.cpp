#include "book/tables/distance_chart.h"

#include <algorithm>

#include "core/text/text.h"
#include "typeset/table.h"

namespace stereoatlas {
namespace {

constexpr double kChartRow = 4.3;
constexpr double kWidestName = 28;

// Each row is a star, and each column one of the stars before it, whose name stands at its top.
class Triangle {
 public:
  Triangle(DistanceChart chart, const Typography& type, Millimeters room)
      : chart_(std::move(chart)), type_(type), name_pen_(table_pen(type, Face::sans_bold)) {
    double longest = 0;
    for (std::size_t row = 0; row < size(); ++row) {
      name_width_ = std::max(name_width_, name_pen_.width(chart_.names[row]).value + 2.5);
      nearest_.push_back(row == 0 ? 1 : 0);
      for (std::size_t other = 0; other < size(); ++other) {
        const double length = chart_.between(row, other);
        longest = std::max(longest, length);
        if (other != row && length < chart_.between(row, nearest_[row])) nearest_[row] = other;
      }
    }
    name_width_ = std::min({name_width_, kWidestName, room.value / 4});
    decimals_ = std::clamp(2 - static_cast<int>(std::floor(std::log10(std::max(longest, 1e-6)))), 0, 8);
    const double narrowest = name_pen_.width(type_.language.fixed(longest, decimals_)).value + 1.3;
    // The last column lies under its own name.
    const double free = room.value - 2 * name_width_;
    band_ = std::clamp<std::size_t>(static_cast<std::size_t>(free / narrowest) + 1, 1, size() - 1);
    cell_width_ = std::clamp(free / std::max(1.0, static_cast<double>(band_) - 1), narrowest, narrowest + 4);
  }

  std::size_t size() const { return chart_.names.size(); }
  std::size_t band() const { return band_; }
  const DistanceChart& chart() const { return chart_; }

  void draw_row(Drawing& drawing, std::size_t row, std::size_t first, PaperPoint corner) const {
    const std::size_t end = std::min(row, first + band_);
    const auto left_of = [&](std::size_t column) {
      return corner.x + name_width_ + cell_width_ * static_cast<double>(column - first);
    };
    const double bottom = corner.y - kChartRow;
    const double baseline = bottom + 1.3;
    const auto add_name = [&](double x) {
      drawing.add(name_pen_.fitted(chart_.names[row], {x + 1, baseline}, Align::left,
                                   Millimeters(name_width_ - 1.5), points(5)));
    };
    if (row > first) {
      shade_row(drawing, row - first, {corner.x, bottom, left_of(end), corner.y}, type_);
      add_name(corner.x);
      for (std::size_t column = first; column <= end; ++column)
        drawing.add(
            Line{{left_of(column), bottom}, {left_of(column), corner.y}, {type_.palette.grid, 0.12_mm}});
    }
    for (std::size_t column = first; column < end; ++column) {
      const bool is_nearest = nearest_[row] == column || nearest_[column] == row;
      Pen pen = is_nearest ? name_pen_ : table_pen(type_);
      if (is_nearest) pen.color = type_.palette.accent;
      drawing.add(pen.line(type_.language.fixed(chart_.between(row, column), decimals_),
                           {left_of(column) + cell_width_ / 2, baseline}, Align::center));
    }
    if (row < first + band_ && row + 1 < size()) {
      add_name(left_of(row));
      drawing.add(Line{{left_of(row), bottom}, {left_of(row + 1), bottom}, {type_.palette.quiet, 0.2_mm}});
    }
  }

  // For a band that runs on over a page, where its columns' names are no longer above them.
  void draw_head(Drawing& drawing, std::size_t first, PaperPoint corner) const {
    for (std::size_t column = first; column < std::min(first + band_, size() - 1); ++column) {
      const double x = corner.x + name_width_ + cell_width_ * (static_cast<double>(column - first) + 0.5);
      Text text = name_pen_.fitted(chart_.names[column], {x + 0.9, corner.y - kWidestName + 1}, Align::left,
                                   Millimeters(kWidestName - 2), points(5));
      text.rotation = degrees(90);
      drawing.add(std::move(text));
    }
  }

 private:
  DistanceChart chart_;
  Typography type_;
  Pen name_pen_;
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
    band.reopening = {band.reopening.height + Millimeters(kWidestName),
                      [triangle, first, words = band.reopening](Sheet& sheet, PaperPoint corner) {
                        words.draw(sheet, corner);
                        triangle->draw_head(sheet.drawing, first, corner - Vec2{0, words.height.value});
                      }};
    for (std::size_t row = first; row < triangle->size(); ++row) {
      band.strips.push_back({Millimeters(kChartRow), [triangle, row, first](Sheet& sheet, PaperPoint corner) {
                               triangle->draw_row(sheet.drawing, row, first, corner);
                             }});
    }
  }
  return bands;
}

}  // namespace stereoatlas
