#include "output/output_file.h"

#include <fmt/core.h>

#include <cerrno>
#include <system_error>

namespace stereoatlas {

OutputFile::OutputFile(WrittenFile names)
    : names_(std::move(names)), file_(std::fopen(names_.temporary.c_str(), "wbe"), std::fclose) {
  if (!file_) fail();
  // The default would take a system call for every 4 kB.
  constexpr std::size_t kBufferBytes = 256 << 10;
  buffer_ = std::make_unique_for_overwrite<char[]>(kBufferBytes);
  std::setvbuf(file_.get(), buffer_.get(), _IOFBF, kBufferBytes);
}

void OutputFile::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail();
}

WrittenFile OutputFile::close() {
  if (std::fclose(file_.release()) != 0) fail();
  return names_;
}

void OutputFile::fail() const {
  const int cause = errno;
  const bool no_room = cause == ENOSPC || cause == EDQUOT || cause == EFBIG;
  throw Error({}, fmt::format("cannot write '{}': {}", names_.path, std::generic_category().message(cause)),
              no_room ? "Make room on the disk, or write to another one."
                      : "Check that the folder exists and that you may write to it.");
}

}  // namespace stereoatlas
