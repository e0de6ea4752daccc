#include "output/writer.h"

#include <fmt/core.h>

#include <set>

#include "core/text/text.h"
#include "output/formats.h"
#include "output/output_file.h"

namespace stereoatlas {
namespace {

// Writes each sheet at once, and names the files when it has seen them all.
class SheetFilesWriter : public Writer {
 public:
  using Encoder = SheetFile (*)(const Sheet&, const DocumentOptions&);

  SheetFilesWriter(Encoder encoder, std::string path, DocumentOptions options, TemporaryPaths temporary_paths)
      : encoder_(encoder),
        path_(std::move(path)),
        options_(std::move(options)),
        temporary_paths_(std::move(temporary_paths)) {}

  EncodedPage encode(const Sheet& sheet) const override {
    SheetFile file = encoder_(sheet, options_);
    const auto body = std::make_shared<FileBody>();
    body->bytes = std::move(file.bytes);
    body->suffix = sheet.file_suffix;
    body->number = sheet.file_number;
    std::ranges::replace(body->suffix, '/', '-');
    return {file.hash, body};
  }

  void add(const EncodedPage& page, int number) override {
    const auto& body = dynamic_cast<const FileBody&>(*page.body);
    OutputFile file({temporary_paths_(), path_});
    file.write(body.bytes);
    sheets_.push_back({file.close().temporary, body.suffix, body.number.value_or(number)});
  }

  std::vector<WrittenFile> finish() override {
    std::set<std::string> suffixes;
    for (const WrittenSheet& sheet : sheets_) suffixes.insert(sheet.suffix);
    const bool numbered = sheets_.size() > 1 && (suffixes.size() < sheets_.size() || suffixes.contains(""));
    std::vector<WrittenFile> files;
    for (const WrittenSheet& sheet : sheets_) {
      std::string mark = numbered ? fmt::format("-{:03}", sheet.number) : "";
      if (sheets_.size() > 1 && !sheet.suffix.empty()) mark += "-" + sheet.suffix;
      files.push_back({sheet.temporary, std::string(path_).insert(path_.rfind('.'), mark)});
    }
    return files;
  }

 private:
  struct FileBody : EncodedPage::Body {
    std::string bytes, suffix;
    std::optional<int> number;
  };
  struct WrittenSheet {
    std::string temporary, suffix;
    int number = 0;
  };

  Encoder encoder_;
  std::string path_;
  DocumentOptions options_;
  TemporaryPaths temporary_paths_;
  std::vector<WrittenSheet> sheets_;
};

}  // namespace

OutputFormat output_format(const std::string& path, const Location& location) {
  const std::string lower = to_lower(path);
  if (lower.ends_with(".pdf")) return OutputFormat::pdf;
  if (lower.ends_with(".svg")) return OutputFormat::svg;
  if (lower.ends_with(".png")) return OutputFormat::png;
  if (lower.ends_with(".html")) return OutputFormat::html;
  throw Error(location, fmt::format("the ending of '{}' names no output format", path),
              "End the name with .pdf, .svg, .png or .html.");
}

std::unique_ptr<Writer> make_writer(const std::string& path, const DocumentOptions& options,
                                    TemporaryPaths temporary_paths) {
  const OutputFormat format = output_format(path);
  if (options.cut_lines) return make_writer_with_cut_lines(path, options, temporary_paths);
  if (format == OutputFormat::pdf) return make_pdf_writer(path, options, std::move(temporary_paths));
  if (format == OutputFormat::html) return make_html_writer(path, options, std::move(temporary_paths));
  return std::make_unique<SheetFilesWriter>(format == OutputFormat::svg ? encode_svg : encode_png, path,
                                            options, std::move(temporary_paths));
}

}  // namespace stereoatlas
