#include "locale_rules.h"

#include <unicode/ucol.h>
#include <unicode/ulocdata.h>
#include <unicode/upluralrules.h>
#include <unicode/uscript.h>
#include <unicode/uset.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/error.h"
#include "core/lists.h"
#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

template <class Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

std::u16string in_utf16(std::string_view text) {
  std::u16string wide;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = read_character(text, offset);
    if (character > 0xFFFF) wide += static_cast<char16_t>(U16_LEAD(character));
    wide += static_cast<char16_t>(character > 0xFFFF ? U16_TRAIL(character) : character);
  }
  return wide;
}

// Of text that has no surrogates.
std::string in_utf8(std::u16string_view wide) {
  std::string text;
  for (const char16_t character : wide) append_character(text, character);
  return text;
}

// The two kana share their order.
UScriptCode first_script(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    UErrorCode status = U_ZERO_ERROR;
    const UScriptCode script = uscript_getScript(static_cast<UChar32>(read_character(text, offset)), &status);
    if (script > USCRIPT_INHERITED) return script == USCRIPT_KATAKANA ? USCRIPT_HIRAGANA : script;
  }
  return USCRIPT_COMMON;
}

}  // namespace

struct LocaleRules::Opened {
  struct Initial {
    std::string key, letter;
    UScriptCode script;
  };

  explicit Opened(const std::string& code) {
    UErrorCode status = U_ZERO_ERROR;
    collator = {ucol_open(code.c_str(), &status), ucol_close};
    ucol_setAttribute(collator.get(), UCOL_NUMERIC_COLLATION, UCOL_ON, &status);
    plurals = {uplrules_open(code.c_str(), &status), uplrules_close};
    if (U_FAILURE(status) != 0)
      throw Error({}, "ICU cannot open the rules of the language '" + code + "'",
                  "Install the library ICU again.");
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
      const std::string latin(1, letter);
      // The Chinese order marks where each initial of the pinyin starts with this noncharacter.
      if (code.starts_with("zh")) initials.push_back({letters_key("\uFDD0" + latin), latin, USCRIPT_HAN});
      add_initial(latin);
    }
    add_own_initials(code);
    std::ranges::stable_sort(initials, {}, &Initial::key);
  }

  std::string key(std::string_view text) const {
    const std::u16string wide = in_utf16(text);
    const auto write = [&](std::string& bytes) {
      return ucol_getSortKey(collator.get(), wide.data(), static_cast<int>(wide.size()),
                             reinterpret_cast<std::uint8_t*>(bytes.data()), static_cast<int>(bytes.size()));
    };
    std::string bytes;
    bytes.resize(write(bytes));
    write(bytes);
    return bytes;
  }

  // A key's first level, which knows no accents and no letter case.
  std::string letters_key(std::string_view text) const {
    const std::string whole = key(text);
    return whole.substr(0, whole.find('\1'));
  }

  void add_initial(const std::string& letter) {
    std::string own = letters_key(letter);
    add_if_absent(initials, {std::move(own), letter, first_script(letter)}, &Initial::key);
  }

  void add_own_initials(const std::string& code) {
    UErrorCode status = U_ZERO_ERROR;
    const Owned<ULocaleData> data(ulocdata_open(code.c_str(), &status), ulocdata_close);
    // For a language that it lacks, ICU would answer with the machine's own.
    if (U_FAILURE(status) != 0 || status == U_USING_DEFAULT_WARNING) return;
    const Owned<USet> letters(ulocdata_getExemplarSet(data.get(), nullptr, 0, ULOCDATA_ES_INDEX, &status),
                              uset_close);
    for (int i = 0; letters && i < uset_getItemCount(letters.get()); ++i) {
      UChar32 first = 0, last = -1;
      std::array<UChar, 8> several{};
      const int size = uset_getItem(letters.get(), i, &first, &last, several.data(), several.size(), &status);
      if (size > 0) add_initial(in_utf8({several.data(), static_cast<std::size_t>(size)}));
      for (; size == 0 && first <= last; ++first) {
        std::string letter;
        append_character(letter, static_cast<char32_t>(first));
        add_initial(letter);
      }
    }
  }

  Owned<UCollator> collator{nullptr, nullptr};
  Owned<UPluralRules> plurals{nullptr, nullptr};
  std::vector<Initial> initials;
};

LocaleRules::LocaleRules(const std::string& code) : opened_(std::make_shared<const Opened>(code)) {}

std::vector<std::string> LocaleRules::plural_forms() const {
  std::set<std::string> met{"other"};
  for (std::size_t count = 0; count < 200; ++count) met.insert(plural_form(count));
  std::vector<std::string> forms{"zero", "one", "two", "few", "many", "other"};
  std::erase_if(forms, [&](const std::string& form) { return !met.contains(form); });
  return forms;
}

std::string LocaleRules::plural_form(std::size_t count) const {
  UErrorCode status = U_ZERO_ERROR;
  std::array<UChar, 16> form{};
  uplrules_select(opened_->plurals.get(), static_cast<double>(count), form.data(), form.size() - 1, &status);
  return in_utf8(form.data());
}

std::string LocaleRules::sort_key(std::string_view text) const { return opened_->key(text); }

std::string LocaleRules::initial_of(std::string_view text) const {
  const std::vector<Opened::Initial>& initials = opened_->initials;
  const auto after =
      std::ranges::upper_bound(initials, opened_->letters_key(text), {}, &Opened::Initial::key);
  if (after == initials.begin() || std::prev(after)->script != first_script(text)) return {};
  return std::prev(after)->letter;
}

}  // namespace stereoatlas
