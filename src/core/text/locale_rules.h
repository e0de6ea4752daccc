#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace stereoatlas {

// What Unicode's locale data knows of a language, from ICU. Any thread may use the rules.
class LocaleRules {
 public:
  // `code` is such as "de" or "pt-BR". Throws an Error if ICU cannot open its rules.
  explicit LocaleRules(const std::string& code);

  // Some of "zero", "one", "two", "few", "many" and "other", in that order: those that a count can have.
  std::vector<std::string> plural_forms() const;
  std::string plural_form(std::size_t count) const;
  // Bytes that sort as a dictionary of the language does, with numbers by their value.
  std::string sort_key(std::string_view text) const;
  // The letter under which an index lists the text. Empty if it is of neither the language's alphabet nor
  // the Latin one.
  std::string initial_of(std::string_view text) const;

 private:
  struct Opened;
  std::shared_ptr<const Opened> opened_;
};

}  // namespace stereoatlas
