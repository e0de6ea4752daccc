#include "table/names/star_names.h"

#include <algorithm>

#include "core/text/text.h"

namespace stereoatlas {

StarNames::StarNames(std::size_t size)
    : best_(size), kinds_(size, NameKind::none), fixed_(size), filed_(size) {}

bool StarNames::file(Row row, const Designation& designation) {
  for (std::size_t which = 0; which < kTextIds.size(); ++which) {
    if (designation.column != kTextIds.at(which)) continue;
    Texts& texts = texts_.at(which);
    if (texts.size() == 0) texts = Texts(kinds_.size());
    const std::string& text = designation.number.empty() ? designation.text : designation.number;
    if (texts[row].empty()) texts.set(row, text);
    return texts[row] == text;
  }
  for (std::size_t which = 0; which < kNumberIds.size(); ++which) {
    if (designation.column != kNumberIds.at(which)) continue;
    std::vector<double>& numbers = numbers_.at(which);
    numbers.resize(kinds_.size(), kMissing);
    if (std::isnan(numbers[row])) numbers[row] = number_in(designation.number);
    return numbers[row] == number_in(designation.number);
  }
  return false;
}

void StarNames::add(Row row, const Designation& designation) {
  if (designation.kind == NameKind::none) return;
  if (!designation.flamsteed.empty()) file(row, {NameKind::flamsteed, designation.flamsteed, "flamsteed"});
  const bool filed = file(row, designation);
  if (fixed_[row] || !is_more_familiar(designation.kind, kinds_[row])) {
    if (!filed && designation.text != best_[row]) add_alias(row, designation.text);
    return;
  }
  if (!filed_[row]) add_alias(row, std::string(best_[row]));
  best_.set(row, designation.text);
  kinds_[row] = designation.kind;
  filed_[row] = filed;
}

void StarNames::insist(Row row, const Designation& designation) {
  if (designation.kind == NameKind::none) return;
  if (!fixed_[row]) kinds_[row] = NameKind::none;
  add(row, designation);
  fixed_[row] = true;
}

void StarNames::add_alias(Row row, std::string_view name) {
  if (name.empty()) return;
  if (aliases_.size() == 0) aliases_ = Texts(kinds_.size());
  const std::string known(aliases_[row]);
  const std::vector<std::string_view> each = split(known, '|');
  if (std::ranges::find(each, name) != each.end()) return;
  aliases_.set(row, (known.empty() ? "" : known + "|") + std::string(name));
}

void StarNames::store(StarColumns& columns) && {
  columns.set(text_column("name", std::move(best_)));
  columns.name_kinds = share(std::move(kinds_));
  for (std::size_t which = 0; which < kTextIds.size(); ++which) {
    if (texts_.at(which).size() > 0)
      columns.set(text_column(std::string(kTextIds.at(which)), std::move(texts_.at(which))));
  }
  for (std::size_t which = 0; which < kNumberIds.size(); ++which) {
    if (!numbers_.at(which).empty())
      columns.set(number_column(std::string(kNumberIds.at(which)), std::move(numbers_.at(which))));
  }
  if (aliases_.size() > 0) columns.set(text_column("aliases", std::move(aliases_)));
}

}  // namespace stereoatlas
