#include "typeset/passage.h"

#include "typeset/text.h"

namespace stereoatlas {
namespace {

// In ems.
constexpr double kLeastStart = 12;  // a passage that must be split is not begun in less depth
constexpr double kWidthForFullTitle = 72, kLongestCaptionLine = 76.8;

class Paginator {
 public:
  Paginator(Size room, const Typography& type) : room_(room), type_(type) {}

  void add(const Passage& passage) {
    const Millimeters width = Millimeters(room_.width) - passage.indent;
    const auto opening = measured(passage.opening, width), reopening = measured(passage.reopening, width);
    const auto body = measured(passage.body, passage.columns.width);
    std::span<const Strip> rest = body->strips;
    const auto all_fit = [&](std::span<const Rect> columns) { return flow_into(rest, columns).rest.empty(); };
    const auto columns_below = [&](const Block& heading) {
      return passage.columns.in(
          {passage.indent.value, -room_.height, room_.width, y_ - heading.height().value});
    };

    y_ -= (type_.space.large + type_.space.medium).value;
    const std::vector<Rect> left = columns_below(*opening);
    const double depth = left.front().height() / type_.em.value;
    const bool may_split = !passage.is_whole && depth >= kLeastStart && flow_into(rest, left).count() > 0;
    if (pages.empty() || !(may_split || (depth >= kLeastStart / 2 && all_fit(left)))) turn_page();
    if (!passage.title.empty()) pages.back().titles.push_back(passage.title);

    for (auto heading = opening;; heading = reopening, turn_page()) {
      const std::vector<Rect> columns = leveled(columns_below(*heading), kLeastStart / 2 * type_.em, all_fit);
      Flow flow = flow_into(rest, columns);
      if (flow.count() == 0) flow = flow_into(rest, columns, true);
      FlowedPage& page = pages.back();
      page.blocks.insert(page.blocks.end(), {heading, body});
      page.flows.push_back(
          {{{{passage.indent.value, -room_.height, room_.width, y_}, nullptr, heading->strips}}});
      y_ = std::ranges::min(flow.columns, {}, &Flow::Column::end).end;
      rest = page.flows.emplace_back(std::move(flow)).rest;
      if (rest.empty()) return;
    }
  }

  std::vector<FlowedPage> pages;

 private:
  static std::shared_ptr<const Block> measured(const Box& content, Millimeters width) {
    return std::make_shared<const Block>(content.measure(width).value());
  }

  void turn_page() {
    pages.emplace_back();
    y_ = 0;
  }

  Size room_;
  const Typography& type_;
  double y_ = 0;  // below all that the last page holds
};

}  // namespace

std::vector<FlowedPage> paginate(std::span<const Passage> passages, Size room, const Typography& type) {
  Paginator paginator(room, type);
  for (const Passage& passage : passages) paginator.add(passage);
  return std::move(paginator.pages);
}

Passage titled_passage(const std::string& title, const std::string& caption, const Typography& type,
                       Millimeters room, bool is_minor) {
  Passage passage{.title = title, .columns = {1, room}};
  if (title.empty() && caption.empty()) return passage;
  const double share = std::clamp(room / type.em / kWidthForFullTitle, 0.66, 1.0) * (is_minor ? 0.76 : 1);
  passage.opening =
      box::stack({box::text(scaled(type.title, share), title, {.is_title = true}),
                  box::no_wider_than(kLongestCaptionLine * type.em, box::text(type.caption, caption)),
                  box::space(is_minor ? type.space.medium : type.space.large)});
  if (!title.empty()) {
    passage.reopening = box::stack({box::line(type.aside, type.language.say("{title}, continued", {title})),
                                    box::space(type.space.medium)});
  }
  return passage;
}

}  // namespace stereoatlas
