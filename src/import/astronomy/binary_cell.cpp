#include "import/astronomy/binary_cell.h"

#include <fmt/core.h>

#include <bit>
#include <cmath>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "table/column.h"

namespace stereoatlas::reading {
namespace {

std::string integer_text(std::string_view bytes, const BinaryType& type) {
  const std::size_t spare = 64 - 8 * bytes.size();
  const std::uint64_t bits = big_endian(bytes);
  const std::int64_t value = type.kind == BinaryType::Kind::integer
                                 ? static_cast<std::int64_t>(bits << spare) >> spare
                                 : static_cast<std::int64_t>(bits);
  std::string text = std::to_string(value);
  if (text == type.null) return {};
  if (type.scale == 1 && type.zero == 0) return text;
  // FITS stores an unsigned 64-bit number as a signed one and this offset.
  if (type.scale == 1 && type.zero == 0x1p63) return std::to_string(bits ^ (std::uint64_t{1} << 63));
  return exact_text(static_cast<double>(value) * type.scale + type.zero);
}

std::string real_text(std::string_view bytes, const BinaryType& type) {
  if (!type.null.empty() && real_text(bytes, {type.kind, type.item_bytes}) == type.null) return {};
  if (bytes.size() == sizeof(double))
    return exact_text(std::bit_cast<double>(big_endian(bytes)) * type.scale + type.zero);
  const auto value = std::bit_cast<float>(static_cast<std::uint32_t>(big_endian(bytes)));
  // A float's own shortest digits: 4.55, not 4.550000190734863.
  return type.scale == 1 && type.zero == 0 && std::isfinite(value)
             ? fmt::format("{}", value)
             : exact_text(value * type.scale + type.zero);
}

}  // namespace

std::uint64_t big_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

std::string_view binary_text(std::string_view bytes, const BinaryType& type, std::string& scratch) {
  using Kind = BinaryType::Kind;
  scratch.clear();
  if (type.kind == Kind::wide_text) {
    append_utf16(scratch, bytes, Encoding::utf16_big);
    bytes = scratch;
  }
  if (type.kind == Kind::text || type.kind == Kind::wide_text) return trim(bytes.substr(0, bytes.find('\0')));
  if (type.kind == Kind::opaque || bytes.size() != type.item_bytes) return {};
  if (type.kind == Kind::boolean) {
    if (bytes.find_first_of("Tt1") == 0) return "true";
    return bytes.find_first_of("Ff0") == 0 ? "false" : "";
  }
  scratch = type.kind == Kind::real ? real_text(bytes, type) : integer_text(bytes, type);
  return scratch;
}

}  // namespace stereoatlas::reading
