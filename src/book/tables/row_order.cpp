#include "book/tables/row_order.h"

#include <algorithm>

#include "core/lists.h"
#include "core/text/letters.h"
#include "core/text/locale_rules.h"
#include "filter/expression.h"
#include "plate/naming.h"

namespace stereoatlas {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

template <class Key>
void sort_by_keys(std::vector<Row>& rows, const std::vector<Key>& keys) {
  std::vector<Row> places = all_rows(rows.size());
  std::ranges::stable_sort(places, {}, [&](Row place) -> const Key& { return keys[place]; });
  rows = take(std::span<const Row>(rows), places, kNoRow);
}

}  // namespace

std::string reading_key(std::string_view written, const Language& language) {
  if (const LocaleRules* rules = language.rules()) return rules->sort_key(written);
  const std::string text = base_letters(written);
  std::string key;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (is_digit(text[at])) {
      std::size_t end = at;
      while (end < text.size() && is_digit(text[end])) ++end;
      while (at + 1 < end && text[at] == '0') ++at;
      // The count of digits comes first, as a byte below the letters.
      key += static_cast<char>('!' + std::min<std::size_t>(end - at, 40));
      key += text.substr(at, end - at);
      at = end - 1;
    } else if ((byte >= 'a' && byte <= 'z') || byte >= 0x80 || byte == ' ' || byte == '.') {
      key += text[at];
    }
  }
  return key;
}

void sort_rows(std::vector<Row>& rows, const StarSource& source, SpacePoint center,
               const std::optional<Located<std::string>>& by, bool brightest_first) {
  std::vector<double> keys;
  if (by) {
    const Expression expression(*by, source);
    if (expression.type() == Expression::Type::text) {
      std::vector<std::string> texts = expression.texts(rows);
      for (std::string& text : texts)
        text = text.empty() ? "\xFF"
                            : reading_key(printed_text(by->value, text, source.language), source.language);
      sort_by_keys(rows, texts);
      return;
    }
    keys = expression.numbers(rows);
  } else {
    const Rotation turn = frame_from_icrs(source.frame);
    for (const Row row : rows) {
      keys.push_back(brightest_first ? source.stars.mag()[row]
                                     : distance(turn * source.stars.positions()[row], center).value);
    }
  }
  std::ranges::transform(keys, keys.begin(), nan_last);
  sort_by_keys(rows, keys);
}

}  // namespace stereoatlas
