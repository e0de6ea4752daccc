#include <fmt/core.h>

#include <map>

#include "book/series/key_map.h"
#include "book/series/series_steps.h"
#include "core/text/text.h"
#include "layers/guides/space/ruling.h"
#include "plate/view_words.h"

namespace stereoatlas {
namespace {

constexpr double kUsualSectorOverlap = 0.1;

// Cubes are numbered as a book is read: from the top layer down, and in each from the far row to the near.
struct ReadingOrder {
  bool operator()(Vec3 a, Vec3 b) const { return std::tuple(b.z, b.y, a.x) < std::tuple(a.z, a.y, b.x); }
};

// The cubes that hold a star. One is centered on the selection's center, and the others lie whole steps away.
class SectorGrid {
 public:
  SectorGrid(const SectorSeries& series, const PlateOptions& plate, const BookSources& sources)
      : scene_(selected_scene(plate.stars, plate, sources)),
        size_(series.size),
        overlap_(series.overlap.value_or(series.size * kUsualSectorOverlap)),
        unit_(plate.unit),
        has_key_map_(series.key_map) {
    // A center that the job did not choose would give the cubes odd edges.
    origin_ = plate.stars.around ? scene_.center : kOrigin;
    for (const SpacePoint point : scene_.points) numbers_.emplace(step_of(point), 0);
    for (auto& [step, number] : numbers_) {
      number = static_cast<int>(steps_.size());
      steps_.push_back(step);
    }
    landmarks_.resize(steps_.size());
    for (StarIndex star = 0; star < scene_.points.size(); ++star)
      landmarks_[numbers_.at(step_of(scene_.points[star]))].consider(scene_, star);
  }

  std::size_t count() const { return steps_.size(); }

  SeriesFields fields(std::size_t index) const {
    const SpacePoint center = center_of(steps_[index]);
    const std::string name = sector_name(index);
    return {.named = {{"value", name},
                      {"name", name},
                      {"x", unit_.format(Parsecs(center.x), 4)},
                      {"y", unit_.format(Parsecs(center.y), 4)},
                      {"z", unit_.format(Parsecs(center.z), 4)},
                      {"range", range_of(center)},
                      {"brightest", landmarks_[index].names(scene_)}},
            .printed = {{"x", length_text(Parsecs(center.x), 4)},
                        {"y", length_text(Parsecs(center.y), 4)},
                        {"z", length_text(Parsecs(center.z), 4)}}};
  }

  void apply(PlateEntry& entry, std::size_t index) const {
    const SpacePoint center = center_of(steps_[index]);
    // The hair's breadth keeps a star on a face, whatever the rounding.
    entry.plate.stars.sector = Cube{center, size_ * (0.5 + 1e-9) + overlap_};
    if (entry.title.empty()) entry.title = landmarks_[index].title(sector_name(index), scene_);
    if (entry.caption.empty()) entry.caption = range_of(center) + ".";
    if (!entry.plate.guides)
      entry.plate.guides = {guides_named({"box"})[0], default_guides({"grid"})[0],
                            guides_named({"stalks"})[0]};
    entry.plate.guides_radius = size_ / 2;
    entry.signposts = signposts(index);
    if (index == 0 && has_key_map_) entry.key_map = share(key_map(entry.plate.location));
  }

 private:
  Vec3 step_of(SpacePoint point) const {
    const Vec3 steps = (point - origin_) / size_.value;
    return {std::floor(steps.x + 0.5), std::floor(steps.y + 0.5), std::floor(steps.z + 0.5)};
  }
  SpacePoint center_of(Vec3 step) const { return origin_ + step * size_.value; }
  const Language& language() const { return scene_.language(); }
  std::string sector_name(std::size_t index) const { return language().say("Sector {number}", {index + 1}); }
  std::string length_text(Parsecs amount, int digits = 3) const {
    return language().length(amount, unit_, digits);
  }
  std::string number(double parsecs) const { return language().number(parsecs / unit_.size.value, 4); }

  std::string span_of(char axis, double middle) const {
    return language().say(
        "{axis} from {low} to {high}",
        {std::string(1, axis), number(middle - size_.value / 2), number(middle + size_.value / 2)});
  }
  std::string range_of(SpacePoint center) const {
    return fmt::format("{}, {}, {} {}", span_of('x', center.x), span_of('y', center.y),
                       span_of('z', center.z), language().symbol(unit_));
  }

  std::array<std::string_view, 4> level_ways() const {
    if (scene_.source.frame == Frame::galactic) return cardinal_names(Frame::galactic);
    return {"+x", "+y", "−x", "−y"};
  }

  std::vector<Signpost> signposts(std::size_t index) const {
    constexpr std::array<Vec3, 6> kWays{
        {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};
    std::vector<Signpost> signs;
    for (std::size_t way = 0; way < kWays.size(); ++way) {
      const auto next = numbers_.find(steps_[index] + kWays[way]);
      if (next == numbers_.end()) continue;
      const std::string_view word = way < 4    ? level_ways()[way]
                                    : way == 4 ? phrase("above")
                                               : phrase("below");
      signs.push_back({sector_name(next->second) + ", " + language().say(word),
                       center_of(steps_[index] + kWays[way] / 2), next->second - static_cast<int>(index)});
    }
    return signs;
  }

  KeyMap key_map(const Location& location) const {
    KeyMap map{.title = language().say("Key to the sectors"),
               .caption = language().say(
                   "Each square is a cube {size} on a side, seen from above in {axes}, with {right} to the "
                   "right and {top} at the top. Its plate reaches {overlap} into its neighbors. A cube with "
                   "no star has no plate.",
                   {length_text(size_), axes_in_sentence(scene_.source.frame, language()),
                    language().say(level_ways()[0]), language().say(level_ways()[1]), length_text(overlap_)}),
               .bounds = Rect::nothing(),
               .location = location};
    std::map<double, std::size_t> panel_at;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      const SpacePoint center = center_of(steps_[i]);
      if (panel_at.emplace(steps_[i].z, map.panels.size()).second)
        map.panels.push_back({span_of('z', center.z) + " " + language().symbol(unit_)});
      const Rect box = Rect::around({center.x, center.y}, {size_.value, size_.value});
      map.panels.back().cells.push_back({box, static_cast<int>(i)});
      map.bounds = map.bounds.united(box);
    }
    for (StarIndex star = 0; star < scene_.points.size(); ++star) {
      const SpacePoint point = scene_.points[star];
      map.panels[panel_at[step_of(point).z]].stars.push_back(
          {{point.x, point.y}, scene_.source.stars.absmag()[scene_.rows[star]]});
    }
    for (const double x : {map.bounds.left, map.bounds.right}) map.across.emplace_back(x, number(x));
    for (const double y : {map.bounds.bottom, map.bounds.top}) map.upward.emplace_back(y, number(y));
    return map;
  }

  Scene scene_;
  Parsecs size_, overlap_;
  DistanceUnit unit_;
  bool has_key_map_;
  SpacePoint origin_;
  std::map<Vec3, int, ReadingOrder> numbers_;
  std::vector<Vec3> steps_;
  std::vector<Landmarks> landmarks_;
};

}  // namespace

SeriesSteps steps_of(const SectorSeries& series, const PlateEntry& entry, const BookSources& sources) {
  if (entry.plate.unplaced() == Unplaced::keep) {
    throw Error(entry.series->location, "sectors are cubes of space, and this plate has 'sky'",
                "Use 'tiles' to cover the sky.");
  }
  const auto grid = share(SectorGrid(series, entry.plate, sources));
  return {grid->count(), [grid](std::size_t index) {
            return SeriesStep{grid->fields(index), [=](PlateEntry& plate) { grid->apply(plate, index); }};
          }};
}

}  // namespace stereoatlas
