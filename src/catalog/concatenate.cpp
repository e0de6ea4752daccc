#include <algorithm>
#include <utility>

#include "catalog/star_builder.h"

namespace stereoatlas {
namespace {

template <class T>
Shared<std::vector<T>> joined(std::vector<StarColumns>& parts, std::size_t size,
                              Shared<std::vector<T>> StarColumns::*member) {
  std::vector<T> all;
  all.reserve(size);
  for (StarColumns& part : parts) {
    if (part.*member) all.insert(all.end(), (part.*member)->begin(), (part.*member)->end());
    (part.*member).reset();
  }
  return share(std::move(all));
}

// It has numbers if every part that has the column does, and text if any does.
Column joined(std::vector<StarColumns>& parts, std::size_t size, const std::string& name) {
  std::vector<Column> pieces;
  for (StarColumns& part : parts) {
    const auto found = std::ranges::find(part.named, name, &Column::name);
    pieces.push_back(found != part.named.end() ? std::exchange(*found, {}) : Column{});
  }
  const bool has_numbers =
      std::ranges::none_of(pieces, [](const Column& piece) { return piece.texts && !piece.numbers; });
  const bool has_texts =
      std::ranges::any_of(pieces, [](const Column& piece) { return piece.texts != nullptr; });
  std::vector<double> numbers;
  if (has_numbers) numbers.reserve(size);
  Texts texts;
  for (std::size_t at = 0; at < parts.size(); ++at) {
    const Column piece = std::move(pieces[at]);
    if (has_numbers && piece.numbers)
      numbers.insert(numbers.end(), piece.numbers->begin(), piece.numbers->end());
    if (has_numbers && !piece.numbers) numbers.insert(numbers.end(), parts[at].size, kMissing);
    if (piece.texts) texts.append(*piece.texts);
    for (Row row = 0; has_texts && !piece.texts && row < parts[at].size; ++row)
      texts.push_back(piece.numbers ? piece.text(row) : "");
  }
  return {name, has_numbers ? share(std::move(numbers)) : nullptr,
          has_texts ? share(std::move(texts)) : nullptr};
}

}  // namespace

StarColumns concatenate(std::vector<StarColumns> parts) {
  if (parts.size() == 1) return std::move(parts[0]);
  StarColumns all;
  std::vector<std::string> names;
  const auto add_new = [](std::vector<std::string>& list, const std::string& item) {
    if (std::ranges::find(list, item) == list.end()) list.push_back(item);
  };
  for (const StarColumns& part : parts) {
    all.size += part.size;
    for (const Column& column : part.named) add_new(names, column.name);
    for (const std::string& credit : part.credits) add_new(all.credits, credit);
    if (part.unread.size() > all.unread.size()) all.unread = part.unread;
  }
  all.positions = joined(parts, all.size, &StarColumns::positions);
  all.directions = joined(parts, all.size, &StarColumns::directions);
  all.name_kinds = joined(parts, all.size, &StarColumns::name_kinds);
  for (const std::string& name : names) all.named.push_back(joined(parts, all.size, name));
  return all;
}

}  // namespace stereoatlas
