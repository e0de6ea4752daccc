#include "import/text/aligned_columns.h"

#include <algorithm>

#include "core/text/encoding.h"
#include "core/text/utf8.h"
#include "import/cells/heading_rows.h"
#include "import/recognize/column_names.h"
#include "import/recognize/column_units.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kUnclaimed = SIZE_MAX;

// Negative for the gap between two that are apart.
long overlap_of(const PlacedWord& a, const PlacedWord& b) {
  return static_cast<long>(std::min(a.end, b.end)) - static_cast<long>(std::max(a.begin, b.begin));
}

std::size_t nearest_word(const PlacedWords& all, const PlacedWord& word) {
  auto at = std::ranges::lower_bound(all, word.begin, {}, &PlacedWord::end);
  auto best = at == all.begin() ? at : at - 1;
  for (; at != all.end(); ++at) {
    if (overlap_of(*at, word) > overlap_of(*best, word)) best = at;
    if (at->begin > word.end) break;
  }
  return static_cast<std::size_t>(best - all.begin());
}

void append_word(std::string& text, std::string_view word) {
  text.append(text.empty() ? "" : " ").append(word);
}

// How many rows have something at each place.
struct Occupancy {
  std::vector<std::size_t> any, points, signs;
  std::size_t rows;

  Occupancy(std::span<const PlacedWords> all, std::size_t width)
      : any(width), points(width), signs(width), rows(all.size()) {
    for (const PlacedWords& row : all) {
      for (const PlacedWord& word : row) {
        for (std::size_t at = word.begin; at < word.end; ++at) ++any[at];
        if (!starts_as_number(word.text)) continue;
        points[word.begin] += word.text.find('.') != std::string::npos ? 1 : 0;
        signs[word.begin] += word.text[0] < '0' || word.text[0] > '9' ? 1 : 0;
      }
    }
  }
  static bool within(const std::vector<std::size_t>& counts, const PlacedWord& lane) {
    return std::any_of(&counts[lane.begin], &counts[lane.end], [](std::size_t count) { return count > 0; });
  }
  PlacedWords lanes() const {
    PlacedWords found;
    for (std::size_t at = 0; at < any.size(); ++at) {
      if (any[at] == 0) continue;
      if (found.empty() || found.back().end != at) found.push_back({{}, at, at});
      found.back().end = at + 1;
    }
    return found;
  }
};

// "Other name" and "RA (J2000)" are one heading each; "R_Sun R_gc" are two, as the values below them show.
PlacedWords phrases_of(const PlacedWords& words, const Occupancy& occupancy) {
  const PlacedWords lanes = occupancy.lanes();
  PlacedWords phrases;
  for (const PlacedWord& word : words) {
    if (!phrases.empty()) {
      PlacedWord& last = phrases.back();
      const PlacedWord& left = lanes[nearest_word(lanes, {{}, last.end - 1, last.end})];
      const PlacedWord& right = lanes[nearest_word(lanes, word)];
      const bool close = word.begin == last.end + 1;
      const bool note = word.text[0] == '(' ? word.text.back() == ')' || close : word.text[0] == '[' && close;
      const bool parted = &left != &right && overlap_of(right, word) > 0 && overlap_of(left, last) > 0 &&
                          (right.begin > left.end + 1 || Occupancy::within(occupancy.points, left) ||
                           (is_known_column_name(last.text) && is_known_column_name(word.text) &&
                            (last.text.ends_with(')') || !is_known_column_name(last.text + word.text))));
      if (note || (close && !parted)) {
        append_word(last.text, word.text);
        if (close) last.end = word.end;
        continue;
      }
    }
    phrases.push_back(word);
  }
  return phrases;
}

// Opens a lane wherever the values under two headings touch in a few rows. False if they do in many.
bool part_neighbors(const PlacedWords& names, Occupancy& occupancy) {
  const PlacedWords lanes = occupancy.lanes();
  for (std::size_t at = 1; at < names.size(); ++at) {
    const PlacedWord& lane = lanes[nearest_word(lanes, names[at])];
    if (&lane != &lanes[nearest_word(lanes, names[at - 1])] || overlap_of(lane, names[at]) <= 0 ||
        overlap_of(lane, names[at - 1]) <= 0)
      continue;
    std::size_t least = names[at].begin - 1;
    for (std::size_t place = least; place >= names[at - 1].end; --place) {
      if (occupancy.any[place] < occupancy.any[least]) least = place;
    }
    if (occupancy.any[least] * 4 > occupancy.rows) return false;
    occupancy.any[least] = 0;
  }
  return true;
}

// The heading of each lane. The parts of an angle or a name lie one space apart, and share theirs.
std::vector<std::size_t> owners_of(const PlacedWords& lanes, const PlacedWords& names,
                                   const Occupancy& occupancy) {
  std::vector<std::size_t> owners;
  std::vector<bool> used(names.size());
  for (const PlacedWord& lane : lanes) {
    const std::size_t name = nearest_word(names, lane);
    owners.push_back(overlap_of(names[name], lane) > 0 ? name : kUnclaimed);
    if (owners.back() != kUnclaimed) used[name] = true;
  }
  const auto continues = [&](std::size_t at) {
    return lanes[at].begin == lanes[at - 1].end + 1 && !Occupancy::within(occupancy.points, lanes[at - 1]) &&
           !Occupancy::within(occupancy.signs, lanes[at]);
  };
  const auto spread = [&] {
    for (std::size_t at = 1; at < lanes.size(); ++at) {
      if (owners[at] == kUnclaimed && continues(at)) owners[at] = owners[at - 1];
    }
    for (std::size_t at = lanes.size() - 1; at > 0; --at) {
      if (owners[at - 1] == kUnclaimed && continues(at)) owners[at - 1] = owners[at];
    }
  };
  spread();
  for (std::size_t at = 0; at < lanes.size(); ++at) {
    const std::size_t name = nearest_word(names, lanes[at]);
    if (owners[at] != kUnclaimed || used[name] || overlap_of(names[name], lanes[at]) < -3) continue;
    owners[at] = name;
    used[name] = true;
  }
  spread();
  // A sign starts a new angle, though a long heading of the one before may reach over it.
  for (std::size_t at = 1; at + 1 < lanes.size(); ++at) {
    if (Occupancy::within(occupancy.signs, lanes[at]) && owners[at] == owners[at - 1] && continues(at + 1))
      owners[at] = owners[at + 1];
  }
  return owners;
}

}  // namespace

PlacedWords placed_words(std::string_view line) {
  const std::string text = mend_utf8(line);
  PlacedWords words;
  for (std::size_t at = 0, place = 0; at < text.size(); ++place) {
    const char32_t c = read_character(text, at);
    if (c == '\t') place |= 7;
    if (c <= ' ' || c == 0xa0) continue;
    if (words.empty() || words.back().end != place) words.push_back({{}, place, place});
    append_character(words.back().text, c);
    words.back().end = place + 1;
  }
  return words;
}

std::optional<AlignedColumns> AlignedColumns::find(std::span<const PlacedWords> headings,
                                                   std::span<const PlacedWords> rows) {
  std::size_t width = 0;
  for (const std::span<const PlacedWords> lines : {headings, rows}) {
    for (const PlacedWords& line : lines) width = std::max(width, line.back().end + 1);
  }
  Occupancy occupancy(rows, width);
  std::vector<PlacedWords> phrases;
  for (const PlacedWords& line : headings) phrases.push_back(phrases_of(line, occupancy));
  // The line with most headings lays out the columns, and the others fill its gaps.
  const auto is_name = [](const PlacedWord& one) { return !read_unit(one.text); };
  PlacedWords names = *std::ranges::max_element(
      phrases, {}, [&](const PlacedWords& line) { return std::ranges::count_if(line, is_name); });
  const PlacedWords first_lanes = occupancy.lanes();
  for (const PlacedWords& line : phrases) {
    for (const PlacedWord& phrase : line) {
      const PlacedWord& lane = first_lanes[nearest_word(first_lanes, phrase)];
      if (is_name(phrase) && overlap_of(names[nearest_word(names, phrase)], phrase) < 0 &&
          overlap_of(names[nearest_word(names, lane)], lane) <= 0)
        names.insert(std::ranges::lower_bound(names, phrase.begin, {}, &PlacedWord::begin), phrase);
    }
  }
  if (!part_neighbors(names, occupancy)) return std::nullopt;
  const PlacedWords lanes = occupancy.lanes();
  if (lanes.size() < 2) return std::nullopt;
  const std::vector<std::size_t> owners = owners_of(lanes, names, occupancy);
  AlignedColumns layout;
  for (std::size_t at = 0; at < lanes.size(); ++at) {
    if (at == 0 || owners[at] == kUnclaimed || owners[at] != owners[at - 1])
      layout.columns_.push_back({owners[at] != kUnclaimed ? names[owners[at]].text : "", lanes[at].begin, 0});
    layout.columns_.back().end = lanes[at].end;
    if (*std::max_element(&occupancy.any[lanes[at].begin], &occupancy.any[lanes[at].end]) == rows.size())
      layout.always_reached = lanes[at].begin;
  }
  // A heading with nothing under it is a column too, so that it does not join its neighbor's.
  for (std::size_t name = 0; name < names.size(); ++name) {
    PlacedWords& columns = layout.columns_;
    if (std::ranges::count(owners, name) == 0 &&
        overlap_of(columns[nearest_word(columns, names[name])], names[name]) <= 0)
      columns.insert(std::ranges::lower_bound(columns, names[name].begin, {}, &PlacedWord::begin),
                     names[name]);
  }
  for (const PlacedWords& line : phrases) {
    Cells& cells = layout.headings.emplace_back(layout.columns_.size());
    for (const PlacedWord& phrase : line)
      append_word(cells[nearest_word(layout.columns_, phrase)], phrase.text);
  }
  return layout;
}

std::optional<Cells> AlignedColumns::cells(const PlacedWords& row) const {
  Cells found(columns_.size());
  for (const PlacedWord& word : row) {
    const std::size_t column = nearest_word(columns_, word);
    const auto reaches = [&](std::size_t other) {
      return other < columns_.size() && overlap_of(columns_[other], word) > 0;
    };
    if (reaches(column - 1) || reaches(column + 1)) return std::nullopt;
    append_word(found[column], word.text);
  }
  return found;
}

}  // namespace stereoatlas::reading
