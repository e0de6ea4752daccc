#pragma once

#include "output/writer.h"

// What each format gives to make_writer().
namespace stereoatlas {

// Each writer derives its own.
struct EncodedPage::Body {
  virtual ~Body() = default;
};

std::unique_ptr<Writer> make_pdf_writer(const std::string& path, const DocumentOptions& options,
                                        TemporaryPaths temporary_paths);

// The writer for `path`, which also puts the sheets' cuts into SVG files beside it.
std::unique_ptr<Writer> make_writer_with_cut_lines(const std::string& path, DocumentOptions options,
                                                   const TemporaryPaths& temporary_paths);

// One page for a browser, from the sheets' models.
std::unique_ptr<Writer> make_html_writer(const std::string& path, const DocumentOptions& options,
                                         TemporaryPaths temporary_paths);

// The bytes of a file that holds one sheet.
struct SheetFile {
  std::string bytes;
  std::uint64_t hash = 0;  // leaves out the metadata, which may change while the picture does not
};
SheetFile encode_svg(const Sheet& sheet, const DocumentOptions& options);
SheetFile encode_png(const Sheet& sheet, const DocumentOptions& options);

}  // namespace stereoatlas
