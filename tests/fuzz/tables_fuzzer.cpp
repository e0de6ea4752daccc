// Every table reader, the recognizer and the converters, chosen by the input's content as for any file.
// An input that starts with a form feed is first packed by zip_of(), to reach the XML within spreadsheets.
#include <cstdint>
#include <cstdlib>

#include "import/read_catalog.h"
#include "import/zip_writer.h"
#include "support/make_stars.h"
#include "table/csv/write_csv.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace stereoatlas;
  const ReadRequest request{.allow_annotations = size % 2 == 0, .builtin = [] {
                              return make_star_table({{"Sirius", {-0.494, 2.477, -0.758}}});
                            }};
  std::string bytes(reinterpret_cast<const char*>(data), size);
  if (bytes.starts_with('\f')) bytes = test::zip_of(bytes);
  StarTable stars;
  try {
    stars = read_catalog_bytes(bytes, {.name = "input"}, request).stars;
  } catch (const Error&) {
    return 0;
  }
  // Whatever is accepted must be whole and finite, and must survive being written and read again.
  std::vector<Row> placed;
  for (Row row = 0; row < stars.size(); ++row) {
    if (is_placed(stars.positions()[row]) == std::isnan(stars.dist()[row])) std::abort();
    if (!std::isfinite(length(stars.directions()[row]))) std::abort();
    if (is_placed(stars.positions()[row])) placed.push_back(row);
  }
  std::string written;
  write_stars_csv(stars, placed, Frame::equatorial, [&](std::string_view piece) { written += piece; });
  if (placed.empty() || written.find('\0') != std::string::npos || stars.columns().named.size() > 9000)
    return 0;
  if (read_catalog_bytes(written, {.name = "output"}, request).stars.size() != placed.size()) std::abort();
  return 0;
}
