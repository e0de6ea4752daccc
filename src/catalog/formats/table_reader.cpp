#include "catalog/formats/table_reader.h"

#include <fmt/core.h>

#include <array>

#include "catalog/formats/cds.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

void refuse_other_kinds(std::string_view head, const Input& input) {
  struct Kind {
    std::string_view magic, name, remedy;
  };
  constexpr std::array<Kind, 8> kOtherKinds{{
      {"PK\x03\x04", "a zip archive or a spreadsheet", "Unpack it, or save the sheet as CSV."},
      {"\xd0\xcf\x11\xe0", "an Excel workbook", "Save the sheet as CSV."},
      {"BZh9", "compressed with bzip2", "Unpack it, or pipe it in: bzcat FILE | stereoatlas stars -"},
      {"\xfd"
       "7zXZ",
       "compressed with xz", "Unpack it, or pipe it in: xzcat FILE | stereoatlas stars -"},
      {"PAR1", "a Parquet file", "Export it as CSV or FITS."},
      {"%PDF", "a PDF", "Give a table of stars."},
      {"{\"", "JSON", "Download the table as CSV, VOTable or FITS."},
      {"version https://git-lfs", "a Git LFS pointer", "Fetch the data with: git lfs pull"},
  }};
  for (const Kind& kind : kOtherKinds) {
    if (head.starts_with(kind.magic))
      throw Error(input.location(), fmt::format("this is {}, not a catalog that can be read", kind.name),
                  std::string(kind.remedy));
  }
  if (head.find('\0') != std::string_view::npos)
    throw Error(input.location(), "this is a binary file of an unknown kind",
                "Give delimited text, a CDS table, ECSV, a VOTable or a FITS table.");
}

}  // namespace

std::unique_ptr<TableReader> open_tables(Input input, const std::string& path,
                                         const CatalogOptions& options) {
  const std::string head(input.peek(1024));
  if (trim(head).empty() && head.size() < 1024)
    throw Error(input.location(), "the catalog is empty", "Download or copy the file again.");
  if (head.starts_with("SIMPLE  =")) return read_fits(std::move(input));
  const std::string start = to_lower(trim(head));
  if (start.starts_with("<html") || start.starts_with("<!doctype html"))
    throw Error(input.location(), "this is a web page, not a catalog",
                "The download may have failed. Get the table as CSV, VOTable or FITS.");
  if (start.starts_with("<?xml") || start.starts_with("<votable") || start.starts_with("<!"))
    return read_votable(std::move(input));
  refuse_other_kinds(head, input);
  if (std::optional<CdsLayout> layout = find_cds_layout(input, path, options))
    return read_fixed_width(std::move(input), *std::move(layout));
  return read_delimited(std::move(input), options);
}

void check_column_count(std::size_t count, const Input& input) {
  if (count > kMaxColumns)
    throw Error(input.location(), fmt::format("the table has more than {}", count_of(kMaxColumns, "column")),
                "Export only the columns that you need.");
}

}  // namespace stereoatlas::reading
