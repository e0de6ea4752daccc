#include "import/astronomy/fits_header.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/text/encoding.h"
#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kCardBytes = 80;

struct CardValue {
  std::string value, comment;
};

CardValue card_value(std::string_view text) {
  text = trim(text);
  std::string value;
  std::size_t at = 0;
  if (text.starts_with('\'')) {
    for (at = 1; at < text.size(); ++at) {
      if (text[at] == '\'' && !text.substr(++at).starts_with('\'')) break;
      value += text[at];
    }
  } else {
    value = text.substr(0, text.find('/'));
  }
  const std::size_t slash = text.find('/', at);
  return {mend_utf8(value), slash == std::string_view::npos ? "" : mend_utf8(trim(text.substr(slash + 1)))};
}

}  // namespace

std::optional<FitsHeader> FitsHeader::read(Input& input) {
  const std::string_view start = input.peek(8);
  if (start != "SIMPLE  " && start != "XTENSION") return std::nullopt;
  FitsHeader header;
  header.file_ = input.location();
  for (std::size_t bytes = kCardBytes; bytes < kMaxHeaderBytes; bytes += kCardBytes) {
    const std::string card(input.peek(kCardBytes));
    if (!input.skip(kCardBytes)) header.fail("it is truncated within a header");
    if (card.starts_with("END     ")) {
      input.skip((kFitsBlock - bytes % kFitsBlock) % kFitsBlock);
      return header;
    }
    header.add_card(card);
  }
  header.fail("a header is longer than 8 MiB");
}

void FitsHeader::add_card(std::string_view card) {
  const std::string key(trim(card.substr(0, 8)));
  if (key == "COMMENT") {
    const std::string_view line = card.substr(8, card.find_last_not_of(' ') - 7);
    if (line.ends_with("-ASTROPY-SERIALIZED-COLUMNS--")) {
      in_yaml_ = line.starts_with("--BEGIN");
    } else if (in_yaml_) {
      // A backslash in the 71st place joins the next card on.
      const bool joins = line.size() == 71 && line.ends_with('\\');
      astropy_yaml_.append(line.substr(0, joins ? 70 : line.size())).append(joins ? "" : "\n");
    }
  } else if (key == "CONTINUE") {
    std::string& value = values_[last_key_];
    if (!trim(value).ends_with('&')) return;
    value.erase(value.rfind('&'));
    value += card_value(card.substr(8)).value;
  } else if (card[8] == '=') {
    CardValue read = card_value(card.substr(9));
    values_[last_key_ = key] = std::move(read.value);
    // VizieR describes a column in the comment on its name.
    if (key.starts_with("TTYPE")) values_.try_emplace("TCOMM" + key.substr(5), std::move(read.comment));
  }
}

std::string FitsHeader::text(const std::string& key) const {
  const auto found = values_.find(key);
  return found != values_.end() ? std::string(trim(found->second)) : std::string();
}

double FitsHeader::number(const std::string& key, double otherwise) const {
  const std::string written = text(key);
  if (written.empty()) return otherwise;
  const double value = number_in(written);
  if (std::isnan(value)) fail(fmt::format("{} is '{}', which is not a number", key, written));
  return value;
}

std::size_t FitsHeader::count(const std::string& key) const {
  const double value = number(key, 0);
  if (value < 0 || value > 1e15) fail(key + " is impossible");
  return static_cast<std::size_t>(value);
}

std::size_t FitsHeader::data_bytes() const {
  if (count("NAXIS") == 0) return 0;
  double items = 1;
  for (std::size_t axis = 1; axis <= std::min<std::size_t>(count("NAXIS"), 999); ++axis)
    items *= static_cast<double>(count(fmt::format("NAXIS{}", axis)));
  const double bytes = (items + static_cast<double>(count("PCOUNT"))) * std::abs(number("BITPIX", 8)) / 8;
  if (!(bytes < 1e15) || !(items < 1e15)) fail("its sizes are impossible");
  return static_cast<std::size_t>(bytes);
}

void FitsHeader::fail(std::string_view cause) const {
  throw Error(file_, fmt::format("the FITS file cannot be read: {}", cause),
              "Download or write the file again.");
}

CoordinateSystem system_by_keywords(std::string_view radesys, std::string_view equinox,
                                    std::string_view epoch) {
  CoordinateSystem system = named_system(radesys, equinox, epoch);
  // EPOCH is the old name for EQUINOX. But the ICRS has no equinox, and no catalog has that of 2015.5.
  const bool old_name = trim(equinox).empty() && !to_lower(trim(radesys)).starts_with("icr") &&
                        system.epoch && (*system.epoch < 1984 || std::fmod(*system.epoch, 25) == 0);
  if (old_name) system = named_system(radesys, epoch, "");
  // The keywords serve ecliptic columns too, and say nothing of galactic ones.
  if (system.frame == Frame::equatorial) system.frame.reset();
  return system;
}

}  // namespace stereoatlas::reading
