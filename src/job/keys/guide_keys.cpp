#include "job/keys/plate_keys.h"
#include "scene/figure_choice.h"
#include "sky/builtin/figure_sets.h"

namespace stereoatlas {
namespace {

// A guide of one kind, which takes only that kind's keys.
struct GuideOfKind {
  Guide guide;
};

void declare_size(Keys& keys, Guide& o) {
  keys.add("radius", o.radius, "How far it reaches from the center.")
      .above(0)
      .default_text("as far as the stars");
}

// On the sky a grid is a graticule, so its step may be an angle. A bare number serves as either.
void declare_grid(Keys& keys, Guide& o) {
  keys.custom("step", "length in space, or on the sky an angle", "The distance between lines.",
              [&](const YamlNode& node) {
                const ValueRules positive{.lowest = 0, .lowest_excluded = true};
                const Reading reading{"step", positive, keys.files()};
                Mistakes as_length;
                if (!as_length.attempt([&] { read_value(node, o.step, reading); })) o.step.reset();
                if (!Mistakes().attempt([&] { read_value(node, o.angle_step, reading); }))
                  o.angle_step.reset();
                if (!o.step && !o.angle_step) as_length.throw_if_any();
              })
      .default_text("a round number");
  declare_size(keys, o);
  keys.add("frame", o.frame, "On the sky: the frame whose lines are drawn.").default_text("the plate's");
  keys.shorthand("step");
}

void declare_figures(Keys& keys, Guide& o) {
  std::vector<std::string> sets;
  for (const FigureSet& set : kFigureSets) sets.emplace_back(set.name);
  keys.add("of", o.constellations, "The constellations, or figures of your `file`.").default_text("all");
  keys.add("set", o.figure_set, "Whose way of joining the stars.")
      .names(sets)
      .default_text("`" + sets[0] + "`");
  keys.add("file", o.figure_file, "A table of your own figures, with the columns `figure` and `stars`.")
      .path();
  keys.one_of({"set", "file"});
  keys.shorthand("of");
  // Its mistakes are reported with the job's.
  keys.check([&o](const YamlNode& /*map*/) {
    if (o.figure_file) figures_of(o, {});
  });
}

}  // namespace

static void declare(Keys& keys, GuideOfKind& of_kind) {
  Guide& o = of_kind.guide;
  switch (o.kind) {
    case GuideKind::grid:
      declare_grid(keys, o);
      break;
    case GuideKind::rings:
      keys.add("step", o.step, "The distance between rings.").above(0).default_text("a round number");
      keys.shorthand("step");
      [[fallthrough]];
    case GuideKind::axes:
    case GuideKind::sphere:
    case GuideKind::box:
      declare_size(keys, o);
      break;
    case GuideKind::graticule:
      keys.add("step", o.angle_step, "The angle between lines.")
          .above(0)
          .at_most(90)
          .default_text("a round angle");
      keys.add("frame", o.frame, "The frame whose lines are drawn.").default_text("the plate's");
      keys.shorthand("frame");
      break;
    case GuideKind::alt_az:
      keys.add("step", o.angle_step, "The angle between lines.").range(1, 90).default_text("a round angle");
      keys.shorthand("step");
      break;
    case GuideKind::figures:
      declare_figures(keys, o);
      break;
    case GuideKind::asterisms:
      keys.add("of", o.constellations, "The asterisms.").default_text("the best known");
      keys.shorthand("of");
      break;
    case GuideKind::constellation_names:
      keys.add("of", o.constellations, "The constellations.").default_text("all");
      keys.shorthand("of");
      break;
    case GuideKind::tint:
      keys.add("of", o.constellations, "The constellations.").default_text("the chart's own");
      keys.shorthand("of");
      [[fallthrough]];
    case GuideKind::milky_way:
      keys.add("strength", o.strength, "Scales the tint.").range(0.1, 4);
      break;
    case GuideKind::deep_sky:
      keys.add("where", o.where, "Only the objects that meet this condition.")
          .default_text("the brightest, more of them on a closer chart");
      keys.shorthand("where");
      break;
    case GuideKind::motion:
      keys.add("years", o.years, "The time that an arrow spans.")
          .range(-1e7, 1e7)
          .default_text("a round number that shows well");
      keys.shorthand("years");
      [[fallthrough]];
    case GuideKind::sight_lines:
    case GuideKind::stalks:
      keys.add("where", o.where, "Only for stars that meet this condition.");
      break;
    default:
      break;
  }
  keys.add("color", o.color, "Its color.").default_text("the theme's");
}

void declare(Keys& keys, Guide& o) {
  const auto kinds = std::make_shared<std::deque<std::pair<std::string_view, GuideOfKind>>>();
  for (const GuideKindRow& kind : kGuideKinds)
    keys.add(kind.name, kinds->emplace_back(kind.name, GuideOfKind{{.kind = kind.value}}).second, kind.help);
  keys.listed([] {});
  keys.check([&o, kinds](const YamlNode& map) {
    if (map.entries().size() != 1) {
      throw Error(map.location(), "each item of 'guides' is one guide",
                  "Write them as a list, such as [stalks, {rings: {step: 1pc}}].");
    }
    for (const auto& [name, read] : *kinds) {
      if (same_word(name, map.entries().front().key)) o = read.guide;
    }
    o.location = map.entries().front().location;
  });
}

}  // namespace stereoatlas
