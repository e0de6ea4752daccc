#include <fmt/core.h>

#include "output/pdf/metadata.h"
#include "output/pdf/page.h"
#include "output/pdf/resources.h"
#include "output/press/ink_limit.h"
#include "output/press/separation.h"
#include "output/syntax.h"

namespace stereoatlas {
namespace {

// The part of the box that lies on the page, if there is any.
std::optional<Rect> part_on_page(const std::optional<Rect>& box, Size page) {
  if (!box || !box->overlaps({0, 0, page.width, page.height}) || !(box->size().shorter() > 0))
    return std::nullopt;
  return Rect{std::max(box->left, 0.0), std::max(box->bottom, 0.0), std::min(box->right, page.width),
              std::min(box->top, page.height)};
}

// PDF/X wants a trim box on every page, and allows no link within the part that is printed.
PdfPage encode_for_press(const Sheet& sheet, const PressProfile& press, std::optional<int> ink_limit) {
  Drawing drawing = separate(sheet.drawing, press);
  if (ink_limit) drawing = within_ink_limit(drawing, *ink_limit, press);
  const Rect trim = sheet.trim.value_or(Rect{0, 0, sheet.size.width, sheet.size.height});
  PdfPage page = encode_pdf_page({.size = sheet.size,
                                  .drawing = std::move(drawing),
                                  .label = sheet.label,
                                  .trim = trim,
                                  .bleed = sheet.bleed.value_or(trim).united(trim),
                                  .bookmarks = sheet.bookmarks,
                                  .precision = sheet.precision},
                                 true);
  if (!page.blending_space.empty()) page.blending_space = "DeviceCMYK";
  return page;
}

class PdfWriter : public Writer {
 public:
  PdfWriter(std::string path, DocumentOptions options, TemporaryPaths temporary_paths)
      : path_(std::move(path)), options_(std::move(options)), temporary_paths_(std::move(temporary_paths)) {
    if (!options_.pdfx) return;
    press_.emplace(*options_.pdfx);
    require_pdfx_properties(options_);
    document_.declare_version_1_6();
  }

  EncodedPage encode(const Sheet& sheet) const override {
    // PDF/A allows device colors only of its output intent's kind, which is RGB.
    const auto page = std::make_shared<const PdfPage>(
        press_ && options_.pdfx ? encode_for_press(sheet, *press_, options_.pdfx->ink_limit)
                                : encode_pdf_page(sheet, !options_.pdfa));
    return {hash_bytes(decimals_text({sheet.size.width, sheet.size.height}, 4), page->content.hash), page};
  }

  void add(const EncodedPage& encoded, int number) override {
    const auto& body = dynamic_cast<const PdfPage&>(*encoded.body);
    const Sheet& sheet = body.sheet;
    const HaruDocument::Page page = document_.add_page(sheet.size, body.content.deflated);
    document_.set_object(page.object, "Resources", resources_.dictionary_for(body.content));
    if (!body.blending_space.empty()) {
      document_.set_object(page.object, "Group",
                           document_.add_object(fmt::format("/S/Transparency/CS/{}", body.blending_space)));
    }
    if (const auto box = part_on_page(sheet.trim, sheet.size)) document_.set_box(page, "TrimBox", *box);
    if (const auto box = part_on_page(sheet.bleed, sheet.size)) document_.set_box(page, "BleedBox", *box);
    for (const PageLink& link : sheet.links) {
      if (const auto area = part_on_page(link.area, sheet.size)) links_.push_back({page, {*area, link.page}});
    }
    for (const Bookmark& bookmark : sheet.bookmarks) add_bookmark(bookmark, page);
    add_label(sheet.label, number);
    pages_.emplace(number, page);
    pages_hash_ = hash_bytes(std::to_string(encoded.hash), pages_hash_);
    ++page_count_;
  }

  std::vector<WrittenFile> finish() override {
    if (pages_.empty()) throw Error({}, fmt::format("there are no pages to write to '{}'", path_));
    for (const auto& [from, link] : links_) {
      if (const auto to = pages_.find(link.page); to != pages_.end())
        document_.add_link(from, link.area, to->second);
    }
    document_.set_object(document_.catalog(), "PageLabels", document_.add_object("/Nums[" + labels_ + "]"));
    resources_.embed_fonts();
    describe_document(document_, options_, pages_hash_, press_ ? &*press_ : nullptr);
    OutputFile file({temporary_paths_(), path_});
    document_.save(file);
    return {file.close()};
  }

 private:
  void add_bookmark(const Bookmark& bookmark, HaruDocument::Page page) {
    open_bookmarks_.erase(open_bookmarks_.lower_bound(bookmark.level), open_bookmarks_.end());
    const auto parent = open_bookmarks_.empty() ? HaruDocument::Object{} : open_bookmarks_.rbegin()->second;
    open_bookmarks_[bookmark.level] = document_.add_bookmark(parent, bookmark.title, page);
  }

  // A run of pages that count on from one another needs one entry.
  void add_label(const std::string& label, int number) {
    if (!label.empty() && label != std::to_string(number)) {
      labels_ +=
          fmt::format("{}<</P<FEFF{}>>>", page_count_, hexadecimal(utf16_bytes(shortened_for_pdf(label))));
      next_in_run_ = 0;
      return;
    }
    if (number != next_in_run_) labels_ += fmt::format("{}<</S/D/St {}>>", page_count_, number);
    next_in_run_ = number + 1;
  }

  std::string path_;
  DocumentOptions options_;
  TemporaryPaths temporary_paths_;
  std::optional<PressProfile> press_;  // for PDF/X
  HaruDocument document_;
  PdfResources resources_{document_};

  std::map<int, HaruDocument::Page> pages_;  // by their numbers in the book
  std::vector<std::pair<HaruDocument::Page, PageLink>> links_;
  std::map<int, HaruDocument::Object> open_bookmarks_;  // by level
  std::string labels_;
  int next_in_run_ = 0;
  int page_count_ = 0;
  std::uint64_t pages_hash_ = 0;
};

}  // namespace

std::unique_ptr<Writer> make_pdf_writer(const std::string& path, const DocumentOptions& options,
                                        TemporaryPaths temporary_paths) {
  return std::make_unique<PdfWriter>(path, options, std::move(temporary_paths));
}

}  // namespace stereoatlas
