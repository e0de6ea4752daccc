#include <fmt/core.h>

#include <array>

#include "core/text/text.h"
#include "filter/value.h"

namespace stereoatlas::filtering {
namespace {

constexpr std::array<std::pair<std::string_view, double (*)(double)>, 9> kMathFunctions{{
    {"abs", [](double x) { return std::abs(x); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"log10", [](double x) { return x > 0 ? std::log10(x) : kMissing; }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"round", [](double x) { return std::round(x); }},
    {"sin", [](double x) { return sin(degrees(x)); }},
    {"cos", [](double x) { return cos(degrees(x)); }},
    {"tan", [](double x) { return tan(degrees(x)); }},
}};

void expect_operands(const Syntax& call, std::size_t count, std::string_view example) {
  if (call.operands.size() == count) return;
  throw Error(call.location, fmt::format("{} takes {}", call.word, count_of(count, "value")),
              fmt::format("Write it as {}({}).", call.word, example));
}

bool names_a_star(const Syntax& call) {
  return call.operands.size() == 1 && call.operands[0].kind == Syntax::Kind::text;
}

double literal_coordinate(const Syntax& part) {
  if (part.is("negative")) return -literal_coordinate(part.operands[0]);
  if (part.kind != Syntax::Kind::number)
    throw Error(part.location, "a coordinate here must be a plain number or length");
  return part.number;
}

Value distance_to(const Syntax& call, const StarSource& source) {
  Place place{.location = call.location};
  if (names_a_star(call)) {
    place = {.star = call.operands[0].word, .location = call.operands[0].location};
  } else if (call.operands.size() == 3) {
    place.point = {literal_coordinate(call.operands[0]), literal_coordinate(call.operands[1]),
                   literal_coordinate(call.operands[2])};
  } else {
    throw Error(call.location, "distance_to takes a star's name in quotes, or x, y and z",
                "Write it as distance_to(\"Sirius\") or distance_to(1, 0, -2).");
  }
  const SpacePoint center = source.locate_in_icrs(place);
  const auto compute = [positions = source.stars.positions(), center](Row row) {
    return distance(positions[row], center).value;
  };
  return for_each_row(Expression::Type::number, compute, Dimension::length);
}

Value angle_to(const Syntax& call, const StarSource& source) {
  if (!names_a_star(call))
    throw Error(call.location, "angle_to takes a star's name in quotes",
                "Write it as angle_to(\"Aldebaran\").");
  const FoundStar star = source.find(call.operands[0].word, call.operands[0].location);
  const auto compute = [directions = source.stars.directions(),
                        center = star.table->directions()[star.row]](Row row) {
    return directions[row] == Vec3{} || center == Vec3{} ? kMissing
                                                         : in_degrees(angle_between(directions[row], center));
  };
  return for_each_row(Expression::Type::number, compute, Dimension::angle);
}

Value has_value(const Syntax& call, const StarSource& source) {
  expect_operands(call, 1, "parallax");
  const Syntax& subject = call.operands[0];
  // has("proper") can only mean the column.
  Value value =
      subject.kind == Syntax::Kind::text ? bind_column(subject, source) : bind_value(subject, source);
  if (value.text)
    return for_each_row(Expression::Type::condition,
                        [text = std::move(value.text)](Row row) { return !text(row).empty(); });
  return transformed(Expression::Type::condition, std::move(value), [](double x) { return !std::isnan(x); });
}

}  // namespace

Value bind_call(const Syntax& syntax, const StarSource& source) {
  if (syntax.word == "has") return has_value(syntax, source);
  if (syntax.word == "distance_to") return distance_to(syntax, source);
  if (syntax.word == "angle_to") return angle_to(syntax, source);
  if (syntax.word == "min" || syntax.word == "max") {
    expect_operands(syntax, 2, "mag, 6");
    return combined(Expression::Type::number, bind_number(syntax.operands[0], source),
                    bind_number(syntax.operands[1], source),
                    [least = syntax.word == "min"](double a, double b) {
                      return std::isunordered(a, b) ? kMissing : (a < b) == least ? a : b;
                    });
  }
  std::vector<std::string> known{"has", "distance_to", "angle_to", "min", "max"};
  for (const auto& [name, function] : kMathFunctions) {
    known.emplace_back(name);
    if (syntax.word != name) continue;
    expect_operands(syntax, 1, "z");
    return transformed(Expression::Type::number, bind_number(syntax.operands[0], source), function);
  }
  throw Error(syntax.location, fmt::format("unknown function '{}'", syntax.word),
              suggest_name(syntax.word, known));
}

}  // namespace stereoatlas::filtering
