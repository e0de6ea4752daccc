#include "layers/figures/figure_file.h"

#include <algorithm>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/cells/table_reader.h"
#include "table/csv/csv_text.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kMostFigureMistakes = 10;

using FigureField = std::optional<std::size_t>;
struct FigureFields {
  FigureField figure, stars, from, to;
};

FigureFields figure_fields(const reading::TableHeader& header, const Location& file) {
  const auto named = [&](std::initializer_list<std::string_view> names) -> FigureField {
    for (const std::string_view name : names) {
      const auto found = std::ranges::find_if(
          header.fields, [&](const auto& field) { return same_letters(trim(field.name), name); });
      if (found != header.fields.end()) return static_cast<std::size_t>(found - header.fields.begin());
    }
    return std::nullopt;
  };
  const FigureFields fields{named({"figure", "name", "constellation", "asterism"}), named({"stars"}),
                            named({"from"}), named({"to"})};
  if (fields.stars.has_value() == (fields.from && fields.to)) {
    throw Error(file, "a table of figures needs either the column 'stars', or the columns 'from' and 'to'",
                "Start the file with the line 'figure,stars', and go on with lines such as "
                "'Triangle,Vega - Deneb - Altair - Vega'.");
  }
  return fields;
}

// A hyphen parts two names only between spaces, since names such as BD-15 6290 hold one.
std::vector<std::string> chain_of_stars(std::string cell) {
  for (const std::string_view sign : std::array{"\u00a0", "\u202f"}) {
    for (std::size_t at = 0; (at = cell.find(sign, at)) != std::string::npos;)
      cell.replace(at, sign.size(), " ");
  }
  for (const std::string_view sign : std::array{" - ", " – ", "—", "->", "→", ">"}) {
    for (std::size_t at = 0; (at = cell.find(sign, at)) != std::string::npos;)
      cell.replace(at, sign.size(), "\n");
  }
  std::vector<std::string> names;
  for (const std::string_view name : split(cell, '\n')) names.emplace_back(trim(name));
  return names;
}

class FigureRows {
 public:
  explicit FigureRows(const FigureFields& fields) : fields_(fields) {}

  void add(const reading::Batch& batch, Row row, const Location& location) {
    const auto cell = [&](FigureField field) {
      return field ? std::string(trim(mend_utf8(without_formula_guard(batch.cell(row, *field)))))
                   : std::string();
    };
    const std::vector<std::string> stars = fields_.stars ? chain_of_stars(cell(fields_.stars))
                                                         : std::vector{cell(fields_.from), cell(fields_.to)};
    const std::string name = cell(fields_.figure);
    const auto missing = std::ranges::count(stars, std::string());
    if (name.empty() && missing == std::ssize(stars)) return;
    if (stars.size() < 2 || missing > 0) {
      throw Error(location, "a line of a figure needs a star at each end",
                  fields_.stars ? "Put a hyphen with a space on each side between the names: Vega - Deneb."
                                : "Give a name under both 'from' and 'to'.");
    }
    // A row with no name goes on with the figure above it.
    if (!name.empty() || figures.empty()) {
      const auto same = [&](const OwnFigure& one) { return same_letters(one.name, name); };
      current_ = static_cast<std::size_t>(std::ranges::find_if(figures, same) - figures.begin());
      if (current_ == figures.size()) figures.push_back({name});
    }
    for (std::size_t at = 1; at < stars.size(); ++at)
      figures[current_].lines.push_back({{stars[at - 1], location}, {stars[at], location}});
  }

  std::vector<OwnFigure> figures;

 private:
  FigureFields fields_;
  std::size_t current_ = 0;
};

}  // namespace

std::vector<OwnFigure> read_figure_file(const Located<std::string>& path) {
  reading::Input input = reading::open_input(path.value, path.location);
  const Location file = input.location();
  // The reader finds the line of headings, and the delimiter, by the headings that it is told of.
  CatalogOptions headings;
  for (const char* heading : {"figure", "stars", "from", "to"}) headings.columns.push_back({{}, {heading}});
  const auto reader = reading::open_tables(std::move(input), path.value, headings);
  const reading::TableHeader header = reader->next_table().value_or(reading::TableHeader{});
  FigureRows rows(figure_fields(header, file));

  Diagnostics mistakes;
  long line = std::max(header.first_line, 1L);
  while (const auto batch = reader->next_batch()) {
    batch->split();
    for (const reading::BadRow& flaw : batch->flaws) {
      mistakes.push_back({{file.file, line + flaw.line},
                          flaw.cause,
                          "Give every row one cell for each column, and part a figure's stars with ' - '."});
    }
    for (Row row = 0; row < batch->size() && mistakes.size() < kMostFigureMistakes; ++row) {
      try {
        rows.add(*batch, row, {file.file, line + batch->line_of(row)});
      } catch (const Error& error) {
        mistakes.push_back(error.diagnostics().front());
      }
    }
    line += batch->line_count();
  }
  mistakes.resize(std::min(mistakes.size(), kMostFigureMistakes));
  if (!mistakes.empty()) throw Error(std::move(mistakes));
  if (rows.figures.empty())
    throw Error(file, "the table has no figures", "Add a row for each chain of stars.");
  return std::move(rows.figures);
}

}  // namespace stereoatlas
