#include "pipeline/digest.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <tbb/parallel_for.h>
#include <unistd.h>
#include <xxhash.h>
#if defined(__x86_64__) && __has_include(<xxh_x86dispatch.h>)
#include <xxh_x86dispatch.h>  // the same hashes, with the processor's widest instructions
#endif

#include <atomic>
#include <ctime>
#include <memory>

#include "pipeline/staging.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kBlockBytes = 128 << 10;  // stays in the processor's cache
constexpr std::time_t kSettledSeconds = 3;      // the coarsest file systems count in steps of two

std::string stamp_of(const struct stat& file) {
  if (std::time(nullptr) - file.st_ctim.tv_sec < kSettledSeconds) return {};
  return fmt::format("{} {} {} {}.{} {}.{}", file.st_dev, file.st_ino, file.st_size, file.st_mtim.tv_sec,
                     file.st_mtim.tv_nsec, file.st_ctim.tv_sec, file.st_ctim.tv_nsec);
}

// The hash of the blocks' hashes, so that a large file is read by all threads.
std::string content_digest(const std::string& path, std::size_t size) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::vector<XXH128_hash_t> hashes(size / kBlockBytes + 1);
  std::atomic<bool> failed = false;
  tbb::parallel_for(tbb::blocked_range<std::size_t>(0, hashes.size(), 16), [&](const auto& blocks) {
    const auto buffer = std::make_unique_for_overwrite<char[]>(kBlockBytes);
    for (std::size_t i = blocks.begin(); i < blocks.end(); ++i) {
      const std::size_t wanted = std::min(kBlockBytes, size - i * kBlockBytes);
      if (pread(file.get(), buffer.get(), wanted, static_cast<off_t>(i * kBlockBytes)) !=
          static_cast<ssize_t>(wanted)) {
        failed = true;
        return;
      }
      hashes[i] = XXH3_128bits(buffer.get(), wanted);
    }
  });
  return failed
             ? ""
             : digest_of({reinterpret_cast<const char*>(hashes.data()), hashes.size() * sizeof(hashes[0])});
}

}  // namespace

std::string digest_of(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

FileState file_state(const std::string& path, const FileState& earlier) {
  FileState state{path};
  struct stat file {};
  if (stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return state;
  state.stamp = stamp_of(file);
  const bool untouched = !state.stamp.empty() && state.stamp == earlier.stamp && !earlier.digest.empty();
  state.digest = untouched ? earlier.digest : content_digest(path, file.st_size);
  return state;
}

std::vector<FileState> InputStates::of(const std::vector<std::string>& paths,
                                       const std::vector<FileState>& earlier) {
  std::map<std::string, FileState> recorded;
  for (const FileState& state : earlier) recorded[state.path] = state;
  std::vector<FileState> states(paths.size());
  tbb::parallel_for(std::size_t{0}, paths.size(), [&](std::size_t i) {
    if (paths[i] == "-" || paths[i] == "/dev/stdin") return;
    const std::string path = real_path(paths[i]);
    const auto seen = known_.find(path);
    const auto before = recorded.find(path);
    states[i] = seen != known_.end()
                    ? seen->second
                    : file_state(path, before != recorded.end() ? before->second : FileState{});
  });
  for (const FileState& state : states) known_[state.path] = state;
  return states;
}

}  // namespace stereoatlas
