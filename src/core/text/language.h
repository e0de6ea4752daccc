#pragma once

#include <initializer_list>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/quantity_text.h"

namespace stereoatlas {

// The language of the printed page. Messages, CSV and reports are always in English.
//
// A phrase is known by its English, and has its fields in braces: "Seen from {place}". Each is listed in
// languages/phrases.yaml, and tests/languages fails for one that a shipped language lacks. That test finds
// the literals given to say(), counted() and phrase().

// Marks a phrase that is translated elsewhere.
constexpr std::string_view phrase(std::string_view english) { return english; }

// Each has names of its own: "Phoenix" may be a user's star.
enum class NameOf { star, constellation, asterism };  // a deep-sky object counts as a star

class LocaleRules;

// A language as its files give it.
struct Vocabulary {
  struct Name {
    NameOf kind = NameOf::star;
    std::string english, own;
  };
  // A phrase's translations by plural form. One that counts nothing has only "other".
  using Forms = std::map<std::string, std::string>;

  std::string code;  // such as "de"
  std::string decimal = ".", thousands = ",";
  std::map<std::string, Forms, std::less<>> phrases;
  std::vector<Name> names;  // a later one replaces an earlier
};

// A copy is cheap, and any thread may use it. What it lacks stays English.
class Language {
 public:
  // What is put into a field.
  struct Filling {
    Filling(std::string words) : text(std::move(words)) {}
    Filling(std::string_view words) : text(words) {}
    Filling(const char* words) : text(words) {}
    Filling(int number) : text(std::to_string(number)) {}
    Filling(std::size_t number) : text(std::to_string(number)) {}

    std::string text;
  };

  Language() = default;  // English
  explicit Language(Vocabulary vocabulary);

  // Empty unless the job names a language.
  std::string code() const;
  // Null for English, which needs none.
  const LocaleRules* rules() const;

  // The fillings are in the order in which the English first has their fields. What follows a "|" tells two
  // phrases of one spelling apart, and is not printed: "E|east".
  std::string say(std::string_view english, std::initializer_list<Filling> fillings = {}) const;
  // "1 star", "1,204 stars". The count fills "{n}", and the phrase is known by `many`.
  std::string counted(std::size_t count, std::string_view one, std::string_view many,
                      std::initializer_list<Filling> fillings = {}) const;
  // For text that may be a phrase or the user's own. Braces are left as they are.
  std::string translated(std::string_view text) const;

  // As short_number() and fixed_number(), with the language's decimal mark.
  std::string number(double value, int digits = 3) const;
  std::string fixed(double value, int decimals) const;
  // With the thousands parted.
  std::string whole(std::size_t count) const;
  // A number that is already text.
  std::string with_decimal_mark(std::string number) const;
  std::string symbol(const DistanceUnit& unit) const;
  // "2.64 pc". In other languages than English, no line breaks at its space.
  std::string length(Parsecs amount, const DistanceUnit& unit, int digits = 3) const;

  // Each gives the name itself if it knows no other. Letter case and accents do not matter.
  std::string name(NameOf kind, std::string_view english) const;
  std::string english_name(NameOf kind, std::string_view own) const;
  // All its own, to offer for one that is misspelled.
  std::vector<std::string> names(NameOf kind) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

// "place" for "Seen from {place}". Each once, in their order.
std::vector<std::string_view> fields_of(std::string_view text);

}  // namespace stereoatlas
