#include "media/notes/chief_stars.h"

#include <algorithm>
#include <set>

#include "core/lists.h"
#include "core/text/text.h"
#include "drawing/shapes.h"
#include "media/notes/note_flow.h"
#include "plate/view/framing.h"
#include "table/names/designation.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr double kMostChiefStars = 90;  // on a page that is held in the hand
constexpr std::size_t kFewestChiefStars = 8;
constexpr double kListHead = 3.6, kListRow = 3.05;

struct Chief {
  std::string name, kind, planets;
  Parsecs distance;
  bool is_object = false;
};

std::string distance_text(double amount, const Language& language) {
  if (amount >= 9995 && amount < 1e9) return language.whole(std::lround(number_in(short_number(amount))));
  if (amount >= 99.95 || amount < 0.01) return language.number(amount);
  return language.fixed(amount, amount < 0.995 ? 2 : 1);
}

// "A1V" of "A1V+DA" and "M1.5" of "M1.5Iab+B2Vn": a companion's type and the finer marks are the first to go.
std::string short_type(std::string_view spect) {
  spect = spect.substr(0, spect.find_first_of("+/ _(:", 1));
  if (spect.ends_with('-')) spect.remove_suffix(1);
  if (spect.size() <= 7 && spect.find('m', 1) == std::string_view::npos) return std::string(spect);
  // A metallic-line star has several types, as in "kA4hA5mA5Va".
  spect.remove_prefix(std::min(spect.find_first_not_of("abcdefghijklmnopqrstuvwxyz"), spect.size() - 1));
  return std::string(spect.substr(0, spect.find_first_not_of("0123456789.", 1)));
}

// `stars` are a system's, the primary first.
Chief chief_of(const PlateScene& plate, std::span<const StarIndex> stars) {
  const StarTable& table = plate.scene.source.stars;
  const Row row = plate.scene.rows[stars.front()];
  const std::span<const double> counts = table.numbers("planets");
  double planets = 0;
  for (const StarIndex star : stars)
    planets += counts.empty() ? 0 : std::fmax(counts[plate.scene.rows[star]], 0);
  const std::string name = plate.scene.name_of(stars.front());
  const auto shape = plate.is_object(stars.front()) ? ObjectShapes(table).of(row) : std::nullopt;
  return {stars.size() > 1 ? system_name(name) : name,
          shape ? plate.language().say(name_of(shape->type)) : short_type(table.spect(row)),
          planets > 0 ? short_number(planets) : "", Parsecs(table.dist()[row]), shape.has_value()};
}

// On a sky chart, nobody could find an unlabeled star by its catalog number.
bool is_worth_listing(const PlateScene& plate, StarIndex star) {
  return plate.conventions().is_model || plate.is_object(star) ||
         is_more_familiar(plate.scene.source.stars.name_kind(plate.scene.rows[star]),
                          NameKind::catalog_number);
}

// Up to the most that a list takes. A camera mostly frames all its stars, and a sky chart few of them.
std::size_t count_in_view(const PlateScene& plate, const Medium& medium, std::size_t most) {
  const auto is_named = [&](Row row) { return plate.scene.source.stars.name_kind(row) != NameKind::none; };
  if (plate.conventions().is_model) {
    const bool has_names = std::ranges::any_of(plate.scene.rows, is_named) ||
                           (!plate.scene.rows.empty() && !plate.scene.name_of(0).empty());
    return has_names ? std::min(plate.scene.rows.size(), most) : 0;
  }
  std::size_t count = 0;
  for (const Panel& panel : plate.viewpoint->frame(plate, medium)->panels()) {
    for (StarIndex star = 0; star < plate.scene.points.size() && count < most; ++star) {
      const SpacePoint point = plate.scene.points[star];
      const bool counts = count < kFewestChiefStars || is_worth_listing(plate, star);
      count += counts && panel.projection->sees(point) &&
                       panel.window.inset(panel.projection->project(point).point) > 0
                   ? 1
                   : 0;
    }
  }
  return count;
}

std::vector<Chief> choose_chiefs(const PlateScene& plate, const Picture& picture, const Picture& chart,
                                 std::size_t most) {
  std::vector<Chief> chiefs;
  std::set<StarIndex> listed;
  std::set<Row> listed_objects;
  const auto add = [&](std::span<const StarIndex> stars) {
    if (chiefs.size() >= most || listed.contains(stars.front()) || plate.is_planet(stars.front())) return;
    listed.insert(stars.begin(), stars.end());
    if (Chief chief = chief_of(plate, stars); !chief.name.empty()) chiefs.push_back(std::move(chief));
  };
  for (const Picture* one : {&picture, &chart}) {
    // The objects of a guide get up to a quarter of the list.
    for (const Label& label : one->labeling.labels) {
      if (!label.object || 4 * (listed_objects.size() + 1) > most || chiefs.size() >= most ||
          !listed_objects.insert(*label.object).second)
        continue;
      const StarTable& objects = deep_sky_objects();
      const Parsecs far = distance(objects.positions()[*label.object], plate.scene.source.stars.viewpoint());
      chiefs.push_back({label.line->text, plate.language().translated(objects.text("type", *label.object)),
                        "", far, true});
    }
    for (const Label& label : one->labeling.labels) {
      if (label.stars.empty()) continue;
      std::vector<StarIndex> system{label.stars.front()};
      system.insert(system.end(), label.stars.end() - static_cast<long>(label.companions), label.stars.end());
      add(system);
    }
  }
  if (chiefs.size() < most) {
    const std::span<const double> magnitudes = usual_magnitudes(plate);
    std::vector<std::pair<double, StarIndex>> rest;
    for (const SeenStar& seen : picture.stars) {
      const double magnitude = magnitudes[plate.scene.rows[seen.star]];
      rest.emplace_back(nan_last(magnitude), seen.star);
    }
    const auto brightest = rest.begin() + static_cast<long>(std::min(rest.size(), 2 * most));
    std::partial_sort(rest.begin(), brightest, rest.end());
    std::for_each(rest.begin(), brightest, [&](const auto& one) {
      if (chiefs.size() < kFewestChiefStars || is_worth_listing(plate, one.second)) add({&one.second, 1});
    });
  }
  std::ranges::stable_sort(chiefs, {}, [](const Chief& one) { return nan_last(one.distance.value); });
  return chiefs;
}

// It takes the eye across the gap of a list that has only two columns. Drawn from the right, so that the dots
// of all rows stand in columns.
void add_leader(Block& block, const Typography& type, double left, double right, double y) {
  const Stroke dots{type.palette.quiet, type.palette.finest_dot(), type.palette.finest_dot(), 1.3_mm};
  if (right - left > 4) block.drawing.add(Line{{right, y + 0.1}, {left, y + 0.1}, dots});
}

}  // namespace

double chief_list_height(const PlateScene& plate, const Medium& medium, double enlargement) {
  const auto most = static_cast<std::size_t>(kMostChiefStars * enlargement);
  const std::size_t count = count_in_view(plate, medium, most);
  if (count == 0 && plate.conventions().is_model) return 0;
  // Companions are listed with their primaries.
  return kListHead +
         kListRow * std::ceil(static_cast<double>(count) * (count > 12 && count < most ? 0.8 : 1));
}

std::vector<Block> chief_list(const PlateScene& plate, const Picture& picture, const Picture& chart,
                              const Typography& type, std::span<const Size> rooms) {
  const auto rows_in = [](double height) {
    return static_cast<std::size_t>((height - kListHead + 0.3) / kListRow);
  };
  std::size_t most = 0;
  for (const Size room : rooms) most += rows_in(room.height);
  const std::vector<Chief> chiefs = choose_chiefs(plate, picture, chart, most);
  const bool has_planets = std::ranges::any_of(chiefs, [](const Chief& one) { return !one.planets.empty(); });
  // A long column that repeats one word says nothing.
  const bool has_kinds = std::ranges::any_of(chiefs, [&](const Chief& one) {
    return one.kind != (chiefs.size() > kFewestChiefStars ? chiefs[0].kind : "");
  });
  const bool has_objects = std::ranges::any_of(chiefs, &Chief::is_object);
  const auto distance_of = [&](const Chief& one) {
    return one.distance > 0_pc ? distance_text(one.distance / plate.options->unit.size, type.language) : "";
  };
  const auto farthest =
      std::find_if(chiefs.rbegin(), chiefs.rend(), [](const Chief& one) { return one.distance > 0_pc; });
  const double distances = std::clamp(
      farthest == chiefs.rend() ? 0 : type.note.width(distance_of(*farthest)).value + 0.6, 8.0, 15.0);
  std::vector<Block> blocks;
  for (auto next = chiefs.begin(); blocks.size() < rooms.size() && next != chiefs.end();) {
    const double room = rooms[blocks.size()].height;
    const Millimeters width(rooms[blocks.size()].width);
    const double planets = width.value - distances - 3,
                 kind = width.value - distances - (has_planets ? 19 : 15);
    const auto count = std::min<std::size_t>(rows_in(room), chiefs.end() - next);
    Block& block = blocks.emplace_back(headed_block(
        type, has_objects ? type.language.say("Chief objects") : type.language.say("Chief stars"), width));
    if (has_kinds) block.drawing.add(type.heading.line(to_upper(type.language.say("Type")), {kind, -1.6}));
    if (std::any_of(next, next + static_cast<long>(count),
                    [](const Chief& one) { return !one.planets.empty(); }))
      block.drawing.add(type.heading.line(to_upper(type.language.say("Planets|above a narrow column")),
                                          {planets + 2.6, -1.6}, Align::right));
    block.drawing.add(
        type.heading.line(type.language.symbol(plate.options->unit), {width.value, -1.6}, Align::right));
    // A full part ends level with its column.
    const double pitch = std::min((room - kListHead) / static_cast<double>(std::max<std::size_t>(
                                                           blocks.size() > 1 ? rows_in(room) : count, 1)),
                                  kLoosestList * kListRow);
    for (std::size_t i = 0; i < count; ++i, ++next) {
      const double y = -block.height.value - 2.15;
      const auto add = [&](Pen pen, std::string_view text, double x, Align align, double space) {
        if (!text.empty())
          block.drawing.add(pen.fitted(text, {x, y}, align, Millimeters(space), kSmallestType));
      };
      Pen quiet = type.note;
      quiet.color = type.palette.quiet;
      add(type.note, next->name, 0, Align::left, has_kinds ? kind - 1 : planets - (has_planets ? 4 : -2));
      add(quiet, has_kinds ? next->kind : "", kind, Align::left,
          next->planets.empty() ? width.value - distances - kind : planets - 3 - kind);
      add(type.note, next->planets, planets, Align::right, 4);
      add(type.note, distance_of(*next), width.value, Align::right, distances);
      if (!has_kinds && !has_planets && next->distance > 0_pc)
        add_leader(block, type, type.note.width(next->name).value + 1.5, width.value - distances, y);
      block.height += Millimeters(pitch);
    }
  }
  return blocks;
}

std::vector<std::string> nearest_and_farthest(const PlateScene& plate, const Picture& picture) {
  const Scene& scene = plate.scene;
  const std::span<const double> dist = scene.source.stars.dist();
  StarIndex nearest = kNoStar, farthest = kNoStar;
  const auto far = [&](StarIndex star) { return dist[scene.rows[star]]; };
  for (const SeenStar& seen : picture.stars) {
    if (!(far(seen.star) > 0) || plate.is_planet(seen.star) ||
        (!plate.uncertain.empty() && plate.uncertain[seen.star]))
      continue;
    if (nearest == kNoStar || far(seen.star) < far(nearest)) nearest = seen.star;
    if (farthest == kNoStar || far(seen.star) > far(farthest)) farthest = seen.star;
  }
  if (nearest == farthest) return {};
  const auto words = [&](std::string_view which, StarIndex star) {
    const std::string name = without_component(scene.name_of(star));
    const Language& language = plate.language();
    const std::string length = language.length(Parsecs(far(star)), plate.options->unit);
    // A Gaia identifier would fill two lines, and tell the reader nothing.
    return name.empty() || name.starts_with("Gaia DR")
               ? language.say("{heading}: {text}", {language.say(which), length})
               : language.say("{heading}: {star}, {distance}", {language.say(which), name, length});
  };
  return {words(plate.conventions().is_model ? phrase("Nearest the Sun") : phrase("Nearest"), nearest),
          words(phrase("Farthest"), farthest)};
}

}  // namespace stereoatlas
