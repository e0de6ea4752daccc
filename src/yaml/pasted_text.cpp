#include "yaml/pasted_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "core/text/spelling.h"
#include "core/text/text.h"

namespace stereoatlas {
namespace {

constexpr std::array<std::string_view, 9> kProseKeys{"title", "caption", "text",   "section", "name",
                                                     "label", "author",  "credit", "heading"};

std::size_t indentation_of(std::string_view line) {
  return std::min(line.find_first_not_of(' '), line.size());
}

std::string_view without_comment(std::string_view line) {
  const std::size_t hash = line.find(" #");
  return hash == std::string_view::npos ? line : line.substr(0, hash + 1);
}

// Follows a text line by line, to tell the lines under a `|` or `>`, which are the user's own words.
class BlockScalars {
 public:
  bool holds(std::string_view line) {
    if (is_open_ && (trim(line).empty() || indentation_of(line) > indentation_)) return true;
    const std::string_view code = trim(without_comment(line));
    const std::size_t mark = code.find_last_not_of("+-0123456789");
    is_open_ = mark != std::string_view::npos && (code[mark] == '|' || code[mark] == '>') &&
               (mark == 0 || code[mark - 1] == ' ');
    // Under "- text: |" the words lie deeper than the key, and not only than the hyphen.
    indentation_ = code.find(':') != std::string_view::npos
                       ? std::min(line.find_first_not_of("- "), line.size())
                       : indentation_of(line);
    return false;
  }

 private:
  bool is_open_ = false;
  std::size_t indentation_ = 0;
};

void drop_mail_marks(std::vector<std::string_view>& lines) {
  if (std::ranges::count_if(lines, [](std::string_view line) { return line.starts_with('>'); }) < 2 ||
      !std::ranges::all_of(lines,
                           [](std::string_view line) { return line.starts_with('>') || trim(line).empty(); }))
    return;
  for (std::string_view& line : lines)
    line.remove_prefix(line.starts_with("> ") ? 2 : line.starts_with('>') ? 1 : 0);
}

// No YAML has a line that starts with a backtick, so this cannot mistake one.
void keep_fenced_block(std::vector<std::string_view>& lines, const std::shared_ptr<const SourceFile>& file) {
  std::vector<std::pair<std::size_t, std::size_t>> blocks;
  bool is_inside = false;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (!lines[i].starts_with("```") && !lines[i].starts_with("~~~")) continue;
    if (is_inside) blocks.back().second = i;
    if (!is_inside) blocks.emplace_back(i + 1, lines.size());
    is_inside = !is_inside;
  }
  if (blocks.empty()) return;
  // A chat's answer may also have a block with a command.
  const auto lacks_keys = [&](const auto& block) {
    return std::none_of(lines.begin() + static_cast<long>(block.first),
                        lines.begin() + static_cast<long>(block.second), [](std::string_view line) {
                          return line.find(": ") != std::string_view::npos || line.ends_with(':');
                        });
  };
  // A lone fence after the keys closes a block whose opening was not copied.
  if (blocks.size() == 1 && is_inside && lacks_keys(blocks[0])) blocks[0] = {0, blocks[0].first - 1};
  if (blocks.size() > 1) std::erase_if(blocks, lacks_keys);
  if (blocks.size() > 1)
    throw Error({file, static_cast<long>(blocks[1].first)}, "the file has several fenced blocks of YAML",
                "Keep the one that is the job.");
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (blocks.empty() || i < blocks[0].first || i >= blocks[0].second) lines[i] = {};
  }
}

// Up to the end of the first key, where no other space or invisible character can be meant.
std::string with_plain_indentation(const std::string& line) {
  const auto word =
      std::ranges::find_if(line, [](unsigned char c) { return c < 0x80 && c != ' ' && c != '-'; });
  const std::size_t end = word - line.begin();
  return with_visible_spacing(line.substr(0, end)) + line.substr(end);
}

void mend_bullet(std::string& line, std::size_t indent) {
  for (const std::string_view bullet : {"–", "—", "−", "•", "‑"}) {
    const std::string_view rest = std::string_view(line).substr(indent);
    if (rest.starts_with(bullet) && rest.size() > bullet.size() &&
        (rest[bullet.size()] == ' ' || rest[bullet.size()] == '\t'))
      line.replace(indent, bullet.size() + 1, "- ");
  }
}

struct Quoted {
  std::string_view inside;
  std::size_t size = 0;
};

// At the start of the text. Quotes of the same kind may nest inside.
std::optional<Quoted> curly_quoted(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kPairs{
      {{"“", "”"}, {"„", "“"}, {"„", "”"}, {"”", "”"}, {"‘", "’"}, {"‚", "‘"}, {"«", "»"}}};
  for (const auto& [open, close] : kPairs) {
    if (!text.starts_with(open)) continue;
    int depth = 1;
    for (std::size_t at = open.size(); at < text.size(); ++at) {
      const std::string_view rest = text.substr(at);
      // An apostrophe, as in ‘Barnard’s Star’, has a letter after it.
      const bool is_apostrophe = close == "’" && rest.size() > close.size() && rest[close.size()] >= 'a' &&
                                 rest[close.size()] <= 'z';
      if (rest.starts_with(close) && !is_apostrophe) {
        if (--depth == 0) return Quoted{text.substr(open.size(), at - open.size()), at + close.size()};
      } else if (rest.starts_with(open)) {
        ++depth;
      }
    }
  }
  return std::nullopt;
}

// Only where the curly ones would break the line's meaning. Elsewhere they stay, since a title may want them.
void straighten_quotes(std::string& line) {
  int brackets = 0;
  bool at_value = true;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (at_value && (c == '"' || c == '\'')) {
      for (++at; at < line.size() && line[at] != c; ++at) at += c == '"' && line[at] == '\\' ? 1 : 0;
      at_value = c == '\'';  // two in a row stand for one
      continue;
    }
    if (const auto quoted = at_value ? curly_quoted(std::string_view(line).substr(at)) : std::nullopt) {
      const std::string inside(quoted->inside);
      const std::string_view after = trim(std::string_view(line).substr(at + quoted->size));
      const bool is_whole =
          after.empty() ||
          std::string_view(brackets > 0 ? ",]}:" : "#:").find(after.front()) != std::string_view::npos;
      const bool breaks = after.starts_with(':') || inside.find(": ") != std::string::npos ||
                          inside.find(" #") != std::string::npos ||
                          (brackets > 0 && inside.find_first_of(",[]{}") != std::string::npos);
      if (is_whole && breaks) {
        std::string straight = "'";
        for (const char one : inside) straight += one == '\'' ? std::string("''") : std::string(1, one);
        line.replace(at, quoted->size, straight += '\'');
        at += straight.size() - 1;
        at_value = false;
        continue;
      }
    }
    const bool before_space = at + 1 == line.size() || line[at + 1] == ' ';
    if ((c == '[' || c == '{') && (at_value || brackets > 0)) {
      ++brackets;
      at_value = true;
    } else if ((c == ']' || c == '}') && brackets > 0) {
      --brackets;
      at_value = false;
    } else if (c != ' ') {
      at_value =
          (c == ':' && before_space) || (c == ',' && brackets > 0) || (c == '-' && at_value && before_space);
    }
  }
}

}  // namespace

std::optional<std::string_view> inside_curly_quotes(std::string_view text) {
  const std::optional<Quoted> quoted = curly_quoted(text);
  return quoted && quoted->size == text.size() ? std::optional(quoted->inside) : std::nullopt;
}

std::string unpasted(std::string_view text, const std::shared_ptr<const SourceFile>& file) {
  std::vector<std::string_view> lines = split(text, '\n');
  drop_mail_marks(lines);
  keep_fenced_block(lines, file);
  std::string mended;
  mended.reserve(text.size());
  BlockScalars blocks;
  std::set<std::size_t> lists;  // the indentations at which an item may begin
  bool opens_block = true;
  for (const std::string_view given : lines) {
    std::string line(given);
    if (!blocks.holds(line) && !trim(line).empty() && !trim(line).starts_with('#')) {
      line = with_plain_indentation(line);
      const std::size_t indent = indentation_of(line);
      lists.erase(lists.upper_bound(indent), lists.end());
      if (opens_block) lists.insert(indent);
      if (lists.contains(indent)) mend_bullet(line, indent);
      straighten_quotes(line);
      opens_block = trim(without_comment(line)).ends_with(':');
    }
    mended += line + '\n';
  }
  mended.pop_back();
  return mended;
}

Diagnostics comments_that_cut_text(const std::shared_ptr<const SourceFile>& file) {
  Diagnostics warnings;
  BlockScalars blocks;
  long number = 0;
  for (const std::string_view line : split(file->text, '\n')) {
    ++number;
    if (blocks.holds(line)) continue;
    const std::string_view kept = without_comment(line);
    const std::string_view comment = line.substr(kept.size());
    const std::size_t colon = kept.find(": ");
    // A comment that is meant has a space after its '#', or stands well apart.
    if (comment.size() < 2 || comment[1] == ' ' || comment[1] == '#' || kept.ends_with("  ") ||
        colon == std::string_view::npos)
      continue;
    const std::string_view value = trim(kept.substr(colon + 2));
    if (value.empty() || std::string_view("\"'[{|>").find(value.front()) != std::string_view::npos) continue;
    const std::string key = to_lower(trim(kept.substr(0, colon)));
    const bool is_prose =
        std::ranges::any_of(kProseKeys, [&](std::string_view one) { return key.ends_with(one); });
    if (!is_prose && (comment[1] < '0' || comment[1] > '9')) continue;
    warnings.push_back(
        {{file, number, static_cast<long>(kept.size()) + 1},
         fmt::format("'#' begins a comment here, so the value is only '{}'", value),
         "To keep the rest, put the whole value in quotes. If it is a comment, put a space after the '#'."});
  }
  return warnings;
}

}  // namespace stereoatlas
