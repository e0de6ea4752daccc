#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/error.h"
#include "drawing/sheet.h"
#include "output/document_options.h"

namespace stereoatlas {

enum class OutputFormat { pdf, svg, png, html };

// By the path's ending, in either case. Throws an Error at `location` for any other ending.
OutputFormat output_format(const std::string& path, const Location& location = {});

// A sheet in its format's own compressed form. It no longer needs the sheet, but does need the fonts.
struct EncodedPage {
  struct Body;

  // Of what the page shows. It depends on no other page, and not on the order of the threads.
  std::uint64_t hash = 0;
  std::shared_ptr<const Body> body;
};

// A complete, closed file, which the caller renames from `temporary` to `path`.
struct WrittenFile {
  std::string temporary, path;
};

// Gives a new path for the writer to create or overwrite. The caller removes it if the job fails.
using TemporaryPaths = std::function<std::string()>;

// Turns sheets into files. Every failure, a full disk included, is an Error.
class Writer {
 public:
  virtual ~Writer() = default;

  // The heavy part. Any number of threads may call it at once, also during add().
  virtual EncodedPage encode(const Sheet& sheet) const = 0;
  // One call at a time, in page order. `number` is the page's place in the whole book, from 1. Pages may be
  // left out, and links to them are then dropped.
  virtual void add(const EncodedPage& page, int number) = 0;
  // Once, after the last page. A PDF, or a single sheet, takes the writer's path. Otherwise "a.png" becomes
  // "a-001.png" and so on, with each sheet's suffix after the number, or in its place if suffixes suffice.
  virtual std::vector<WrittenFile> finish() = 0;
};

// The format follows from `path`, which itself is never touched.
std::unique_ptr<Writer> make_writer(const std::string& path, const DocumentOptions& options,
                                    TemporaryPaths temporary_paths);

}  // namespace stereoatlas
