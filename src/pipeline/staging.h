#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "output/writer.h"

// Files appear whole or not at all. They are written in a hidden folder beside their place, and renamed.
namespace stereoatlas {

// An open file or folder, closed with its owner.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  ~Descriptor();
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }

  int get() const { return number_; }
  bool is_open() const { return number_ >= 0; }

 private:
  int number_;
};

// Whether a file is put on the disk before it takes its place. One that a reader checks need not be.
enum class Flush { first, never };

// The hidden folder of one output. It stays locked while its process lives, which tells it from a stray one.
class Staging {
 public:
  // Makes the output's folder if need be. Throws an Error if the output could not be written there.
  explicit Staging(std::string output);
  ~Staging();
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;

  std::string new_path();
  // Puts the files in their places.
  void commit(const std::vector<WrittenFile>& files, Flush flush = Flush::first) const;

 private:
  void make_hidden_folder();

  std::string output_, parent_, folder_;
  Descriptor lock_;
  int paths_given_ = 0;
};

// Removes the hidden folders that killed runs left beside the output.
void clear_stray_files(const std::string& output);

// "-" is standard output.
void write_whole_file(const std::string& path, std::string_view content, Flush flush = Flush::first);

// Absolute, and with links followed as far as they lead.
std::string real_path(const std::string& path);
// Whether it is standard output, a device or a pipe, which is written to and never replaced.
bool is_stream(const std::string& path);

}  // namespace stereoatlas
