#include "import/bytes/zip.h"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

#include <algorithm>
#include <utility>

#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMostZipBytes = 256 << 20;
constexpr std::uint64_t kMostUnpacked = std::uint64_t{4} << 30;
constexpr std::uint64_t kAlwaysUnpacked = 16 << 20;
constexpr std::uint64_t kMostPackingRatio = 200;
constexpr std::uint64_t kInZip64Field = 0xffffffff;

Error damaged_zip(const Location& file) {
  return {file, "this zip archive or spreadsheet is truncated or damaged",
          "Download or copy the file again, or save the sheet as CSV."};
}

// Gives no more than the size that the directory states.
class ZipPart : public ByteSource {
 public:
  ZipPart(std::string_view packed, bool deflated, std::uint64_t size, std::uint64_t checksum, Location file)
      : packed_(packed), deflated_(deflated), left_(size), checksum_(checksum), file_(std::move(file)) {
    isal_inflate_init(&state_);
    state_.next_in = reinterpret_cast<std::uint8_t*>(const_cast<char*>(packed.data()));
    state_.avail_in = static_cast<std::uint32_t>(packed.size());
  }

  std::size_t read_some(char* to, std::size_t most) override {
    most = std::min<std::uint64_t>({most, left_, 1 << 30});
    if (most == 0) return 0;
    std::size_t count = 0;
    if (deflated_) {
      state_.next_out = reinterpret_cast<std::uint8_t*>(to);
      state_.avail_out = static_cast<std::uint32_t>(most);
      if (isal_inflate(&state_) != ISAL_DECOMP_OK) throw damaged_zip(file_);
      count = most - state_.avail_out;
    } else {
      count = packed_.copy(to, most);
      packed_.remove_prefix(count);
    }
    left_ -= count;
    sum_ = crc32_gzip_refl(sum_, reinterpret_cast<const unsigned char*>(to), count);
    if (count == 0 || (left_ == 0 && sum_ != checksum_)) throw damaged_zip(file_);
    return count;
  }

 private:
  std::string_view packed_;
  bool deflated_;
  std::uint64_t left_, checksum_;
  std::uint32_t sum_ = 0;
  Location file_;
  inflate_state state_{};
};

}  // namespace

std::uint64_t ZipArchive::number_at(std::uint64_t offset, std::size_t width) const {
  if (offset > bytes_.size() || width > bytes_.size() - offset) throw damaged_zip(file_);
  return little_endian(std::string_view(bytes_).substr(offset, width));
}

ZipArchive::ZipArchive(Input input) : file_(input.location()), bytes_(input.read_all(kMostZipBytes)) {
  const std::size_t end = bytes_.rfind("PK\x05\x06");
  if (end == std::string::npos) throw damaged_zip(file_);
  std::uint64_t at = number_at(end + 16, 4);
  if (at == kInZip64Field) at = number_at(number_at(end - 12, 8) + 48, 8);
  while (number_at(at, 4) == 0x02014b50) {
    Entry entry{number_at(at + 8, 2),  number_at(at + 10, 2), number_at(at + 16, 4),
                number_at(at + 20, 4), number_at(at + 24, 4), number_at(at + 42, 4)};
    const std::uint64_t name_size = number_at(at + 28, 2);
    const std::uint64_t extras_end = at + 46 + name_size + number_at(at + 30, 2);
    for (std::uint64_t extra = at + 46 + name_size; extra + 4 <= extras_end;
         extra += 4 + number_at(extra + 2, 2)) {
      if (number_at(extra, 2) != 1) continue;
      std::uint64_t next = extra + 4;
      for (std::uint64_t* wide : {&entry.size, &entry.packed_size, &entry.offset}) {
        if (*wide == kInZip64Field) *wide = number_at(std::exchange(next, next + 8), 8);
      }
    }
    std::string name = to_lower(std::string_view(bytes_).substr(at + 46, name_size));
    std::ranges::replace(name, '\\', '/');
    entries_[name] = entry;
    at = extras_end + number_at(at + 32, 2);
  }
}

std::optional<Input> ZipArchive::part(std::string_view name) {
  const auto found = entries_.find(to_lower(name));
  if (found == entries_.end()) return std::nullopt;
  const Entry& entry = found->second;
  if ((entry.flags & 1) != 0 || (entry.method != 0 && entry.method != 8))
    throw Error(file_, "this spreadsheet has a password, or is packed in an unusual way",
                "Save it again without a password, or save the sheet as CSV.");
  unpacked_ += std::min(entry.size, kMostUnpacked + 1);
  if (unpacked_ > std::min(kMostUnpacked, kAlwaysUnpacked + bytes_.size() * kMostPackingRatio))
    throw Error(file_, "this spreadsheet unpacks to more than 200 times its size, or to more than 4 GiB",
                "If you trust the file, open it and save the sheet as CSV.");
  if (number_at(entry.offset, 4) != 0x04034b50) throw damaged_zip(file_);
  const std::uint64_t start =
      entry.offset + 30 + number_at(entry.offset + 26, 2) + number_at(entry.offset + 28, 2);
  if (start > bytes_.size()) throw damaged_zip(file_);
  return Input(std::make_unique<ZipPart>(std::string_view(bytes_).substr(start, entry.packed_size),
                                         entry.method == 8, entry.size, entry.checksum, file_),
               file_.file->name);
}

}  // namespace stereoatlas::reading
