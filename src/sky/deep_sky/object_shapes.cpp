#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>

#include "core/text/text.h"
#include "sky/deep_sky/deep_sky.h"
#include "sky/deep_sky/object_codes.h"

namespace stereoatlas {
namespace {

// Headings in small letters, with only their letters and digits. The earlier in a list wins.
constexpr std::string_view kTypeHeadings = "objecttype objtype otype otypetxt maintype dsotype type";
constexpr std::string_view kMajorHeadings =
    "majax majoraxis majaxis galdimmajaxis major sizemax angularsize apparentsize size diameter diam "
    "dimensions dim";
constexpr std::string_view kMinorHeadings = "minax minoraxis minaxis galdimminaxis minorsize minor sizemin";
constexpr std::string_view kAngleHeadings = "positionangle posang posangle galdimangle pa angle";

// How a size's unit is written, at the end of a heading or of a cell, and its arcminutes.
constexpr auto kSizeUnits = std::to_array<std::pair<std::string_view, double>>({{"arcmin", 1},
                                                                                {"arcsec", 1.0 / 60},
                                                                                {"deg", 60},
                                                                                {"°", 60},
                                                                                {"''", 1.0 / 60},
                                                                                {"\"", 1.0 / 60},
                                                                                {"″", 1.0 / 60},
                                                                                {"'", 1},
                                                                                {"′", 1},
                                                                                {"m", 1},
                                                                                {"s", 1.0 / 60},
                                                                                {"d", 60}});

std::string bare_heading(std::string_view heading) {
  std::string bare = to_lower(heading);
  std::erase_if(bare, [](char c) { return std::string_view(" _-.()[]").find(c) != std::string_view::npos; });
  return bare;
}

// Arcminutes in the heading's unit, if the heading is `word` with or without one.
std::optional<double> unit_after(std::string_view bare, std::string_view word) {
  if (!bare.starts_with(word)) return std::nullopt;
  bare.remove_prefix(word.size());
  if (bare.empty()) return 1;
  const auto unit = std::ranges::find(kSizeUnits, bare, &std::pair<std::string_view, double>::first);
  const bool is_letter = bare == "m" || bare == "s" || bare == "d";
  return unit != kSizeUnits.end() && !is_letter ? std::optional(unit->second) : std::nullopt;
}

struct HeadedColumn {
  const Column* column = nullptr;
  double arcminutes = 1;
};

HeadedColumn column_headed(const StarColumns& columns, std::span<const std::string> bare,
                           std::string_view headings) {
  for (const std::string_view word : split(headings, ' ')) {
    for (std::size_t at = 0; at < bare.size(); ++at) {
      if (const auto unit = unit_after(bare[at], word)) return {&columns.named[at], *unit};
    }
  }
  return {};
}

// Takes a unit off the end of `text`, and returns its arcminutes.
std::optional<double> take_size_unit(std::string_view& text) {
  text = trim(text);
  for (const auto& [sign, arcminutes] : kSizeUnits) {
    if (!text.ends_with(sign)) continue;
    text = trim(text.substr(0, text.size() - sign.size()));
    return arcminutes;
  }
  return std::nullopt;
}

// Arcminutes, from a number or from text such as 25", 1.5° or 16 x 8'. NaN for what is not given.
std::pair<double, double> sizes_in(const HeadedColumn& size, Row row) {
  if (size.column == nullptr) return {kMissing, kMissing};
  if (size.column->numbers && !std::isnan((*size.column->numbers)[row]))
    return {(*size.column->numbers)[row] * size.arcminutes, kMissing};
  std::string text = to_lower(size.column->text(row));
  if (const std::size_t times = text.find("×"); times != std::string::npos) text.replace(times, 2, "x");
  const std::size_t between = std::min(text.find('x'), text.size());
  std::string_view first = std::string_view(text).substr(0, between);
  std::string_view second = std::string_view(text).substr(std::min(between + 1, text.size()));
  const std::optional<double> first_unit = take_size_unit(first);
  const double unit = take_size_unit(second).value_or(first_unit.value_or(size.arcminutes));
  return {number_in(first) * first_unit.value_or(unit), number_in(second) * unit};
}

bool is_spectral_class(std::string_view cell) {
  if (cell.empty() || std::string_view("OBAFGKM").find(cell[0]) == std::string_view::npos) return false;
  return cell.size() == 1 ? cell != "G" : cell[1] >= '0' && cell[1] <= '9';
}

}  // namespace

struct ObjectShapes::Columns {
  StarTable table;  // keeps the columns alive
  const Texts* type = nullptr;
  HeadedColumn major, minor, angle;

  // Whether a code that stars have too means an object here: no row has a spectral class for its type, and
  // the table has sizes or a certain object.
  bool lists_objects() const {
    std::call_once(judged, [&] {
      bool has_object = major.column != nullptr;
      for (Row row = 0; row < table.size(); ++row) {
        if (is_spectral_class((*type)[row])) return;
        has_object =
            has_object || !read_object_code((*type)[row]).value_or(ObjectCode{{}, true}).is_ambiguous;
      }
      is_list_of_objects = has_object;
    });
    return is_list_of_objects;
  }

  mutable std::once_flag judged;
  mutable bool is_list_of_objects = false;
};

ObjectShapes::ObjectShapes(const StarTable& table) {
  std::vector<std::string> bare;
  for (const Column& column : table.columns().named) bare.push_back(bare_heading(column.name));
  const auto headed = [&](std::string_view headings) {
    return column_headed(table.columns(), bare, headings);
  };
  const Column* type = headed(kTypeHeadings).column;
  if (type == nullptr || !type->texts) return;
  const auto columns = std::make_shared<Columns>();
  columns->table = table;
  columns->type = type->texts.get();
  columns->major = headed(kMajorHeadings);
  columns->minor = headed(kMinorHeadings);
  columns->angle = headed(kAngleHeadings);
  columns_ = columns;
}

bool ObjectShapes::may_have_any() const { return columns_ != nullptr; }

std::optional<ObjectShape> ObjectShapes::of(Row row) const {
  if (!columns_ || (*columns_->type)[row].empty()) return std::nullopt;
  const std::optional<ObjectCode> code = read_object_code((*columns_->type)[row]);
  if (!code || (code->is_ambiguous && !columns_->lists_objects())) return std::nullopt;

  auto [major, minor] = sizes_in(columns_->major, row);
  if (!(major > 0)) return ObjectShape{.type = code->type};
  if (!(minor > 0)) minor = sizes_in(columns_->minor, row).first;
  if (minor > major) std::swap(major, minor);
  const Column* angles = columns_->angle.column;
  double angle = kMissing;
  if (angles != nullptr) angle = angles->numbers ? (*angles->numbers)[row] : number_in(angles->text(row));
  // An oval whose angle is unknown is shown round, since any angle would be a guess.
  const bool is_oval = minor > 0 && !std::isnan(angle);
  const auto across = [](double arcminutes) { return degrees(std::min(arcminutes / 60, 180.0)); };
  return ObjectShape{code->type, across(major), across(is_oval ? minor : major),
                     degrees(is_oval ? angle : 0)};
}

bool is_object_column(std::string_view name) {
  const std::string bare = bare_heading(name);
  const auto has_it = [&](std::string_view headings) {
    return std::ranges::any_of(split(headings, ' '),
                               [&](std::string_view word) { return unit_after(bare, word).has_value(); });
  };
  return std::ranges::any_of(std::array{kTypeHeadings, kMajorHeadings, kMinorHeadings, kAngleHeadings},
                             has_it);
}

}  // namespace stereoatlas
