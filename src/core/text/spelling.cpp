#include "core/text/spelling.h"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

void replace_each(std::string& text, std::string_view old, std::string_view with) {
  for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + with.size()))
    text.replace(at, old.size(), with);
}

}  // namespace

std::string in_american_spelling(std::string_view word) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kSpellings{
      {{"colour", "color"},
       {"neighbour", "neighbor"},
       {"centre", "center"},
       {"metre", "meter"},
       {"catalogue", "catalog"},
       {"minimise", "minimize"},
       {"grey", "gray"}}};
  std::string american = to_lower(word);
  for (const auto& [british, own] : kSpellings) replace_each(american, british, own);
  return american;
}

std::string with_visible_spacing(std::string_view text) {
  std::string plain(text);
  if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) return plain;
  for (const char* space : {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009", "\u200A", "\u202F", "\u3000"})
    replace_each(plain, space, " ");
  for (const char* nothing : {"\u00AD", "\u200B", "\u2060", "\uFEFF"}) replace_each(plain, nothing, "");
  return plain;
}

}  // namespace stereoatlas
