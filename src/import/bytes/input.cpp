#include "import/bytes/input.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "import/bytes/decoders.h"

namespace stereoatlas::reading {
namespace {

class FileSource : public ByteSource {
 public:
  FileSource(std::string path, Location asked_at)
      : path_(std::move(path)),
        asked_at_(std::move(asked_at)),
        descriptor_(path_ == "-" ? ::dup(STDIN_FILENO) : ::open(path_.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail();
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { ::close(descriptor_); }

  std::size_t read_some(char* to, std::size_t most) override {
    for (;;) {
      const ssize_t count = ::read(descriptor_, to, most);
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno != EINTR) fail();
    }
  }

 private:
  [[noreturn]] void fail() const {
    const int cause = errno;
    throw Error(asked_at_,
                fmt::format("cannot read the catalog {}: {}", path_, std::generic_category().message(cause)),
                cause == EISDIR ? "Name a file, or several with a pattern such as folder/*.csv."
                                : "Give a file's path, or 'standard' for the built-in stars. In a job, "
                                  "paths start from the job's folder.");
  }

  std::string path_;
  Location asked_at_;
  int descriptor_;
};

class NoBytes : public ByteSource {
  std::size_t read_some(char* /*to*/, std::size_t /*most*/) override { return 0; }
};

}  // namespace

Input::Input(std::unique_ptr<ByteSource> source, std::string name)
    : source_(std::move(source)), name_(std::move(name)) {}

Location Input::location(long line) const {
  return {std::make_shared<SourceFile>(SourceFile{name_, {}}), line};
}

std::string_view Input::peek(std::size_t count) {
  if (held_.size() - used_ < count) {
    std::string more(count, '\0');
    more.resize(read(more.data(), count));
    held_ = std::move(more);
    used_ = 0;
  }
  return std::string_view(held_).substr(used_, count);
}

std::size_t Input::read(char* to, std::size_t count) {
  std::size_t done = held_.copy(to, count, used_);
  used_ += done;
  while (done < count && source_) {
    const std::size_t more = source_->read_some(to + done, count - done);
    if (more == 0) source_.reset();
    done += more;
  }
  return done;
}

std::string Input::read_all(std::size_t most) {
  std::string all;
  for (std::string_view more; !(more = peek(1 << 16)).empty(); used_ += more.size()) {
    if ((all += more).size() > most)
      throw Error(location(), fmt::format("a file of this format may have at most {} MiB", most >> 20),
                  "Save the table as CSV, which may be of any size.");
  }
  return all;
}

bool Input::skip(std::size_t count) {
  while (count > 0) {
    const std::size_t step = peek(std::min<std::size_t>(count, 1 << 16)).size();
    if (step == 0) return false;
    used_ += step;
    count -= step;
  }
  return true;
}

void Input::unread(std::string_view bytes) {
  if (bytes.size() > used_) {
    held_.insert(0, bytes.size() - used_, '\0');
    used_ = bytes.size();
  }
  used_ -= bytes.size();
  bytes.copy(held_.data() + used_, bytes.size());
}

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (std::size_t at = bytes.size(); at > 0; --at)
    number = number << 8 | static_cast<unsigned char>(bytes[at - 1]);
  return number;
}

Input open_input(const std::string& path, const Location& asked_at) {
  return decoded(Input(std::make_unique<FileSource>(path, asked_at), path == "-" ? "standard input" : path));
}

Input input_from_bytes(std::string_view bytes, std::string name) {
  Input input(std::make_unique<NoBytes>(), std::move(name));
  input.unread(bytes);
  return decoded(std::move(input));
}

}  // namespace stereoatlas::reading
