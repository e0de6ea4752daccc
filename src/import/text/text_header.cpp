#include "import/text/text_header.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/cells/heading_rows.h"
#include "import/recognize/column_names.h"

namespace stereoatlas::reading {
namespace {

// The first wins a tie, so a no-break space stays within a name unless the table reads better parted there.
constexpr std::array<Dialect, 8> kDialects{
    {{','}, {';'}, {'\t'}, {'|'}, {' ', 2}, {' ', 1}, {' ', 2, true}, {' ', 1, true}}};
constexpr std::size_t kRowsCompared = 20;

struct Preamble {
  std::vector<std::string_view> comments;  // without their "#"
  std::size_t bytes = 0;
  char separator = '\0';  // from a spreadsheet's "sep=;"
  std::string_view body;
};

Preamble split_preamble(std::string_view head) {
  Preamble preamble{.body = head};
  for (std::string_view rest = head; !rest.empty(); preamble.body = rest) {
    const std::string_view line = take_line(rest);
    const std::string_view bare = line.substr(line.starts_with('"') ? 1 : 0);
    if (line.starts_with('#')) {
      preamble.comments.push_back(line.substr(1));
    } else if (bare.size() > 4 && same_letters(bare.substr(0, 4), "sep=")) {
      preamble.separator = bare[4];
    } else if (!trim(line).empty()) {
      break;
    }
  }
  preamble.bytes = head.size() - preamble.body.size();
  return preamble;
}

// Looks further only while comments or very long lines leave too little of the table in view.
Preamble peek_preamble(Input& input) {
  for (std::size_t wanted = 16 << 10;; wanted *= 8) {
    const std::string_view head = input.peek(wanted);
    Preamble preamble = split_preamble(head);
    const bool whole_file = head.size() < wanted;
    if (!whole_file) preamble.body = preamble.body.substr(0, preamble.body.find_last_of("\r\n") + 1);
    if (whole_file || count_lines(preamble.body) >= (wanted < (1 << 20) ? 40 : 2)) return preamble;
    if (wanted >= kMaxHeaderBytes)
      throw Error(input.location(), "there is no row in the first 8 MiB: a line or the header is too long",
                  "Check that the file is a table of text.");
  }
}

bool holds_number(std::string cell) {
  std::ranges::replace(cell, ',', '.');
  return !std::isnan(number_in(cell));
}

// One reading of where the names are.
struct Candidate {
  Dialect dialect;
  std::vector<std::string> names;
  std::string line;
  std::size_t first_row = 0;  // among the body's records
  double score = -1;
};

std::vector<Records::Record> meaningful(const Records& records, Dialect dialect) {
  const bool spaces = dialect.delimiter == ' ';
  std::vector<Records::Record> kept;
  for (const Records::Record record : records.all) {
    // SIMBAD heads its column of row numbers with "#".
    const bool comment =
        records.text(record).starts_with('#') &&
        (records.field(record, 0) != "#" || (spaces && records.text(record).starts_with("# ")));
    if (!comment && !records.is_filler(record)) kept.push_back(record);
  }
  return kept;
}

// Names that are known count most, then rows below that have as many fields. Looking names up is slow, so
// those that could not pass `to_beat` get no score.
double header_score(const std::vector<std::string>& names, const Records& records,
                    std::span<const Records::Record> rows, const CatalogOptions& options, double to_beat) {
  if (names.size() < 2 || std::ranges::count_if(names, holds_number) * 2 > std::ssize(names)) return -1;
  if (static_cast<double>(names.size() * (options.columns.empty() ? 1 : 2)) + 0.5 < to_beat) return -1;
  double known = 0;
  for (const std::string& name : names) {
    const bool chosen = std::ranges::any_of(
        options.columns, [&](const NamedText& one) { return same_letters(one.text.value, name); });
    known += chosen ? 2 : static_cast<double>(is_known_column_name(name));
  }
  rows = rows.first(std::min(rows.size(), kRowsCompared));
  double fit = 0.5;
  for (const Records::Record row : rows) {
    const std::size_t count = records.field_count(row);
    const bool padded = count > names.size() && records.field(row, names.size()).empty();
    fit += count == names.size() || padded ? 1 : count > 1 && count < names.size() ? 0.5 : 0;
  }
  return (known + 0.5) * fit / (static_cast<double>(rows.size()) + 1);
}

// Where each of the first lines has the same number of tabs, the spaces in them belong to the cells.
bool has_even_tabs(std::string_view body) {
  const auto tabs = std::ranges::count(take_line(body), '\t');
  for (std::size_t row = 0; row < kRowsCompared && !trim(body).empty(); ++row) {
    if (std::ranges::count(take_line(body), '\t') != tabs) return false;
  }
  return tabs >= 2;
}

void consider_dialect(const Preamble& preamble, Dialect dialect, const CatalogOptions& options,
                      Candidate& best) {
  const auto has_no_break_byte = [](std::string_view text) {
    return text.find('\xa0') != std::string_view::npos;
  };
  if (dialect.no_break_gaps && !has_no_break_byte(preamble.body) &&
      std::ranges::none_of(preamble.comments, has_no_break_byte))
    return;
  const Records records(preamble.body, dialect);
  const std::vector<Records::Record> rows = meaningful(records, dialect);
  const auto consider = [&](const Records& in, Records::Record record, std::size_t first_row, double weight) {
    std::vector<std::string> names = in.fields(record);
    const double score =
        header_score(names, records, std::span(rows).subspan(first_row), options, best.score / weight) *
        weight;
    // Units such as "mag" and "pc" are usual names too.
    if (score > 0 && score > best.score && (first_row == 1 || !is_row_of_units(names)))
      best = {dialect, std::move(names), std::string(in.text(record)), first_row, score};
  };
  for (std::size_t at = 0; at < std::min(rows.size(), kMostTitleRows); ++at) {
    // A row of data far down must not outrank a header of unknown names.
    consider(records, rows[at], at + 1, at == 0 ? 1 : 0.6);
    if (std::ranges::count_if(records.fields(rows[at]), holds_number) >= 2 && dialect.delimiter != ' ') break;
  }
  // The names may be a comment, if the body starts with a row.
  if (rows.empty() || std::ranges::none_of(records.fields(rows[0]), holds_number)) return;
  for (const std::string_view comment :
       std::span(preamble.comments).last(std::min(preamble.comments.size(), kMostTitleRows))) {
    const Records line(comment, dialect);
    if (!line.all.empty() && line.field_count(line.all[0]) == records.field_count(rows[0]))
      consider(line, line.all[0], 0, 1);
  }
}

// A file with no names: its columns are called by their numbers.
Candidate numbered_columns(const Preamble& preamble) {
  constexpr std::array<Dialect, 6> kInOrder{{{';'}, {'\t'}, {'|'}, {','}, {' ', 1}, {' ', 1, true}}};
  for (const Dialect dialect : kInOrder) {
    const Records records(preamble.body, dialect);
    const std::vector<Records::Record> rows = meaningful(records, dialect);
    if (rows.empty() || records.field_count(rows[0]) < 2) continue;
    Candidate candidate{dialect};
    while (candidate.names.size() < std::min(records.field_count(rows[0]), kMaxColumns + 1))
      candidate.names.push_back(std::to_string(candidate.names.size() + 1));
    return candidate;
  }
  return {};
}

// ECSV states its delimiter, and has its names on the first line that is no comment.
Candidate ecsv_names(const Preamble& preamble) {
  const bool commas = std::ranges::any_of(preamble.comments, [](std::string_view comment) {
    return trim(comment).starts_with("delimiter:") && comment.find(',') != std::string_view::npos;
  });
  const Dialect dialect{commas ? ',' : ' '};
  const Records records(preamble.body, dialect);
  const std::vector<Records::Record> rows = meaningful(records, dialect);
  if (rows.empty() || records.field_count(rows[0]) < 2) return {};
  return {dialect, records.fields(rows[0]), std::string(records.text(rows[0])), 1};
}

// Returns how many rows below the names were headings too.
std::size_t join_further_headings(const Records& records, std::span<const Records::Record> all,
                                  const Candidate& best, std::vector<Field>& fields) {
  const std::size_t first = best.first_row - std::min(best.first_row, kMostRowsAboveNames + 1);
  std::vector<Cells> rows;
  for (std::size_t at = first; at < std::min(all.size(), best.first_row + kRowsBelowNames); ++at) {
    Cells row = records.fields(all[at]);
    // Spaces leave no trace of a blank cell, so a shorter row is left to be read as aligned text.
    if (best.dialect.delimiter == ' ' && row.size() != fields.size()) {
      if (at >= best.first_row) break;
      row.clear();
    }
    row.resize(fields.size());
    rows.push_back(std::move(row));
  }
  HeadingRows headings = join_heading_rows(rows, best.first_row - 1 - first);
  fields = std::move(headings.fields);
  return first + headings.end - best.first_row;
}

// Takes any further headings or units, and finds where the rows start and whether they may stop short.
// `stated` says that the format lays down its own header.
void read_below_names(const Preamble& preamble, const Candidate& best, bool stated, TextHeader& header) {
  const Records records(preamble.body, best.dialect);
  const std::vector<Records::Record> all = meaningful(records, best.dialect);
  std::span<const Records::Record> rows = std::span(all).subspan(best.first_row);
  std::vector<Field>& fields = header.table.fields;
  if (best.first_row > 0 && !stated) {
    rows = rows.subspan(join_further_headings(records, all, best, fields));
  } else if (!rows.empty() && (!stated || header.several_tables)) {
    const std::vector<std::string> units = records.fields(rows[0]);
    const auto below = std::ranges::find(records.all, rows[0].begin, &Records::Record::begin) + 1;
    const bool ruled_off =
        header.several_tables && below != records.all.end() && records.text(*below).starts_with("--");
    const bool is_whole = best.dialect.delimiter != ' ' || units.size() == fields.size();
    if ((is_whole && is_row_of_units(units)) || (ruled_off && std::ranges::none_of(units, holds_number))) {
      for (std::size_t at = 0; at < std::min(units.size(), fields.size()); ++at)
        fields[at].unit = mend_utf8(units[at]);
      rows = rows.subspan(1);
    }
  }
  header.least_fields = fields.size();
  while (header.least_fields > 1 && fields[header.least_fields - 1].name.empty()) --header.least_fields;
  // People leave off empty fields at the end of a row, and editors strip trailing tabs.
  const auto is_short = [&](Records::Record row) { return records.field_count(row) < header.least_fields; };
  const auto short_rows = std::ranges::count_if(rows, is_short);
  if (best.dialect.delimiter != ' ' && short_rows >= 2 && short_rows * 4 >= std::ssize(rows))
    header.least_fields = 2;

  const auto last_above = static_cast<std::size_t>(rows.data() - all.data());
  std::string_view rest = preamble.body;
  if (last_above > 0) {
    const Records::Record last = all[last_above - 1];
    for (long line = last.line + count_lines(records.text(last)); line > 0; --line) take_line(rest);
  }
  header.bytes = preamble.bytes + preamble.body.size() - rest.size();
}

Cells cells_of_line(std::string_view line, Dialect dialect) {
  const Records records(line, dialect);
  return records.all.empty() ? Cells() : records.fields(records.all[0]);
}

// Whether a line beside the names is spaced out, as further headings are that stand over only some columns.
bool may_have_stacked_headings(const Preamble& preamble, const Candidate& best) {
  std::vector<std::string_view> lines = preamble.comments;
  if (best.first_row > 0) lines.clear();
  for (std::string_view rest = preamble.body;
       best.first_row > 1 && !rest.empty() && lines.size() < kMostTitleRows;)
    lines.push_back(take_line(rest));
  const auto names = std::ranges::find(
      lines, best.names, [&](std::string_view line) { return cells_of_line(line, best.dialect); });
  if (names == lines.end() || (best.first_row > 0 ? names == lines.begin() : names + 1 == lines.end()))
    return false;
  const std::string_view beside = best.first_row > 0 ? names[-1] : names[1];
  return beside.find("  ") != std::string_view::npos &&
         beside.find_first_not_of("-= ") != std::string_view::npos;
}

// Of names that are a comment, the next comment may give the units.
void read_units_in_comment(const Preamble& preamble, const Candidate& best, std::vector<Field>& fields) {
  for (std::size_t at = 1; at < preamble.comments.size(); ++at) {
    if (cells_of_line(preamble.comments[at - 1], best.dialect) != best.names) continue;
    const Cells units = cells_of_line(preamble.comments[at], best.dialect);
    if (units.size() == fields.size() && is_row_of_units(units))
      fields = join_headings(std::array{best.names, units});
  }
}

std::string dialect_name(Dialect dialect) {
  switch (dialect.delimiter) {
    case ',':
      return "comma";
    case ';':
      return "semicolon";
    case '\t':
      return "tab";
    case '|':
      return "bar";
    case ' ':
      return "space";
    default:
      return {'\'', dialect.delimiter, '\''};
  }
}

}  // namespace

bool has_numbered_columns(const CatalogOptions& options) {
  const auto by_number = [](const NamedText& choice) { return holds_number(choice.text.value); };
  return !options.columns.empty() && std::ranges::all_of(options.columns, by_number);
}

std::size_t next_vizier_table(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('#', at)) != std::string_view::npos; ++at) {
    const bool starts_line = at == 0 || text[at - 1] == '\n' || text[at - 1] == '\r';
    if (starts_line && (text.substr(at).starts_with("#Table") || text.substr(at).starts_with("#RESOURCE")))
      return at;
  }
  return std::string_view::npos;
}

std::optional<TextHeader> read_text_header(Input& input, const CatalogOptions& options) {
  Preamble preamble = peek_preamble(input);
  const auto says = [&](std::string_view start) {
    return std::ranges::any_of(preamble.comments,
                               [&](std::string_view comment) { return trim(comment).starts_with(start); });
  };
  const bool ecsv = says("%ECSV");
  const bool vizier = says("Column\t");
  if (vizier) preamble.body = preamble.body.substr(0, next_vizier_table(preamble.body));

  Candidate best;
  if (ecsv) best = ecsv_names(preamble);
  if (!ecsv && preamble.separator != '\0') consider_dialect(preamble, {preamble.separator}, options, best);
  for (const Dialect dialect : kDialects) {
    if (dialect.delimiter == ' ' && !best.names.empty() && has_even_tabs(preamble.body)) continue;

    if ((!ecsv && preamble.separator == '\0') || best.names.empty())
      consider_dialect(preamble, dialect, options, best);
  }
  const bool numbered = has_numbered_columns(options);
  if (best.names.empty() || (numbered && std::ranges::any_of(best.names, holds_number)))
    best = numbered_columns(preamble);
  if (best.names.empty()) return std::nullopt;
  check_column_count(best.names.size(), input);

  TextHeader header{.dialect = best.dialect, .names_line = best.line, .several_tables = vizier};
  header.table.delimiter = best.dialect.delimiter;
  for (const std::string& name : best.names) header.table.fields.push_back({mend_utf8(name)});
  if (best.first_row == 0 && !best.line.empty()) read_units_in_comment(preamble, best, header.table.fields);
  read_below_names(preamble, best, ecsv || vizier, header);
  header.stacked = best.dialect.delimiter == ' ' && may_have_stacked_headings(preamble, best);
  const bool simbad = trim(preamble.body).starts_with("C.D.S.");
  header.table.format = ecsv ? "ECSV"
                             : (vizier   ? "VizieR export, "
                                : simbad ? "SIMBAD export, "
                                         : "") +
                                   dialect_name(best.dialect) + "-separated text";
  if (simbad) header.table.title = "SIMBAD (CDS)";
  if (vizier) describe_from_vizier(preamble.comments, header.table);
  if (ecsv) describe_from_ecsv(preamble.comments, input, header.table);
  return header;
}

}  // namespace stereoatlas::reading
