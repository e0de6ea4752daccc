#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "core/error.h"

namespace stereoatlas::reading {

// Bytes in order, with no way back, so that a pipe serves as well as a file.
class ByteSource {
 public:
  ByteSource() = default;
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  virtual ~ByteSource() = default;

  // Gives at least one byte, or none at the end.
  virtual std::size_t read_some(char* to, std::size_t most) = 0;
};

// A source that can be looked into before it is read.
class Input {
 public:
  // `name` is for messages.
  Input(std::unique_ptr<ByteSource> source, std::string name);

  const std::string& name() const { return name_; }
  Location location(long line = 0) const;

  // These two give less than was asked only at the end.
  std::string_view peek(std::size_t count);
  std::size_t read(char* to, std::size_t count);
  // Throws an Error if there is more than `most`, a whole number of MiB.
  std::string read_all(std::size_t most);
  // Returns whether there were that many.
  bool skip(std::size_t count);
  // Puts bytes back, to be read next.
  void unread(std::string_view bytes);

  // What was undone to get plain bytes, such as "gzip" or "UTF-16".
  std::vector<std::string> layers;

 private:
  std::unique_ptr<ByteSource> source_;
  std::string name_, held_;
  std::size_t used_ = 0;  // of `held_`
};

// Of at most eight bytes.
std::uint64_t little_endian(std::string_view bytes);

// A file, or standard input for "-", with any compression, UTF-16 and byte-order mark undone.
Input open_input(const std::string& path, const Location& asked_at);
Input input_from_bytes(std::string_view bytes, std::string name);

}  // namespace stereoatlas::reading
