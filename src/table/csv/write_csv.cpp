#include "table/csv/write_csv.h"

#include <oneapi/tbb/task_arena.h>

#include "core/ordered_pipeline.h"
#include "table/csv/csv_text.h"
#include "table/standard_columns.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kRowsInAPiece = 512;
constexpr std::size_t kNameAndPosition = 4;

// Null for a standard column that the table lacks.
std::vector<const Column*> columns_after_position(const StarColumns& all) {
  std::vector<const Column*> columns;
  for (const std::string_view name : std::span(kExportedColumns).subspan(kNameAndPosition)) {
    const Column* column = all.find(name);
    columns.push_back(column != nullptr && column->name == name ? column : nullptr);
  }
  for (const Column& column : all.named) {
    if (!is_standard_column(column.name)) columns.push_back(&column);
  }
  return columns;
}

}  // namespace

void write_stars_csv(const StarTable& stars, std::span<const Row> rows, Frame frame,
                     const std::function<void(std::string_view)>& write) {
  const std::vector<const Column*> columns = columns_after_position(stars.columns());
  std::string header = "name";
  for (const std::string_view name : std::span(kExportedColumns).subspan(1)) header.append(",").append(name);
  const auto own_columns = std::span(columns).subspan(kExportedColumns.size() - kNameAndPosition);
  // A file's "NAME,X,Y,Z" would repeat the first four for a program that ignores letter case.
  const auto repeats = [](const Column* own) {
    return std::ranges::any_of(std::span(kExportedColumns).first(kNameAndPosition),
                               [&](std::string_view name) { return same_letters(name, own->name); });
  };
  const bool repeated = std::ranges::count_if(own_columns, repeats) >= 3;
  for (const Column* own : own_columns)
    append_csv_field(header += ',', (repeated && repeats(own) ? "file_" : "") + own->name);
  // Without the frame, x, y and z would read back as equatorial.
  const bool turned = frame != Frame::equatorial;
  write(header + (turned ? ",frame\n" : "\n"));
  const std::string line_end = turned ? "," + std::string(name_of(frame)) + "\n" : "\n";

  const Rotation frame_from_table = frame_from_icrs(frame);
  const auto add_line = [&](std::string& text, Row row) {
    append_csv_field(text, stars.name(row));
    const SpacePoint position = frame_from_table * stars.positions()[row];
    for (const double coordinate : {position.x, position.y, position.z})
      append_exact(text += ',', coordinate);
    for (const Column* column : columns) {
      text += ',';
      if (column == nullptr) continue;
      column->texts ? append_csv_field(text, (*column->texts)[row])
                    : append_exact(text, (*column->numbers)[row]);
    }
    text += line_end;
  };
  const auto cut = [&] {
    const std::span<const Row> piece = rows.first(std::min(rows.size(), kRowsInAPiece));
    rows = rows.subspan(piece.size());
    return piece.empty() ? std::nullopt : std::optional(piece);
  };
  const auto lines_of = [&](std::span<const Row> piece) {
    std::string text;
    text.reserve(piece.size() * header.size() * 3 / 2);
    for (const Row row : piece) add_line(text, row);
    return text;
  };
  run_ordered_pipeline(static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()) * 4, cut, lines_of,
                       write);
}

}  // namespace stereoatlas
