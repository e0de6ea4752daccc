#include "output/pdf/haru_document.h"

#include <fmt/core.h>
#include <hpdf.h>

#include "output/syntax.h"

namespace stereoatlas {
namespace {

// Two levels of this many keep the page tree within libharu's limit on arrays.
constexpr int kPagesInNode = 256;
constexpr std::size_t kLargestPdf = HPDF_LIMIT_MAX_INT;
constexpr HPDF_STATUS kHaruOutOfMemory = 0x1015;  // libharu's releases spell its name differently

HPDF_REAL haru_points(double millimeters) {
  return static_cast<HPDF_REAL>(Millimeters(millimeters) / points(1));
}

HPDF_Box haru_box(const Rect& box) {
  return {haru_points(box.left), haru_points(box.bottom), haru_points(box.right), haru_points(box.top)};
}

HPDF_STATUS write_entries(HPDF_Dict dictionary, HPDF_Stream stream) {
  return HPDF_Stream_WriteStr(stream, static_cast<const std::string*>(dictionary->attr)->c_str());
}

// A stream that libharu reads when it saves. Its own streams copy a byte at a time, both in and out.
struct HaruSource {
  std::string bytes;
  std::size_t place = 0;

  static HaruSource& of(HPDF_Stream stream) { return *static_cast<HaruSource*>(stream->attr); }

  static HPDF_STATUS read(HPDF_Stream stream, HPDF_BYTE* buffer, HPDF_UINT* size) {
    HaruSource& source = of(stream);
    *size = static_cast<HPDF_UINT>(source.bytes.copy(reinterpret_cast<char*>(buffer), *size, source.place));
    source.place += *size;
    return source.place == source.bytes.size() ? HPDF_STREAM_EOF : HPDF_OK;
  }
  // libharu only goes back to the start.
  static HPDF_STATUS seek(HPDF_Stream stream, HPDF_INT offset, HPDF_WhenceMode from) {
    if (offset != 0 || from != HPDF_SEEK_SET) return HPDF_SetError(stream->error, HPDF_INVALID_OPERATION, 0);
    of(stream).place = 0;
    return HPDF_OK;
  }
  static HPDF_UINT32 size(HPDF_Stream stream) { return static_cast<HPDF_UINT32>(of(stream).bytes.size()); }
  static void free(HPDF_Stream stream) { delete &of(stream); }
};

// libharu's own file writer misses a failure on closing, so its bytes go to ours.
struct HaruSink {
  OutputFile& file;
  std::exception_ptr failure;

  static HPDF_STATUS write(HPDF_Stream stream, const HPDF_BYTE* bytes, HPDF_UINT size) {
    HaruSink& sink = *static_cast<HaruSink*>(stream->attr);
    try {
      if (std::size_t{stream->size} + size > kLargestPdf) {
        throw Error({}, "the PDF would be larger than 2 GB", "Build it in parts, with --pages.");
      }
      sink.file.write({reinterpret_cast<const char*>(bytes), size});
      return HPDF_OK;
    } catch (...) {
      sink.failure = std::current_exception();
      return HPDF_SetError(stream->error, HPDF_FILE_IO_ERROR, 0);
    }
  }
};

}  // namespace

template <class Result>
Result HaruDocument::checked(Result result) const {
  const HPDF_STATUS status = HPDF_GetError(document_.get());
  if (status == kHaruOutOfMemory) throw std::bad_alloc();
  if (status != HPDF_OK)
    throw Error({}, fmt::format("cannot make the PDF: libharu reports error {:#x}", status));
  return result;
}

std::string HaruDocument::Object::reference() const {
  constexpr HPDF_UINT32 kNumberBits = 0x00FFFFFF;
  return fmt::format("{} 0 R", dictionary->header.obj_id & kNumberBits);
}

HaruDocument::HaruDocument() : document_(HPDF_New(nullptr, nullptr), HPDF_Free) {
  if (!document_) throw std::bad_alloc();
  document_->pdf_version = HPDF_VER_17;
  checked(HPDF_SetPagesConfiguration(document_.get(), kPagesInNode));
}

HaruDocument::Object HaruDocument::add_object(std::string entries) {
  const Object object{checked(HPDF_Dict_New(document_->mmgr))};
  checked(HPDF_Xref_Add(document_->xref, object.dictionary));
  set_entries(object, std::move(entries));
  return object;
}

void HaruDocument::set_entries(Object object, std::string entries) {
  object.dictionary->attr = &entries_.emplace_back(std::move(entries));
  object.dictionary->write_fn = write_entries;
}

void HaruDocument::fill_stream(Object object, std::string entries, std::string_view bytes,
                               Compression compression) {
  // Told of the filter, libharu would apply it again.
  object.dictionary->filter = HPDF_STREAM_FILTER_NONE;
  if (compression == Compression::deflated) entries += "/Filter/FlateDecode";
  set_entries(object, std::move(entries));
  auto source = std::make_unique<HaruSource>(HaruSource{std::string(bytes)});
  HPDF_Stream reader = checked(HPDF_CallbackReader_New(document_->mmgr, HaruSource::read, HaruSource::seek,
                                                       nullptr, HaruSource::size, nullptr));
  reader->attr = source.release();
  reader->free_fn = HaruSource::free;
  HPDF_Stream_Free(std::exchange(object.dictionary->stream, reader));
}

HaruDocument::Object HaruDocument::add_stream(std::string entries, std::string_view bytes,
                                              Compression compression) {
  const Object object{checked(HPDF_DictStream_New(document_->mmgr, document_->xref))};
  fill_stream(object, std::move(entries), bytes, compression);
  return object;
}

HaruDocument::Page HaruDocument::add_page(Size size, std::string_view deflated_content) {
  HPDF_Page page = checked(HPDF_AddPage(document_.get()));
  const Page added{{page}, checked(HPDF_Page_CreateDestination(page))};
  set_box(added, "MediaBox", {0, 0, size.width, size.height});
  const auto attributes = static_cast<HPDF_PageAttr>(page->attr);
  fill_stream({attributes->contents}, "", deflated_content, Compression::deflated);
  attributes->stream = attributes->contents->stream;
  return added;
}

void HaruDocument::add_link(Page from, const Rect& area, Page to) {
  constexpr int kPrintFlag = 4;  // PDF/A asks for it; a link without a border prints nothing
  HPDF_Annotation link =
      checked(HPDF_Page_CreateLinkAnnot(from.object.dictionary, haru_box(area), to.destination));
  checked(HPDF_LinkAnnot_SetBorderStyle(link, 0, 0, 0));
  checked(HPDF_Dict_AddNumber(link, "F", kPrintFlag));
}

HaruDocument::Object HaruDocument::add_bookmark(Object parent, std::string_view title, Page to) {
  const Object bookmark{checked(HPDF_CreateOutline(document_.get(), parent.dictionary, "", nullptr))};
  set_text(bookmark, "Title", title);
  checked(HPDF_Outline_SetDestination(bookmark.dictionary, to.destination));
  checked(HPDF_SetPageMode(document_.get(), HPDF_PAGE_MODE_USE_OUTLINE));
  return bookmark;
}

HaruDocument::Object HaruDocument::catalog() const { return {document_->catalog}; }

HaruDocument::Object HaruDocument::information() const { return {document_->info}; }

void HaruDocument::set_object(Object owner, const char* key, Object value) {
  checked(HPDF_Dict_Add(owner.dictionary, key, value.dictionary));
}

void HaruDocument::set_text(Object owner, const char* key, std::string_view text) {
  std::string bytes = "\xFE\xFF" + utf16_bytes(shortened_for_pdf(text));
  HPDF_Binary value = checked(HPDF_Binary_New(document_->mmgr, reinterpret_cast<HPDF_BYTE*>(bytes.data()),
                                              static_cast<HPDF_UINT>(bytes.size())));
  checked(HPDF_Dict_Add(owner.dictionary, key, value));
}

void HaruDocument::set_ascii(Object owner, const char* key, const std::string& text) {
  checked(
      HPDF_Dict_Add(owner.dictionary, key, checked(HPDF_String_New(document_->mmgr, text.c_str(), nullptr))));
}

void HaruDocument::set_box(Page page, const char* key, const Rect& box) {
  checked(HPDF_Dict_Add(page.object.dictionary, key,
                        checked(HPDF_Box_Array_New(document_->mmgr, haru_box(box)))));
}

void HaruDocument::declare_version_1_6() { document_->pdf_version = HPDF_VER_16; }

void HaruDocument::set_identifier(const std::string& identifier) {
  HPDF_Array first_and_latest = checked(HPDF_Array_New(document_->mmgr));
  checked(HPDF_Dict_Add(document_->trailer, "ID", first_and_latest));
  for (int i = 0; i < 2; ++i) {
    checked(HPDF_Array_Add(first_and_latest,
                           checked(HPDF_String_New(document_->mmgr, identifier.c_str(), nullptr))));
  }
}

void HaruDocument::save(OutputFile& file) {
  HaruSink sink{file};
  document_->stream = checked(HPDF_CallbackWriter_New(document_->mmgr, HaruSink::write, &sink));
  const HPDF_STATUS status = HPDF_SaveToStream(document_.get());
  HPDF_Stream_Free(std::exchange(document_->stream, nullptr));
  if (sink.failure) std::rethrow_exception(sink.failure);
  checked(status);
}

}  // namespace stereoatlas
