#include "media/page/page_plan.h"

#include <algorithm>
#include <array>
#include <map>

namespace stereoatlas {
namespace {

// In ems.
constexpr double kColumnWidth = 21.6, kNarrowestColumn = 18.8, kWidestColumn = 28.8;
constexpr double kFirstRowsHeight = 10.4;  // of the list
constexpr double kLeastList = 5.2;
// The depths that a key chart may leave for notes below it.
constexpr std::array kBandsBelowChart{0.0, 12.8, 17.6, 23.2, 30.4};

constexpr double kSmallestPicture = 5, kSmallestKeyChart = 35;  // in millimeters
constexpr double kLeastChartGain = 1.25, kMostWidening = 1.5;

// What each square millimeter is worth. The stereo picture comes first.
constexpr double kPictureWorth = 3.7, kChartWorth = 1.6, kOversizeChartWorth = 0.85, kFirstRowsWorth = 4.4,
                 kListWorth = 1.1;
// In fractions of the page. The first two notes say how to view the plate and what it shows.
constexpr double kMissingNoteCost = 0.35, kMissingFirstNoteCost = 0.6;

double area_of(Size size) { return size.width * size.height; }

bool fits(Size size, Size room) {
  return size.shorter() >= kSmallestPicture && size.width <= room.width + 1e-6 &&
         size.height <= room.height + 1e-6;
}

class Composer {
 public:
  Composer(const Rect& area, const PageContent& content, const Typography& type)
      : area_(area),
        content_(content),
        type_(type),
        em_(type.em.value),
        gutter_(type.space.gutter.value),
        between_(type.space.large.value),
        list_(content.list.measure(kColumnWidth * type.em).value()) {}

  std::optional<PagePlan> best() {
    if (!content_.picture) {
      add_rest({}, {area_});
      return best_;
    }
    if (!fits(content_.picture(area_.size()), area_.size())) return std::nullopt;
    std::vector<Size> tried;
    for (int columns_beside = 0; columns_beside <= 2; ++columns_beside) {
      for (int step = 0; step <= 32; ++step) {
        const Size room{area_.width() - width_of(columns_beside), area_.height() * (1 - 0.02 * step)};
        const Size size = content_.picture(room);
        if (!fits(size, room) || std::ranges::count(tried, size) > 0) continue;
        tried.push_back(size);
        add_picture(size);
      }
    }
    // With nothing else on the page, the picture stands in its middle.
    if (best_ && notes_for({}).strips.empty() && list_.strips.empty() && !best_->key_chart)
      best_->picture = Rect::around(area_.center(), best_->picture.size());
    return best_;
  }

 private:
  double width_of(int columns) const { return columns * (kColumnWidth * em_ + gutter_); }

  // In the middle, or at the upper left if a column fits beside it.
  void add_picture(Size size) {
    const Rect picture = hanging_from({area_.left, area_.top}, size);
    const double beside = picture.right + gutter_, below = picture.bottom - between_;
    const Rect whole_below{area_.left, area_.bottom, area_.right, below};
    add_rest({picture.moved({(area_.width() - size.width) / 2, 0})}, {whole_below});
    if (area_.right - beside < kNarrowestColumn * em_) return;
    add_rest({picture}, {{beside, picture.bottom, area_.right, area_.top}, whole_below});
    // On a poster, a column of notes may be wider than the pair above it.
    const double wider = type_.scale > 1 ? std::max(0.0, (kNarrowestColumn + 0.4) * em_ - size.width) : 0;
    add_rest({picture.moved({wider / 2, 0})}, {{beside + wider, area_.bottom, area_.right, area_.top},
                                               {area_.left, area_.bottom, picture.right + wider, below}});
  }

  // The key chart takes the left or the top of one of the free rooms, and the notes all that remains.
  void add_rest(const PagePlan& plan, const std::vector<Rect>& rooms) {
    if (content_.picture) score(plan, rooms);
    for (std::size_t i = 0; content_.key_chart && i < rooms.size(); ++i) {
      for (const double band : kBandsBelowChart) {
        for (const int columns : {0, 1, 2})
          add_chart(plan, rooms, i, {rooms[i].width() - width_of(columns), rooms[i].height() - band * em_});
      }
    }
  }

  void add_chart(PagePlan plan, std::vector<Rect> rooms, std::size_t index, Size most) {
    const Rect room = rooms[index];
    const bool is_beside_notes = most.width < room.width();
    Size size = content_.key_chart(most);
    // It leaves no strip that is too low for a list, and its sides line up with those of the picture above
    // it.
    if (content_.chart_may_stretch && most.height == room.height() &&
        most.height - size.height < kLeastList * em_ + between_)
      size.height = most.height;
    if (!fits(size, most) || !is_worth_a_key(size, plan.picture.size())) return;
    if (content_.chart_may_stretch && !is_beside_notes && std::abs(most.width - plan.picture.width()) < 1 &&
        most.width < kMostWidening * size.width)
      size.width = most.width;

    const Rect chart =
        hanging_from({is_beside_notes ? room.left : room.center().x - size.width / 2, room.top}, size);
    rooms[index] = {room.left, room.bottom, is_beside_notes ? chart.right : room.right,
                    chart.bottom - between_};
    if (is_beside_notes)
      rooms.insert(rooms.begin() + static_cast<long>(index),
                   {room.left + most.width + gutter_, room.bottom, room.right, room.top});
    // The first note says how to view the picture, and must not stand beyond the chart.
    if (content_.picture && chart.top > plan.picture.bottom)
      std::rotate(rooms.begin(), rooms.end() - 1, rooms.end());
    plan.key_chart = chart;
    score(std::move(plan), rooms);
  }

  bool is_worth_a_key(Size chart, Size picture) const {
    if (!content_.picture || content_.frame_count == 1) return chart.shorter() >= kSmallestKeyChart;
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
  double worth_of(Size frame) const { return std::lerp(scene_area(frame), area_of(frame), 0.65); }

  int columns_across(const Rect& room) const {
    return room.height() < 3 * em_
               ? 0
               : static_cast<int>((room.width() + gutter_) / (kNarrowestColumn * em_ + gutter_));
  }

  // Those of each room reach from its left edge to its right.
  std::vector<Rect> columns_in(const std::vector<Rect>& rooms) const {
    double width = kWidestColumn * em_;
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

  // Measured for a few widths only, and for the narrower of two.
  const Block& notes_for(std::span<const Rect> columns) {
    constexpr double kStep = kColumnWidth - kNarrowestColumn;
    const int steps =
        columns.empty() ? 0 : static_cast<int>((columns[0].width() / em_ - kNarrowestColumn) / kStep + 1e-6);
    const auto [known, is_new] = notes_.try_emplace(steps);
    if (is_new) known->second = content_.notes.measure((kNarrowestColumn + steps * kStep) * type_.em).value();
    return known->second;
  }

  double list_worth(double area) const {
    const double first_rows = std::min(area, kFirstRowsHeight * kColumnWidth * em_ * em_);
    return kFirstRowsWorth * first_rows + kListWorth * (area - first_rows);
  }

  void score(PagePlan plan, const std::vector<Rect>& rooms) {
    const double page = area_of(area_.size());
    const auto frames = static_cast<double>(content_.frame_count);
    double worth = content_.picture ? kPictureWorth * frames *
                                          worth_of({plan.picture.width() / frames, plan.picture.height()})
                                    : 0;
    if (plan.key_chart) {
      // It must not outweigh the pair that it explains, unless it is the only picture that can be read.
      const double chart = worth_of(plan.key_chart->size());
      const double enough = content_.frame_count > 1 && content_.picture
                                ? std::max(1.2 * area_of(plan.picture.size()), 0.2 * page)
                                : page;
      worth += kChartWorth * std::min(chart, enough) + kOversizeChartWorth * std::max(0.0, chart - enough) +
               (content_.frame_count == 1 ? page : 0);
    }

    // Most arrangements would lose even with the longest list.
    if (best_ && (worth + list_worth(longest_list_)) / page <= best_merit_) return;

    plan.columns = columns_in(rooms);
    const Flow notes = flow_into(notes_for(plan.columns).strips, plan.columns);
    plan.notes_left_out = notes.left_out();
    const std::size_t placed = notes.count(),
                      first_notes = std::min<std::size_t>(2, placed + plan.notes_left_out);
    double listed = 0;
    for (const Flow::Column& column : flow_into(list_.strips, columns_for_list(notes, type_)).columns)
      listed += (column.room.top - column.end) * column.room.width();
    worth += list_worth(listed);

    const double merit =
        worth / page - kMissingNoteCost * static_cast<double>(plan.notes_left_out) -
        kMissingFirstNoteCost * static_cast<double>(first_notes - std::min(first_notes, placed));
    if (best_ && merit <= best_merit_ + 1e-9) return;
    best_ = std::move(plan);
    best_merit_ = merit;
  }

  Rect area_;
  const PageContent& content_;
  const Typography& type_;
  double em_, gutter_, between_;
  Block list_;
  double longest_list_ = 1.2 * list_.height().value * kWidestColumn * em_;  // its area, with repeated heads
  std::map<int, Block> notes_;
  std::optional<PagePlan> best_;
  double best_merit_ = 0;
};

}  // namespace

std::optional<PagePlan> plan_page(const Rect& area, const PageContent& content, const Typography& type) {
  return Composer(area, content, type).best();
}

std::vector<Rect> columns_for_list(const Flow& notes, const Typography& type) {
  if (!notes.rest.empty()) return {};
  std::vector<Flow::Column> free;
  for (Flow::Column column : notes.columns) {
    if (!column.strips.empty()) {
      free.clear();
      column.end -= type.space.medium.value;
    }
    free.push_back(column);
  }
  if (free.empty()) return {};
  // The part below the notes stays first among the columns that stand beside its own. Else it takes its turn
  // by where it starts, and by its side if that is nearly level with the next columns.
  Flow::Column& part = free.front();
  if (free.size() > 1 && part.room.top != free[1].room.top) {
    const double above = part.end - free[1].room.top;
    if (part.room.left > free[1].room.left && above > 0 && above < kLeastList * type.em.value)
      part.end = free[1].room.top;
    part.room.top = part.end;
  }
  std::ranges::sort(free, {},
                    [](const Flow::Column& column) { return std::pair(-column.room.top, column.room.left); });
  std::vector<Rect> columns;
  for (const Flow::Column& column : free)
    columns.push_back({column.room.left, column.room.bottom, column.room.right, column.end});
  return columns;
}

}  // namespace stereoatlas
