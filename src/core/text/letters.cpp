#include "core/text/letters.h"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

#include "core/text/text.h"
#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

constexpr char32_t kCombiningAcute = 0x301;
constexpr char32_t kMicroSign = 0xB5;

utf8proc_int32_t code_of(char32_t character) { return static_cast<utf8proc_int32_t>(character); }

bool is_cased(char32_t character) {
  const utf8proc_category_t category = utf8proc_category(code_of(character));
  return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL;
}

bool is_greek(char32_t character) {
  return is_cased(character) &&
         ((character >= 0x370 && character <= 0x3FF) || (character >= 0x1F00 && character <= 0x1FFF));
}

std::u32string characters_of(std::string_view text) {
  std::u32string characters;
  for (std::size_t offset = 0; offset < text.size();) characters += read_character(text, offset);
  return characters;
}

// The text must be valid, which leaves only a lack of memory to go wrong.
std::string mapped(std::string_view text, int options) {
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &bytes,
                   static_cast<utf8proc_option_t>(options | UTF8PROC_STABLE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
  if (size < 0) throw std::bad_alloc();
  return {bytes, bytes + size};
}

template <class Change>
std::string change_valid_parts(std::string_view text, const Change& change) {
  std::string changed;
  while (!text.empty()) {
    const std::size_t valid = valid_utf8_size(text);
    if (valid > 0) changed += change(text.substr(0, valid));
    if (valid < text.size()) changed += text[valid];
    text.remove_prefix(std::min(valid + 1, text.size()));
  }
  return changed;
}

std::string shift_ascii(std::string_view text, char from, char to) {
  std::string shifted(text);
  for (char& c : shifted) {
    if (c >= from && c < from + 26) c = static_cast<char>(c - from + to);
  }
  return shifted;
}

// Also takes accents apart from their letters. Greek in capitals has no acute, so that goes with the case.
std::string case_folded(std::string_view text, int options) {
  std::string folded;
  char32_t previous = 0;
  for (const char32_t character :
       characters_of(mapped(text, options | UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD))) {
    if (character != kCombiningAcute || !is_greek(previous)) append_character(folded, character);
    if (utf8proc_category(code_of(character)) != UTF8PROC_CATEGORY_MN) previous = character;
  }
  return folded;
}

std::string in_small_letters(std::string_view text) {
  const std::u32string characters = characters_of(mapped(text, UTF8PROC_COMPOSE));
  std::string small;
  for (std::size_t i = 0; i < characters.size(); ++i) {
    const bool final_sigma =
        characters[i] == U'Σ' && i > 0 && is_cased(characters[i - 1]) && !is_cased(characters[i + 1]);
    append_character(small, final_sigma ? U'ς' : utf8proc_tolower(code_of(characters[i])));
  }
  return mapped(small, UTF8PROC_COMPOSE);
}

std::string in_capital_letters(std::string_view text) {
  const std::u32string characters = characters_of(mapped(text, UTF8PROC_COMPOSE));
  const bool has_greek_words = std::ranges::adjacent_find(characters, [](char32_t a, char32_t b) {
                                 return is_greek(a) && is_greek(b);
                               }) != characters.end();
  std::string capitals;
  for (const char32_t character : characters) {
    std::string one;
    append_character(one, character);
    if (character == kMicroSign || (is_greek(character) && !has_greek_words)) {
      capitals += one;
      continue;
    }
    // Folding spells out the letters that have no capital of their own, such as "ß".
    for (const char32_t part : characters_of(case_folded(one, 0)))
      append_character(capitals, utf8proc_toupper(code_of(part)));
  }
  return mapped(capitals, UTF8PROC_COMPOSE);
}

// Unicode does not take "ø", "ł" or "æ" apart, so the C library spells them. It is asked in a fixed locale,
// for this thread alone. A letter that it cannot spell stays.
std::string spelled_in_ascii(std::string letter) {
  static const locale_t fixed = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  iconv_t converter = iconv_open("ASCII//TRANSLIT", "UTF-8");
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return letter;
  std::array<char, 8> spelling{};
  char* in = letter.data();
  char* out = spelling.data();
  std::size_t in_left = letter.size();
  std::size_t out_left = spelling.size();
  const locale_t before = uselocale(fixed);
  iconv(converter, &in, &in_left, &out, &out_left);
  uselocale(before);
  iconv_close(converter);
  return in_left > 0 || spelling[0] == '?' ? letter : to_lower(std::string(spelling.data(), out));
}

std::string without_accents(std::string_view text) {
  constexpr char32_t kEndOfLatin = 0x2B0;
  std::string bare;
  for (const char32_t character : characters_of(case_folded(text, UTF8PROC_IGNORE | UTF8PROC_LUMP))) {
    if (utf8proc_category(code_of(character)) == UTF8PROC_CATEGORY_MN) continue;
    std::string one;
    append_character(one, character);
    bare += character >= 0x80 && character < kEndOfLatin && is_cased(character) ? spelled_in_ascii(one) : one;
  }
  return bare;
}

}  // namespace

std::string to_lower(std::string_view text) {
  return is_ascii(text) ? shift_ascii(text, 'A', 'a') : change_valid_parts(text, in_small_letters);
}

std::string to_upper(std::string_view text) {
  return is_ascii(text) ? shift_ascii(text, 'a', 'A') : change_valid_parts(text, in_capital_letters);
}

std::string composed(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  return change_valid_parts(text, [](std::string_view part) { return mapped(part, UTF8PROC_COMPOSE); });
}

std::string fold_case(std::string_view text) {
  if (is_ascii(text)) return shift_ascii(text, 'A', 'a');
  return change_valid_parts(
      text, [](std::string_view part) { return case_folded(part, UTF8PROC_IGNORE | UTF8PROC_LUMP); });
}

std::string base_letters(std::string_view text) {
  return is_ascii(text) ? shift_ascii(text, 'A', 'a') : change_valid_parts(text, without_accents);
}

std::size_t terminal_width(std::string_view text) {
  std::size_t width = 0;
  for (const char32_t character : characters_of(text)) width += utf8proc_charwidth(code_of(character));
  return width;
}

}  // namespace stereoatlas
