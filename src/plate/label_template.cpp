#include "plate/label_template.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text/text.h"
#include "plate/naming.h"
#include "table/names/designation.h"

namespace stereoatlas {

namespace {

// "α¹" for "α¹ Cen" or "Alpha1 Centauri", and "61 A" for "61 Cyg A". Other names stay whole.
std::string without_constellation(const std::string& name) {
  const Designation designation = read_designation(name);
  std::string text = designation.text;
  const std::size_t space = text.find(' ');
  const bool has_one = designation.kind == NameKind::bayer || designation.kind == NameKind::flamsteed;
  return has_one && space != std::string::npos ? text.erase(space, 4) : name;
}

}  // namespace

LabelTemplate::LabelTemplate(const Located<std::string>& text, const StarSource& source)
    : parts_(1), language_(source.language) {
  const std::string_view all = text.value;
  for (std::size_t at = 0; at < all.size(); ++at) {
    const bool doubled = all.substr(at, 2) == "{{" || all.substr(at, 2) == "}}";
    if (doubled || all[at] != '{') {
      parts_.back().text += all[doubled ? at++ : at];
      continue;
    }
    const Location location = text.location.shifted(static_cast<long>(at));
    const std::size_t end = all.find('}', at);
    if (end == std::string_view::npos)
      throw Error(location, "this '{' is never closed", "Close it with '}', or write '{{' for a brace.");
    read_field(parts_.back(), all.substr(at + 1, end - at - 1), location.shifted(1), source);
    parts_.emplace_back();
    at = end;
  }
}

void LabelTemplate::read_field(Part& part, std::string_view field, const Location& location,
                               const StarSource& source) {
  const std::size_t colon = std::min(field.rfind(':'), field.size());
  part.is_short = trim(field.substr(std::min(colon + 1, field.size()))) == "short";
  part.is_name = trim(part.is_short ? field.substr(0, colon) : field) == "name";
  if (part.is_name) return;
  part.written = field.substr(0, colon);
  part.value.emplace(Located<std::string>{part.written, location}, source);
  if (colon == field.size() || (part.is_short && part.value->type() == Expression::Type::text)) return;

  std::string_view format = trim(field.substr(colon + 1));
  if (format.size() >= 3 && format[0] == '.' && format[1] >= '0' && format[1] <= '9' && format[2] == 'f') {
    part.decimals = format[1] - '0';
    format = trim(format.substr(3));
  }
  const auto size = space_unit(format);
  if (size) part.unit = DistanceUnit{std::string(format), *size};
  if ((!size && !format.empty()) || part.value->type() == Expression::Type::text) {
    throw Error(location.shifted(static_cast<long>(colon) + 1),
                fmt::format("'{}' is not a format for this value", field.substr(colon + 1)),
                "A number takes decimals, a unit such as pc or ly, or both, as in '{dist:.1f ly}'. Text "
                "takes only 'short', which leaves out a designation's constellation.");
  }
}

std::string LabelTemplate::Part::format(Row row, const Language& language) const {
  const std::span rows(&row, 1);
  if (value->type() == Expression::Type::text)
    return printed_text(written, value->texts(rows).front(), language);
  const double number = value->numbers(rows).front() / (unit ? unit->size.value : 1);
  if (!std::isfinite(number)) return {};
  if (!decimals && !unit && number >= 0 && number == std::floor(number)) return value->texts(rows).front();
  return (decimals ? language.fixed(number, *decimals) : language.number(number)) +
         (unit ? " " + language.symbol(*unit) : "");
}

std::string LabelTemplate::fill(Row row, const std::string& name) const {
  std::string result;
  for (const Part& part : parts_) {
    const std::string field = part.is_name ? name : part.value ? part.format(row, language_) : "";
    result += part.text + (part.is_short ? without_constellation(field) : field);
  }
  return std::string(trim(result));
}

}  // namespace stereoatlas
