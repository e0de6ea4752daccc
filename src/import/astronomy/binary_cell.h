#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace stereoatlas::reading {

// How FITS and VOTable store a value, both with the high byte first.
struct BinaryType {
  // An `opaque` value, such as an array or a complex number, is read as missing.
  enum class Kind { opaque, boolean, unsigned_integer, integer, real, text, wide_text };

  Kind kind = Kind::opaque;
  std::size_t item_bytes = 1;
  double scale = 1, zero = 0;
  std::string null;  // the number that stands for none, before scaling, as plain_null() gives it
};

// The value as text, with every digit; empty if it is missing. The result may lie in `scratch`.
std::string_view binary_text(std::string_view bytes, const BinaryType& type, std::string& scratch);

std::uint64_t big_endian(std::string_view bytes);

}  // namespace stereoatlas::reading
