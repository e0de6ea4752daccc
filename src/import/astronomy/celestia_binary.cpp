// Celestia's stars.dat: a header of 14 bytes, then 20 for each star, all little-endian.
#include <fmt/core.h>

#include <array>
#include <bit>
#include <utility>

#include "import/astronomy/celestia.h"
#include "import/cells/other_readers.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kCelestiaHeaderBytes = 14;
constexpr std::size_t kCelestiaStarBytes = 20;

// Four bits each for the kind of star, the class, the subclass and the luminosity class.
std::string celestia_spectral_type(std::uint64_t packed) {
  constexpr std::array<std::string_view, 16> kClasses{"O", "B", "A",  "F",  "G", "K", "M", "R",
                                                      "S", "N", "WC", "WN", "",  "L", "T", "C"};
  constexpr std::array<std::string_view, 16> kWhiteDwarfs{"DA", "DB", "DC", "DO", "DQ", "DZ", "D", "DX"};
  constexpr std::array<std::string_view, 16> kLuminosities{"Ia-0", "Ia", "Ib", "II", "III", "IV", "V", "VI"};
  const std::uint64_t kind = packed >> 12;
  const std::uint64_t subclass = packed >> 4 & 15;
  std::string type(kind > 1 ? "" : (kind == 0 ? kClasses : kWhiteDwarfs).at(packed >> 8 & 15));
  if (type.empty()) return type;
  if (subclass < 10) type += std::to_string(subclass);
  return type.append(kind == 0 ? kLuminosities.at(packed & 15) : "");
}

class CelestiaBinaryReader : public TableReader {
 public:
  explicit CelestiaBinaryReader(Input input) : input_(std::move(input)) {
    const std::string header = take(kCelestiaHeaderBytes);
    if (little_endian(header.substr(8, 2)) != 0x0100)
      throw Error(input_.location(), "this stars.dat is not of version 1.0, the one that Celestia ships",
                  "Write it as text with Celestia's startextdump.");
    left_ = little_endian(header.substr(10, 4));
  }

  std::optional<TableHeader> next_table() override {
    if (std::exchange(started_, true)) return std::nullopt;
    return TableHeader{.format = "Celestia's stars.dat",
                       .fields = {{"hip"},
                                  {"tyc"},
                                  {"id"},
                                  {"x", "ly", "pos.cartesian.x", "ecliptic"},
                                  {"y", "ly", "pos.cartesian.y", "ecliptic"},
                                  {"z", "ly", "pos.cartesian.z", "ecliptic"},
                                  {"absmag", "mag", "phys.magAbs"},
                                  {"spect", "", "src.spType"}},
                       .coordinates = named_system("ecliptic", "", "")};
  }

  std::unique_ptr<Batch> next_batch() override {
    const std::size_t count = std::min<std::size_t>(left_, 4096);
    if (count == 0) return nullptr;
    left_ -= count;
    const std::string bytes = take(count * kCelestiaStarBytes);
    auto batch = std::make_unique<StoredBatch>(8);
    for (std::string_view star = bytes; !star.empty(); star.remove_prefix(kCelestiaStarBytes)) {
      const auto word = [&](std::size_t at) {
        return static_cast<std::uint32_t>(little_endian(star.substr(at, 4)));
      };
      const auto length = [&](std::size_t at, float sign) {
        return fmt::format("{}", std::bit_cast<float>(word(at)) * sign);
      };
      const CelestiaNumber number = celestia_number(word(0));
      // Celestia's y points to the ecliptic's north pole, and its z to longitude 270°.
      for (const std::string& cell :
           {number.hip, number.tycho, number.id, length(4, 1), length(12, -1), length(8, 1),
            fmt::format("{:.3f}", static_cast<std::int16_t>(little_endian(star.substr(16, 2))) / 256.0),
            celestia_spectral_type(little_endian(star.substr(18, 2)))})
        batch->cells.push_back(cell);
    }
    return batch;
  }

 private:
  std::string take(std::size_t count) {
    std::string bytes(count, '\0');
    if (input_.read(bytes.data(), count) < count)
      throw Error(input_.location(), "this stars.dat has fewer stars than its header says",
                  "The file seems truncated. Download or copy it again.");
    return bytes;
  }

  Input input_;
  std::size_t left_ = 0;
  bool started_ = false;
};

}  // namespace

CelestiaNumber celestia_number(std::uint32_t number) {
  constexpr std::uint32_t kLastHipparcos = 120'416;
  if (number == 0) return {.id = "Sun"};
  if (number <= kLastHipparcos) return {.hip = std::to_string(number)};
  if (number < 1'000'000'000) return {.id = std::to_string(number)};
  return {.tycho =
              fmt::format("{}-{}-{}", number % 10'000, number / 10'000 % 100'000, number / 1'000'000'000)};
}

std::unique_ptr<TableReader> read_celestia_binary(Input input) {
  return std::make_unique<CelestiaBinaryReader>(std::move(input));
}

}  // namespace stereoatlas::reading
