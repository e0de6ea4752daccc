#include "import/bytes/zip.h"

#include <zip.h>

#include <algorithm>
#include <utility>

#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMostZipBytes = 256 << 20;
constexpr std::uint64_t kMostUnpacked = std::uint64_t{4} << 30;
constexpr std::uint64_t kAlwaysUnpacked = 16 << 20;
constexpr std::uint64_t kMostPackingRatio = 200;

Error damaged_zip(const Location& file) {
  return {file, "this zip archive or spreadsheet is truncated or damaged",
          "Download or copy the file again, or save the sheet as CSV."};
}

// Gives no more than the size that the directory states.
class ZipPart : public ByteSource {
 public:
  ZipPart(zip_t* archive, const zip_stat_t& entry, Location file)
      : part_(zip_fopen_index(archive, entry.index, 0), zip_fclose),
        left_(entry.size),
        file_(std::move(file)) {
    if (!part_) throw damaged_zip(file_);
  }

  std::size_t read_some(char* to, std::size_t most) override {
    most = std::min<std::uint64_t>(most, left_);
    if (most == 0) return 0;
    const zip_int64_t count = zip_fread(part_.get(), to, most);
    if (count <= 0) throw damaged_zip(file_);
    left_ -= count;
    // libzip compares the checksum only when it is asked for more than there is.
    if (char beyond = 0; left_ == 0 && zip_fread(part_.get(), &beyond, 1) != 0) throw damaged_zip(file_);
    return count;
  }

 private:
  std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part_;
  std::uint64_t left_;
  Location file_;
};

// Null if the bytes are no zip archive.
zip_t* open_zip(std::string_view bytes) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  zip_t* archive = zip_open_from_source(source, ZIP_RDONLY, nullptr);
  if (archive == nullptr) zip_source_free(source);
  return archive;
}

}  // namespace

ZipArchive::ZipArchive(Input input)
    : file_(input.location()),
      bytes_(input.read_all(kMostZipBytes)),
      archive_(open_zip(bytes_), zip_discard) {
  if (!archive_) throw damaged_zip(file_);
  for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
    const char* written = zip_get_name(archive_.get(), index, ZIP_FL_ENC_RAW);
    if (written == nullptr) throw damaged_zip(file_);
    std::string name = to_lower(written);
    std::ranges::replace(name, '\\', '/');
    index_by_name_[name] = index;
  }
}

std::optional<Input> ZipArchive::part(std::string_view name) {
  const auto found = index_by_name_.find(to_lower(name));
  if (found == index_by_name_.end()) return std::nullopt;
  zip_stat_t entry{};
  if (zip_stat_index(archive_.get(), found->second, 0, &entry) != 0) throw damaged_zip(file_);
  if (entry.encryption_method != ZIP_EM_NONE ||
      (entry.comp_method != ZIP_CM_STORE && entry.comp_method != ZIP_CM_DEFLATE))
    throw Error(file_, "this spreadsheet has a password, or is packed in an unusual way",
                "Save it again without a password, or save the sheet as CSV.");
  unpacked_ += std::min<std::uint64_t>(entry.size, kMostUnpacked + 1);
  if (unpacked_ > std::min(kMostUnpacked, kAlwaysUnpacked + bytes_.size() * kMostPackingRatio))
    throw Error(file_, "this spreadsheet unpacks to more than 200 times its size, or to more than 4 GiB",
                "If you trust the file, open it and save the sheet as CSV.");
  return Input(std::make_unique<ZipPart>(archive_.get(), entry, file_), file_.file->name);
}

}  // namespace stereoatlas::reading
