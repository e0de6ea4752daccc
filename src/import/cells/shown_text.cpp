#include "import/cells/shown_text.h"

#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "core/text/utf8.h"
#include "import/cells/heading_rows.h"
#include "import/text/text_header.h"
#include "table/names/designation.h"

namespace stereoatlas::reading {
namespace {

bool opens_with_figure(std::string_view text) { return !text.empty() && text[0] >= '0' && text[0] <= '9'; }
bool closes_with_figure(std::string_view text) {
  return !text.empty() && opens_with_figure(text.substr(text.size() - 1));
}

// "10" or "3 × 10", but neither "210" nor "GJ 10".
bool ends_in_base_ten(std::string_view text) {
  if (!text.ends_with("10")) return false;
  const std::string_view before = trim(text.substr(0, text.size() - 2));
  const auto signs = {"×", "x", "·", "*", "(", "["};
  return before.empty() ||
         std::ranges::any_of(signs, [&](const char* sign) { return before.ends_with(sign); });
}

// A column of Bayer's letters has "π³" with no constellation after it.
bool ends_in_bayer_letter(std::string_view text) {
  const std::string word(text.substr(text.rfind(' ') + 1));
  return word.size() < 10 && read_designation(word + " Ori").kind == NameKind::bayer;
}

// What stands for a raised or lowered run between two other texts.
std::string shifted_text(std::string_view before, std::string_view run, std::string_view after, bool raised) {
  const bool is_signed = run.starts_with('-') || run.starts_with("−");
  if (raised && ends_in_base_ten(before) && (is_signed || opens_with_figure(run)) && starts_as_number(run))
    return "^" + std::string(run);
  const bool beside_number = closes_with_figure(trim(before)) || opens_with_figure(after);
  const bool ends_cell = raised && trim(after).empty() && !before.empty() && !ends_in_bayer_letter(before);
  if (!opens_with_figure(run) || !(beside_number || ends_cell)) return std::string(run);
  std::string notes;
  for (const std::string_view note : split(run, ',')) notes.append("[").append(trim(note)).append("]");
  return opens_with_figure(after) && closes_with_figure(before) ? notes + " " : notes;
}

}  // namespace

void ShownText::add(std::string_view text, TextSetting setting) {
  if (setting == TextSetting::absent) return;
  const std::size_t begin = text_.size();
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = read_character(text, at);
    // A joiner shapes Persian words and emoji, but does nothing among digits or Latin letters.
    const bool joins = (c == 0x200c || c == 0x200d) && !text_.empty() && !is_ascii({&text_.back(), 1});
    if (c <= ' ' || c == 0xa0 || (c >= 0x2002 && c <= 0x200a) || c == 0x202f) {
      if (!text_.empty() && text_.back() != ' ') text_ += ' ';
    } else if (joins || (c != 0xad && c != 0x2060 && c != 0xfeff && (c < 0x200b || c > 0x200f))) {
      append_character(text_, c);
    }
  }
  if (setting == TextSetting::plain || text_.size() == begin) return;
  if (shifted_.empty() || shifted_.back().end != begin || shifted_.back().setting != setting)
    shifted_.push_back({begin, begin, setting});
  shifted_.back().end = text_.size();
}

std::string ShownText::take() {
  const std::string all = std::exchange(text_, {});
  const std::string_view text = all;
  std::string shown;
  std::size_t done = 0;
  for (const Run& run : std::exchange(shifted_, {})) {
    const std::string_view core = trim(text.substr(run.begin, run.end - run.begin));
    if (core.empty()) continue;
    const auto begin = static_cast<std::size_t>(core.data() - text.data());
    shown += text.substr(done, begin - done);
    done = begin + core.size();
    shown += shifted_text(text.substr(0, begin), core, text.substr(done), run.setting == TextSetting::raised);
  }
  return std::string(trim(shown.append(text.substr(done))));
}

bool could_hold_stars(const GridTable& table, const CatalogOptions& options) {
  const auto expected = [&](const Field& field) { return is_expected_name(field.name, options); };
  return table.rows.size() > 0 &&
         (has_numbered_columns(options) || std::ranges::count_if(table.header.fields, expected) >= 2);
}

void reveal_if_only_stars(std::vector<GridTable>& tables, const CatalogOptions& options) {
  const auto shows_stars = [&](const GridTable& one) {
    return !one.header.hidden && could_hold_stars(one, options);
  };
  if (std::ranges::any_of(tables, shows_stars)) return;
  for (GridTable& table : tables) table.header.hidden = false;
}

}  // namespace stereoatlas::reading
