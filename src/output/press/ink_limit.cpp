#include "output/press/ink_limit.h"

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <ranges>
#include <variant>
#include <vector>

namespace stereoatlas {
namespace {

using InkChange = std::function<InkRecipe(const InkRecipe&)>;

// Multiply prints one over the other: each covers its share of what the other leaves bare. Rounded up.
InkRecipe overprinted(InkRecipe under, const InkRecipe& over) {
  std::ranges::transform(under, over, under.begin(),
                         [](int a, int b) { return static_cast<std::uint8_t>(a + b - a * b / 100); });
  return under;
}

InkRecipe at_strength(InkRecipe recipe, int percent) {
  for (std::uint8_t& ink : recipe) ink = static_cast<std::uint8_t>(ink * percent / 100);
  return recipe;
}

bool is_blended(const Mark& mark, Blend blend) {
  const Group* group = std::get_if<Group>(&mark);
  return group != nullptr && group->drawing && group->blend == blend;
}

void change_pixels(Image& image, const InkChange& change) {
  auto pixels = std::make_shared<std::vector<std::uint8_t>>(*image.pixels);
  for (auto pixel = pixels->begin(); pixel != pixels->end(); pixel += 4) {
    InkRecipe recipe{};
    std::transform(pixel, pixel + 4, recipe.begin(), percent_of_byte);
    std::ranges::transform(change(recipe), pixel, byte_of_percent);
  }
  image.pixels = std::move(pixels);
}

void change_inks(Mark& mark, const InkChange& change) {
  const auto apply = [&](Color& color) { color.cmyk = change(color.cmyk.value_or(InkRecipe{})); };
  if (auto* dot = std::get_if<Dot>(&mark)) {
    apply(dot->color);
  } else if (auto* line = std::get_if<Line>(&mark)) {
    apply(line->stroke.color);
  } else if (auto* path = std::get_if<Path>(&mark)) {
    if (path->stroke) apply(path->stroke->color);
    if (path->fill) apply(*path->fill);
  } else if (auto* text = std::get_if<Text>(&mark)) {
    apply(text->color);
    if (text->halo) apply(text->halo->color);
  } else if (auto* image = std::get_if<Image>(&mark); image != nullptr && image->pixels) {
    change_pixels(*image, change);
  } else if (auto* group = std::get_if<Group>(&mark); group != nullptr && group->drawing) {
    auto inner = std::make_shared<Drawing>(*group->drawing);
    for (Mark& one : inner->marks) change_inks(one, change);
    group->drawing = std::move(inner);
  }
}

// The most of each ink that the drawing can put on any one place.
InkRecipe heaviest_inks(const Drawing& drawing, int strength) {
  InkRecipe most{};
  const InkChange note = [&](const InkRecipe& recipe) {
    std::ranges::transform(most, recipe, most.begin(), [](auto a, auto b) { return std::max(a, b); });
    return recipe;
  };
  for (Mark mark : drawing.marks) {
    const Group* group = std::get_if<Group>(&mark);
    if (group == nullptr) {
      change_inks(mark, [&](const InkRecipe& recipe) { return note(at_strength(recipe, strength)); });
    } else if (group->drawing) {
      const InkRecipe own = heaviest_inks(*group->drawing, strength);
      note(group->blend == Blend::multiply ? overprinted(most, own) : own);
    }
  }
  return most;
}

class InkLimiter {
 public:
  InkLimiter(int limit, const PressProfile& press) : limit_(limit), press_(press) {}

  // `over` is the most that will be printed over the drawing.
  Drawing limited(Drawing drawing, InkRecipe over) {
    // On a dark ground the layers are lights. Together they leave no more than the ground's ink, or 200%.
    const bool has_lights =
        std::ranges::any_of(drawing.marks, [](const Mark& mark) { return is_blended(mark, Blend::screen); });
    const int strength = has_lights ? 100 : strength_of_layers(drawing, over);
    const InkChange leave_room = [&](const InkRecipe& recipe) { return with_room_for(recipe, over); };
    for (Mark& mark : std::ranges::reverse_view(drawing.marks)) {
      Group* group = std::get_if<Group>(&mark);
      if (group == nullptr || !group->drawing) {
        change_inks(mark, leave_room);
      } else if (group->blend == Blend::normal) {
        group->drawing = std::make_shared<const Drawing>(limited(*group->drawing, over));
      } else if (!has_lights) {
        over = overprinted(over, heaviest_inks(*group->drawing, strength));
        change_inks(mark, [&](const InkRecipe& recipe) { return at_strength(recipe, strength); });
      }
    }
    return drawing;
  }

 private:
  // Layers that overprint, such as the two eyes of an anaglyph, are weakened alike and take no other ink.
  int strength_of_layers(const Drawing& drawing, const InkRecipe& over) const {
    const auto total_at = [&](int strength) {
      InkRecipe all = over;
      for (const Mark& mark : drawing.marks) {
        if (is_blended(mark, Blend::multiply))
          all = overprinted(all, heaviest_inks(*std::get<Group>(mark).drawing, strength));
      }
      return total_ink(all);
    };
    // Solid inks may reach the limit. Tints stay under it, since a press's plates round them.
    if (total_at(100) <= limit_) return 100;
    int fits = 0, too_much = 100;
    while (too_much - fits > 1) {
      const int middle = (fits + too_much) / 2;
      (total_at(middle) < limit_ ? fits : too_much) = middle;
    }
    return fits;
  }

  InkRecipe with_room_for(const InkRecipe& recipe, const InkRecipe& over) {
    // `over` counts layers that may lie side by side, so it never costs a light color its hue.
    const int least = limit_ / 2;
    const auto excess_of = [&](const InkRecipe& one) {
      return total_ink(one) <= least ? 0 : total_ink(overprinted(one, over)) - (limit_ - 1);
    };
    if (excess_of(recipe) <= 0) return recipe;
    const auto [known, is_new] = reduced_.try_emplace({recipe, over}, recipe);
    for (InkRecipe& less = known->second; is_new && excess_of(less) > 0;)
      less = press_.with_less_ink(recipe, std::max(least, total_ink(less) - excess_of(less)));
    return known->second;
  }

  int limit_;
  const PressProfile& press_;
  std::map<std::pair<InkRecipe, InkRecipe>, InkRecipe> reduced_;
};

}  // namespace

Drawing within_ink_limit(const Drawing& separated, int limit, const PressProfile& press) {
  return InkLimiter(limit, press).limited(separated, {});
}

}  // namespace stereoatlas
