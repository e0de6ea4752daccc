#include "book/tables/star_facts.h"

#include "core/lists.h"
#include "core/text/text.h"

namespace stereoatlas {

std::vector<std::string> other_names(const StarTable& stars, Row row, std::string_view known_as,
                                     NameChoice choice, const Language& language) {
  std::vector<std::string> names;
  const auto offer = [&](std::string_view text, std::string_view prefix = "") {
    if (text.empty()) return;
    std::string name = std::string(prefix).append(text);
    // A search still finds a star by its English name.
    if (choice == NameChoice::familiar) name = language.name(NameOf::star, name);
    if (name != known_as) add_if_absent(names, std::move(name));
  };
  offer(stars.name(row));
  for (const char* column : {"familiar", "iau", "proper", "bayer", "flamsteed", "gliese"})
    offer(stars.text(column, row));
  offer(stars.text("hip", row), "HIP ");
  offer(stars.text("hd", row), "HD ");
  if (choice == NameChoice::familiar) return names;
  offer(stars.text("hr", row), "HR ");
  const std::string aliases = stars.text("aliases", row);
  for (const std::string_view alias : split(aliases, '|')) offer(alias);
  return names;
}

std::string also_known_as(const StarTable& stars, Row row, std::string_view known_as,
                          const Language& language) {
  std::vector<std::string> names = other_names(stars, row, known_as, NameChoice::familiar, language);
  if (names.size() > 2) names.resize(2);
  return join(names, ", ");
}

int decimals_for(std::span<const double> values) {
  double greatest = 1e-6;
  for (const double value : values) {
    if (std::isfinite(value)) greatest = std::max(greatest, std::abs(value));
  }
  return std::clamp(3 - static_cast<int>(std::floor(std::log10(2 * greatest))), 0, greatest < 1 ? 6 : 2);
}

std::string number_or_blank(double value, int decimals, const Language& language) {
  return std::isfinite(value) ? language.fixed(value, decimals) : "";
}

}  // namespace stereoatlas
