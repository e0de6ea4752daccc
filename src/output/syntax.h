#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "core/geometry/paper.h"

// Numbers and text as PDF and XML write them.
namespace stereoatlas {

// Rounded to `decimals` places (9 at most), with no exponent and no trailing zeros.
void append_decimal(std::string& text, double value, int decimals);
// Separated by spaces.
std::string decimals_text(std::initializer_list<double> values, int decimals);
// "a b c d e f"
std::string matrix_text(const Affine& matrix);

// Safe as an element's content and as an attribute's value.
std::string xml_escaped(std::string_view text);
// Printable, and cut between characters to what a PDF string can hold.
std::string shortened_for_pdf(std::string_view text);
// Big-endian, without a byte-order mark.
std::string utf16_bytes(std::string_view text);
std::string hexadecimal(std::string_view bytes);
std::string base64(std::string_view bytes);

}  // namespace stereoatlas
