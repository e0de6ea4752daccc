#include "import/catalog_report.h"

#include <fmt/core.h>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

// "1,204"
std::string grouped(std::size_t count) {
  const std::string rows = count_of(count, "row");
  return rows.substr(0, rows.find(' '));
}

}  // namespace

RowCounts& RowCounts::operator+=(const RowCounts& more) {
  placed += more.placed;
  no_distance += more.no_distance;
  bad_parallax += more.bad_parallax;
  placeholder_distance += more.placeholder_distance;
  small_redshift += more.small_redshift;
  no_position += more.no_position;
  malformed += more.malformed;
  return *this;
}

std::string skipped_causes(const CatalogReport& report) {
  const RowCounts& rows = report.rows;
  std::vector<std::string> causes;
  const auto add = [&](std::size_t count, std::string_view cause) {
    if (count > 0) causes.push_back(fmt::format("{} {}", grouped(count), cause));
  };
  add(rows.no_distance, report.distance_column.empty()
                            ? "with no distance, for there is no column of distance or parallax"
                            : fmt::format("with a blank '{}'", report.distance_column));
  add(rows.bad_parallax, "with a zero or negative parallax");
  add(rows.placeholder_distance, "with a placeholder for a distance");
  add(rows.small_redshift, "with a redshift too small to give a distance");
  add(rows.no_position, "with no position");
  add(rows.malformed, "malformed");
  return join(causes, ", ");
}

std::string skipped_summary(const CatalogReport& report) {
  const std::size_t total = report.rows.total();
  if (report.annotations || report.rows.placed == total) return {};
  return fmt::format("{}: no place in space for {} of {}: {}", report.source,
                     grouped(total - report.rows.placed), count_of(total, "row"), skipped_causes(report));
}

}  // namespace stereoatlas
