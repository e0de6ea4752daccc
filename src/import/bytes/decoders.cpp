#include "import/bytes/decoders.h"

#include <fmt/core.h>
#include <isa-l/igzip_lib.h>
#include <zstd.h>

#include <algorithm>
#include <array>

#include "core/text/encoding.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kPackedBlock = 1 << 16;

[[noreturn]] void throw_bad_stream(const Input& input, std::string_view kind, bool truncated) {
  throw Error(input.location(), fmt::format("the {} data is {}", kind, truncated ? "truncated" : "damaged"),
              "Download or copy the file again.");
}

class GzipSource : public ByteSource {
 public:
  explicit GzipSource(Input packed) : packed_(std::move(packed)) { start_member(); }

  std::size_t read_some(char* to, std::size_t most) override {
    most = std::min<std::size_t>(most, 1 << 30);
    for (;;) {
      if (state_.block_state == ISAL_BLOCK_FINISH) {
        // Files that were joined with cat hold several members; a tape's padding is zeros.
        const std::string_view next = packed_.peek(1);
        if (next.empty() || next[0] == '\0') return 0;
        start_member();
      }
      const std::size_t offered = packed_.read(reinterpret_cast<char*>(block_.data()), block_.size());
      state_.next_in = block_.data();
      state_.avail_in = static_cast<std::uint32_t>(offered);
      state_.next_out = reinterpret_cast<std::uint8_t*>(to);
      state_.avail_out = static_cast<std::uint32_t>(most);
      if (isal_inflate(&state_) != ISAL_DECOMP_OK) throw_bad_stream(packed_, "gzip", false);
      packed_.unread({reinterpret_cast<const char*>(state_.next_in), state_.avail_in});
      if (state_.avail_out < most) return most - state_.avail_out;
      if (state_.block_state != ISAL_BLOCK_FINISH && state_.avail_in == offered)
        throw_bad_stream(packed_, "gzip", true);
    }
  }

 private:
  void start_member() {
    isal_inflate_init(&state_);
    state_.crc_flag = ISAL_GZIP;
  }

  Input packed_;
  inflate_state state_{};
  std::array<std::uint8_t, kPackedBlock> block_{};
};

class ZstdSource : public ByteSource {
 public:
  explicit ZstdSource(Input packed) : packed_(std::move(packed)) {}

  std::size_t read_some(char* to, std::size_t most) override {
    for (;;) {
      if (unread_.pos == unread_.size)
        unread_ = {block_.data(), packed_.read(block_.data(), block_.size()), 0};
      if (unread_.size == 0 && wanted_ == 0) return 0;
      ZSTD_outBuffer out{to, most, 0};
      wanted_ = ZSTD_decompressStream(stream_.get(), &out, &unread_);
      if (ZSTD_isError(wanted_) != 0) throw_bad_stream(packed_, "zstd", false);
      if (out.pos > 0) return out.pos;
      if (unread_.size == 0 && wanted_ != 0) throw_bad_stream(packed_, "zstd", true);
    }
  }

 private:
  Input packed_;
  std::unique_ptr<ZSTD_DStream, decltype(&ZSTD_freeDStream)> stream_{ZSTD_createDStream(), &ZSTD_freeDStream};
  std::array<char, kPackedBlock> block_{};
  ZSTD_inBuffer unread_{};
  std::size_t wanted_ = 0;  // 0 between frames
};

class Utf16Source : public ByteSource {
 public:
  Utf16Source(Input wide, Encoding order) : wide_(std::move(wide)), order_(order) {}

  std::size_t read_some(char* to, std::size_t most) override {
    if (used_ == text_.size()) {
      text_.clear();
      used_ = 0;
      const std::string_view block = wide_.peek(kPackedBlock);
      const std::size_t taken = append_utf16(text_, block, order_);
      if (taken == 0 && !block.empty()) throw_bad_stream(wide_, "UTF-16", true);
      wide_.skip(taken);
    }
    const std::size_t count = text_.copy(to, most, used_);
    used_ += count;
    return count;
  }

 private:
  Input wide_;
  Encoding order_;
  std::string text_;
  std::size_t used_ = 0;
};

template <class Source, class... Arguments>
Input through(const char* layer, Input inner, Arguments... arguments) {
  std::string name = inner.name();
  std::vector<std::string> layers = inner.layers;
  Input outer(std::make_unique<Source>(std::move(inner), arguments...), std::move(name));
  layers.emplace_back(layer);
  outer.layers = std::move(layers);
  return outer;
}

Input unpacked(Input raw) {
  const std::string_view magic = raw.peek(4);
  if (magic.starts_with("\x1f\x8b")) return through<GzipSource>("gzip", std::move(raw));
  // The second is a skippable frame, with which pzstd starts.
  if (magic == "\x28\xb5\x2f\xfd" || magic.ends_with("\x2a\x4d\x18"))
    return through<ZstdSource>("zstd", std::move(raw));
  return raw;
}

}  // namespace

Input decoded(Input raw) {
  Input input = unpacked(std::move(raw));
  const EncodingMark mark = detect_encoding(input.peek(64));
  input.skip(mark.size);
  return mark.encoding == Encoding::bytes ? std::move(input)
                                          : through<Utf16Source>("UTF-16", std::move(input), mark.encoding);
}

}  // namespace stereoatlas::reading
