#pragma once

#include <functional>

#include "import/bytes/zip.h"
#include "import/cells/grid.h"

// What the two kinds of spreadsheet share.
namespace stereoatlas::reading {

// Names come without their prefixes.
struct XmlTag {
  std::string_view name;
  const char** attributes;

  // Empty if absent.
  std::string_view operator[](std::string_view attribute) const;
  bool is_true(std::string_view attribute) const;
  // At most 2^30, so that sums stay in range.
  std::size_t count(std::string_view attribute, std::size_t otherwise) const;
};

struct XmlEvents {
  std::function<void(const XmlTag&)> open;
  std::function<void(std::string_view)> close = {}, text = {};
};

void walk_xml(Input input, const XmlEvents& events);

// A time or a duration, as "02:05:00.0000": people type right ascensions and declinations so.
std::string clock_text(double seconds);

std::vector<GridTable> xlsx_tables(ZipArchive& zip, const Location& file, const CatalogOptions& options);
std::vector<GridTable> ods_tables(Input content, const CatalogOptions& options);

}  // namespace stereoatlas::reading
