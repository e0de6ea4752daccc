#pragma once

#include "import/cells/grid.h"

// The formats of spreadsheets, the web and planetarium programs. `head` is the start of a file.
namespace stereoatlas::reading {

// Of the formats whose whole file is held in memory.
inline constexpr std::size_t kMaxWholeFileBytes = 256 << 20;

// xlsx, ods and flat ods.
bool is_spreadsheet(std::string_view head);
std::unique_ptr<TableReader> read_spreadsheet(Input input, const CatalogOptions& options);

bool is_json(std::string_view head);
std::unique_ptr<TableReader> read_json(Input input, const CatalogOptions& options);

bool is_html(std::string_view head);
std::unique_ptr<TableReader> read_html(Input input, const CatalogOptions& options);

// Markdown's tables, and others drawn with bars and rules.
bool is_ruled_text(std::string_view head);
std::unique_ptr<TableReader> read_ruled_text(Input input, const CatalogOptions& options);

// The tables whose cells are told by where they stand under their headings. None if the text is not aligned.
std::vector<GridTable> aligned_tables(std::string_view text, MemoryBudget& budget,
                                      const CatalogOptions& options);
// Null, with the input unread, unless the text is aligned.
std::unique_ptr<TableReader> try_aligned_text(Input& input, const CatalogOptions& options);

bool is_celestia_stars(std::string_view head);
std::unique_ptr<TableReader> read_celestia_stars(Input input);
bool is_celestia_deep_sky(std::string_view head);
std::unique_ptr<TableReader> read_celestia_deep_sky(Input input);
std::unique_ptr<TableReader> read_celestia_binary(Input input);

bool is_starplot(std::string_view head);
std::unique_ptr<TableReader> read_starplot(Input input);

bool is_speck(std::string_view head);
// `path` is where to look for labels, if it is a file's.
std::unique_ptr<TableReader> read_speck(Input input, const std::string& path);

}  // namespace stereoatlas::reading
