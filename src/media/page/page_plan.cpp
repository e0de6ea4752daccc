#include "media/page/page_plan.h"

#include <algorithm>

namespace stereoatlas {
namespace {

// On a page that is read in the hand.
constexpr double kColumnWidth = 54, kNarrowestColumn = 47, kWidestColumn = 72;
constexpr double kGutter = 7, kBetweenRows = 5.5;
constexpr double kLeastChartGain = 1.25, kMostWidening = 1.5, kLeastTallShape = 1.4;
constexpr double kMostBlankAtFoot = 0.07, kLeastSceneHeight = 0.6;  // of the height

// What each square millimeter is worth. The stereo picture comes first.
constexpr double kPictureWorth = 3, kChartWorth = 0.9, kOversizeChartWorth = 0.15, kFirstRowsWorth = 3,
                 kListWorth = 0.3;
// In fractions of the page.
constexpr double kMissingNoteCost = 0.3;
// The first two say how to view the plate and what it shows.
constexpr double kMissingFirstNoteCost = 0.6;

double area_of(Size size) { return size.width * size.height; }

bool fits(Size size, Size room) {
  return size.shorter() >= 5 && size.width <= room.width + 1e-6 && size.height <= room.height + 1e-6;
}

Rect hanging(double left, double top, Size size) { return {left, top - size.height, left + size.width, top}; }

// Of those whose left edge counts.
double lowest_note(const NoteFlow& flow, std::span<const double> heights,
                   const std::function<bool(double)>& counts) {
  double lowest = kInfinity;
  for (std::size_t i = 0; i < flow.corners.size(); ++i) {
    if (counts(flow.corners[i].x)) lowest = std::min(lowest, flow.corners[i].y - heights[i]);
  }
  for (const Rect& part : flow.list) {
    if (counts(part.left)) lowest = std::min(lowest, part.bottom);
  }
  return lowest;
}

class Composer {
 public:
  Composer(const Rect& area, const PageContent& content)
      : area_(area),
        content_(content),
        gutter_(kGutter * content.enlargement),
        between_(kBetweenRows * content.enlargement),
        column_(kColumnWidth * content.enlargement) {}

  std::optional<PagePlan> best() {
    if (!content_.picture) {
      add_rest({}, {area_});
      return best_;
    }
    const Size largest = content_.picture(area_.size());
    if (!fits(largest, area_.size())) return std::nullopt;
    std::vector<Size> tried;
    for (int columns_beside = 0; columns_beside <= 2; ++columns_beside) {
      for (int step = 0; step <= 32; ++step) {
        const Size room{area_.width() - columns_beside * (column_ + gutter_),
                        area_.height() * (1 - 0.02 * step)};
        const Size size = content_.picture(room);
        if (!fits(size, room) || std::ranges::count(tried, size) > 0) continue;
        tried.push_back(size);
        add_picture(size);
        if (step == 0 && may_take_whole_height(size.width)) add_picture({size.width, area_.height()});
      }
    }
    if (best_) fill_foot(*best_);
    if (best_ && content_.is_alone) space_rows(*best_);
    return centered(std::move(best_));
  }

 private:
  // A narrow picture may, with the notes beside it, if its scene is tall enough.
  bool may_take_whole_height(double width) const {
    return content_.picture_may_grow && content_.scene_aspect &&
           width / static_cast<double>(content_.frame_count) / *content_.scene_aspect >
               kLeastSceneHeight * area_.height() &&
           area_.width() - width >= gutter_ + kNarrowestColumn * content_.enlargement;
  }

  // At the upper left, or in the middle if no column fits beside it.
  void add_picture(Size size) {
    const Rect picture = hanging(area_.left, area_.top, size);
    const double beside = picture.right + gutter_, below = picture.bottom - between_;
    const Rect whole_below{area_.left, area_.bottom, area_.right, below};
    add_rest({hanging(area_.center().x - size.width / 2, area_.top, size)}, {whole_below});
    if (area_.right - beside < kNarrowestColumn * content_.enlargement) return;
    add_rest({picture}, {{beside, picture.bottom, area_.right, area_.top}, whole_below});
    // On a poster, a column of notes may be wider than the pair above it.
    const double wider = content_.enlargement > 1
                             ? std::max(0.0, (kNarrowestColumn + 1) * content_.enlargement - size.width)
                             : 0;
    add_rest({picture.moved({wider / 2, 0})}, {{beside + wider, area_.bottom, area_.right, area_.top},
                                               {area_.left, area_.bottom, picture.right + wider, below}});
  }

  // The key chart takes the left or the top of one of the free rooms, and the notes all that remains.
  void add_rest(PagePlan plan, const std::vector<Rect>& rooms) {
    if (content_.picture) judge(plan, rooms);
    for (std::size_t i = 0; content_.key_chart && i < rooms.size(); ++i) {
      const Rect& room = rooms[i];
      const auto add = [&](Size most, bool is_beside) {
        Size size = content_.key_chart(most);
        if (most.height == room.height() && may_reach_foot(size, room)) size.height = most.height;
        if (!fits(size, most) || !is_worth_a_key(size, plan.picture.size())) return;
        // Its sides line up with those of the picture above it.
        if (!is_beside && content_.chart_may_grow && std::abs(most.width - plan.picture.width()) < 1 &&
            most.width < kMostWidening * size.width)
          size.width = most.width;
        const Rect chart = hanging(is_beside ? room.left : room.center().x - size.width / 2, room.top, size);
        std::vector<Rect> left = rooms;
        left[i] = {room.left, room.bottom, is_beside ? chart.right : room.right, chart.bottom - between_};
        if (is_beside)
          left.insert(
              left.begin() + static_cast<long>(i),
              Rect{room.right - (room.width() - most.width - gutter_), room.bottom, room.right, room.top});
        // The first note says how to view the picture, and must not stand beyond the chart.
        if (content_.picture && chart.top > plan.picture.bottom)
          std::rotate(left.begin(), left.end() - 1, left.end());
        plan.key_chart = chart;
        judge(plan, left);
      };
      for (const double band : {0.0, 32.0, 44.0, 58.0, 76.0}) {
        const double height = room.height() - band * content_.enlargement;
        add({room.width(), height}, false);
        for (const int columns : {1, 2}) add({room.width() - columns * (column_ + gutter_), height}, true);
      }
    }
  }

  // A key chart leaves no strip that is too low for a list. On large paper, where the notes alone cannot fill
  // the page, a tall one beside the picture takes the whole height.
  bool may_reach_foot(Size chart, const Rect& room) const {
    if (content_.has_exact_shape) return false;
    if (room.height() - chart.height < kLeastList * content_.enlargement + between_) return true;
    return content_.enlargement > 1 && content_.picture && content_.chart_may_grow &&
           room.height() == area_.height() && chart.height > kLeastTallShape * chart.width &&
           room.height() < kMostWidening * chart.height;
  }

  bool is_worth_a_key(Size chart, Size picture) const {
    if (!content_.picture || content_.frame_count == 1) return chart.shorter() >= 35;
    const Size frame{picture.width / static_cast<double>(content_.frame_count), picture.height};
    return scene_area(chart) > kLeastChartGain * kLeastChartGain * scene_area(frame);
  }

  // Of a frame, the part that the scene fills. One that fills any frame gains little from a very long one.
  double scene_area(Size frame) const {
    if (const auto aspect = content_.scene_aspect) {
      const double width = std::min(frame.width, frame.height * *aspect);
      return width * width / *aspect;
    }
    return frame.shorter() * std::min(std::max(frame.width, frame.height), 1.6 * frame.shorter());
  }

  // An empty part of a frame still has room for names.
  double worth_of(Size frame) const { return std::lerp(scene_area(frame), area_of(frame), 0.55); }

  int columns_across(const Rect& room) const {
    return room.height() < 8 ? 0
                             : static_cast<int>((room.width() + gutter_) /
                                                (kNarrowestColumn * content_.enlargement + gutter_));
  }

  // Those of each room reach from its left edge to its right.
  std::vector<Rect> columns_in(const std::vector<Rect>& rooms) const {
    double width = kWidestColumn * content_.enlargement;
    for (const Rect& room : rooms) {
      if (const int count = columns_across(room); count > 0)
        width = std::min(width, (room.width() + gutter_) / count - gutter_);
    }
    std::vector<Rect> columns;
    for (const Rect& room : rooms) {
      const int count = columns_across(room);
      for (int i = 0; i < count; ++i) {
        const double left = room.left + (count > 1 ? (room.width() - width) * i / (count - 1) : 0);
        columns.push_back({left, room.bottom, left + width, room.top});
      }
    }
    return columns;
  }

  void judge(PagePlan plan, const std::vector<Rect>& rooms) {
    const double page = area_of(area_.size());
    const auto frames = static_cast<double>(content_.frame_count);
    const double picture = area_of(plan.picture.size());
    double worth = content_.picture ? kPictureWorth * frames *
                                          worth_of({plan.picture.width() / frames, plan.picture.height()})
                                    : 0;
    double covered = content_.picture ? area_of(plan.picture.grown(Millimeters(between_ / 2)).size()) : 0;
    if (plan.key_chart) {
      // It must not outweigh the pair that it explains, unless it is the only picture that can be read.
      const double chart = worth_of(plan.key_chart->size());
      const double enough =
          content_.frame_count > 1 && content_.picture ? std::max(1.2 * picture, 0.2 * page) : page;
      worth += kChartWorth * std::min(chart, enough) + kOversizeChartWorth * std::max(0.0, chart - enough) +
               (content_.frame_count == 1 ? page : 0);
      covered += area_of(plan.key_chart->grown(Millimeters(between_ / 2)).size());
    }
    plan.columns = columns_in(rooms);
    const NoteFlow flow =
        fill_columns(content_.note_heights, content_.list_height, plan.columns, content_.enlargement);
    double listed = 0;
    for (const Rect& part : flow.list) listed += area_of(part.size());
    const double first_rows = std::min(listed, 2 * kLeastList * content_.enlargement * column_);
    worth += kFirstRowsWorth * first_rows + kListWorth * (listed - first_rows);
    for (const Rect& column : plan.columns) covered += (column.width() + gutter_) * column.height();
    if (!plan.columns.empty()) covered -= flow.blank * (1 + gutter_ / plan.columns[0].width());
    const double blank = std::max(0.0, 1 - covered / page);
    const bool has_notes = !content_.note_heights.empty() || content_.list_height > 0;
    const std::size_t first_notes = std::min<std::size_t>(2, content_.note_heights.size());
    const double merit =
        worth / page - (has_notes ? 0.4 * blank + 3 * blank * blank : 0) -
        kMissingNoteCost * static_cast<double>(content_.note_heights.size() - flow.corners.size()) -
        kMissingFirstNoteCost * static_cast<double>(first_notes - std::min(first_notes, flow.corners.size()));
    if (best_ && merit <= best_merit_ + 1e-9) return;
    best_ = std::move(plan);
    best_merit_ = merit;
  }

  // Where there is little to say, the lowest frames grow, and push down the notes that are below them.
  void fill_foot(PagePlan& plan) const {
    if (content_.note_heights.empty()) return;
    const NoteFlow flow =
        flow_notes(content_.note_heights, content_.list_height, plan.columns, content_.enlargement);
    const bool side_by_side = plan.key_chart && plan.key_chart->top > plan.picture.bottom;
    if (plan.key_chart && content_.chart_may_grow)
      grow_to_foot(*plan.key_chart, side_by_side ? plan.key_chart->left : area_.left, area_.right, flow,
                   plan.columns);
    if ((side_by_side || !plan.key_chart) && content_.picture_may_grow)
      grow_to_foot(plan.picture, area_.left, side_by_side ? plan.picture.right : area_.right, flow,
                   plan.columns);
  }

  // Only the notes between `left` and `right` count.
  void grow_to_foot(Rect& frame, double left, double right, const NoteFlow& flow,
                    std::vector<Rect>& columns) const {
    const auto counts = [&](double x) { return x > left - 1e-6 && x < right; };
    const double lowest = std::min(frame.bottom, lowest_note(flow, content_.note_heights, counts));
    const double spare = lowest - area_.bottom;
    if (spare < kMostBlankAtFoot * area_.height()) return;
    const double growth = std::min(lowest < frame.bottom ? spare - between_ : spare, frame.height() / 2);
    for (Rect& column : columns) {
      if (column.top <= frame.bottom && counts(column.left)) column.top -= growth;
    }
    std::erase_if(columns, [](const Rect& column) { return column.top <= column.bottom; });
    frame.bottom -= growth;
  }

  // Where no frame could grow, the room at the foot is shared with the gaps above and below the picture.
  void space_rows(PagePlan& plan) const {
    if (content_.note_heights.empty()) return;
    const NoteFlow flow =
        flow_notes(content_.note_heights, content_.list_height, plan.columns, content_.enlargement);
    const double spare = lowest_edge(plan, flow, content_.note_heights) - area_.bottom;
    if (spare < kMostBlankAtFoot * area_.height()) return;
    const auto lower = [&, picture_bottom = plan.picture.bottom](Rect& box) {
      box = box.moved({0, -spare * (box.top > picture_bottom ? 0.25 : 0.55)});
      box.bottom = std::max(box.bottom, area_.bottom);
    };
    lower(plan.picture);
    if (plan.key_chart) lower(*plan.key_chart);
    std::ranges::for_each(plan.columns, lower);
    std::erase_if(plan.columns, [](const Rect& column) { return column.top <= column.bottom; });
  }

  // With nothing else on the page, the pictures stand in its middle.
  std::optional<PagePlan> centered(std::optional<PagePlan> plan) const {
    if (plan && content_.note_heights.empty() && content_.list_height == 0 && !plan->key_chart)
      plan->picture = Rect::around(area_.center(), plan->picture.size());
    return plan;
  }

  Rect area_;
  const PageContent& content_;
  double gutter_, between_, column_;
  std::optional<PagePlan> best_;
  double best_merit_ = 0;
};

}  // namespace

double lowest_edge(const PagePlan& plan, const NoteFlow& flow, std::span<const double> note_heights) {
  return std::min({plan.picture.bottom, plan.key_chart.value_or(plan.picture).bottom,
                   lowest_note(flow, note_heights, [](double) { return true; })});
}

std::optional<PagePlan> plan_page(const Rect& area, const PageContent& content) {
  return Composer(area, content).best();
}

}  // namespace stereoatlas
