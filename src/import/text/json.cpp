#include <algorithm>
#include <istream>
#include <nlohmann/json.hpp>
#include <span>
#include <utility>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/cells/cut_reply.h"
#include "import/cells/other_readers.h"
#include "import/text/json_tables.h"
#include "import/text/records.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kDeepestJson = 64;

// A line before or between the values: a comment, or the fence that a chat window puts around code.
bool starts_json_remark(int c) { return c == '#' || c == '/' || c == '`'; }

bool is_json_warning(const JsonValue& value) {
  return same_letters(value.key, "warnings") || same_letters(value.key, "warning");
}

// What a server says beside its table. DaCHS has "warnings" and "queryStatus".
void pass_on_json_warnings(const JsonValue& reply, const Input& input, Diagnostics& warnings) {
  constexpr std::size_t kMostPassedOn = 5;
  const JsonValue* status = reply.find("queryStatus");
  if (status != nullptr && says_cut_short("QUERY_STATUS=" + status->text)) warn_of_cut_reply(input, warnings);
  for (const JsonValue& list : reply.items) {
    if (!is_json_warning(list)) continue;
    for (const JsonValue& one : list.is_scalar() ? std::span(&list, 1) : std::span(list.items)) {
      if (says_cut_short(one.text))
        warn_of_cut_reply(input, warnings);
      else if (!one.text.empty() && one.text != "false" && warnings.size() < kMostPassedOn)
        warnings.push_back({input.location(),
                            "the reply carries a warning: " + mend_utf8(one.text.substr(0, 300)),
                            "Check that it has all the stars that you asked for."});
    }
  }
}

// The input as the parser needs it: in UTF-8, with null for the NaN and Infinity that Python writes, and
// with no comma before a closing bracket.
class JsonBytes : public std::streambuf {
 public:
  JsonBytes(Input& input, const MemoryBudget& budget) : input_(input), budget_(budget) {}

  long line() const { return lines_ + std::count(eback(), gptr(), '\n'); }
  void mark_progress() { silent_bytes_ = 0; }

 private:
  int_type underflow() override {
    constexpr std::size_t kBlock = 1 << 16;
    std::string_view raw = input_.peek(kBlock);
    if (raw.empty()) return traits_type::eof();
    // Neither a word nor a character is cut in two, and a comma stays with what follows it.
    if (const std::size_t cut = raw.find_last_of(",\""); raw.size() == kBlock && cut > 0)
      raw = raw.substr(0, cut);
    budget_.check_value(silent_bytes_ += raw.size());
    lines_ += std::ranges::count(block_, '\n');
    block_.clear();
    add_standard(mend_utf8(raw));
    input_.skip(raw.size());
    setg(block_.data(), block_.data(), block_.data() + block_.size());
    return traits_type::to_int_type(block_[0]);
  }

  void add_standard(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
      const char c = text[at];
      if (!in_string_ && (c == 'N' || c == 'I')) {
        const std::string_view word = c == 'N' ? "NaN" : "Infinity";
        if (text.substr(at).starts_with(word)) {
          if (block_.ends_with('-')) block_.pop_back();
          block_ += "null";
          at += word.size() - 1;
          continue;
        }
      }
      if (!in_string_ && (c == ']' || c == '}')) {
        const std::size_t last = block_.find_last_not_of(" \t\r\n");
        if (last != std::string::npos && block_[last] == ',') block_[last] = ' ';
      }
      if (c == '"' && !escaped_) in_string_ = !in_string_;
      escaped_ = c == '\\' && !escaped_;
      block_ += c == '\0' ? '\x01' : c;  // the parser would take a zero for the end
    }
  }

  Input& input_;
  const MemoryBudget& budget_;
  std::string block_;
  long lines_ = 1;
  std::size_t silent_bytes_ = 0;
  bool in_string_ = false, escaped_ = false;
};

// Hands on each row of an array as soon as it is whole, so that a long array is never held as values.
class JsonEvents {
 public:
  JsonEvents(const Input& input, JsonBytes& bytes, MemoryBudget& budget, JsonTables& tables)
      : input_(input), bytes_(bytes), budget_(budget), tables_(tables) {}

  bool null() { return add({}); }
  bool boolean(bool value) { return add({.text = value ? "true" : "false"}); }
  bool number_integer(std::int64_t value) { return number_float(0, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return number_float(0, std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) {
    return add({.kind = JsonValue::Kind::number, .text = text});
  }
  bool string(std::string& text) {
    cut_short |= text == "OVERFLOW";
    return add({.text = text});
  }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool key(std::string& text) {
    key_ = text;
    return true;
  }
  bool start_object(std::size_t /*size*/) { return open(JsonValue::Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(JsonValue::Kind::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  bool parse_error(std::size_t /*at*/, const std::string& /*token*/, const std::exception& error) {
    const std::string_view what = error.what();
    if (what.find("end of input;") != std::string_view::npos ||
        what.find("missing closing") != std::string_view::npos)
      throw Error(input_.location(bytes_.line()), "the JSON ends before it is complete",
                  "The file seems truncated. Download or copy it again.");
    const std::size_t dash = what.find(" - ");
    const std::string_view cause = what.substr(dash != std::string_view::npos ? dash + 3 : 0, 100);
    throw Error(input_.location(bytes_.line()), "this is not valid JSON: " + mend_utf8(cause),
                "Look for a missing or extra comma, quote or bracket.");
  }

  JsonValue root;
  bool cut_short = false;  // as a TAP service says

 private:
  bool open(JsonValue::Kind kind) {
    if (open_.size() == kDeepestJson)
      throw Error(input_.location(bytes_.line()), "the JSON is nested more than 64 deep",
                  "Give a list of records, one for each star.");
    open_.push_back({kind, std::exchange(key_, {})});
    held_before_.push_back(held_);
    return true;
  }

  bool close() {
    JsonValue value = std::move(open_.back());
    open_.pop_back();
    const std::size_t before = held_before_.back();
    held_before_.pop_back();
    if (open_.empty() || open_.back().kind == JsonValue::Kind::array) held_ = before;
    if (open_.empty()) {
      root = std::move(value);
    } else if (open_.back().kind == JsonValue::Kind::array) {
      // A reply's warning may be a record, and is no row.
      const JsonValue* message =
          open_.size() == 2 && is_json_warning(open_.back()) ? value.find("message") : nullptr;
      if (message != nullptr) return add({.text = message->text});
      // A list within a row that is itself a list keeps its place, so that the cells after it keep theirs.
      if (open_.size() > 1 && open_[open_.size() - 2].kind == JsonValue::Kind::array) add({});
      tables_.add_row(open_.back().key, open_.size(), value);
    } else {
      key_ = std::move(value.key);
      add(std::move(value));
    }
    bytes_.mark_progress();
    return true;
  }

  bool add(JsonValue value) {
    bytes_.mark_progress();
    value.key = std::exchange(key_, {});
    held_ += sizeof(JsonValue) + value.key.size() + value.text.size();
    if (held_ > most_held_) budget_.spend(held_ - std::exchange(most_held_, held_));
    if (open_.empty())
      throw Error(input_.location(bytes_.line()), "this line of JSON is neither a record nor a list");
    open_.back().items.push_back(std::move(value));
    return true;
  }

  const Input& input_;
  JsonBytes& bytes_;
  MemoryBudget& budget_;
  JsonTables& tables_;
  std::vector<JsonValue> open_;
  std::vector<std::size_t> held_before_;
  std::size_t held_ = 0, most_held_ = 0;
  std::string key_;
};

}  // namespace

// A heading such as "[Fe/H]" or "[1]" may start delimited text.
bool is_json(std::string_view head) {
  while (head = trim(head), !head.empty() && starts_json_remark(head[0])) take_line(head);
  const auto next = [&] {
    head.remove_prefix(std::min(head.find_first_not_of(" \t\r\n"), head.size()));
    const char c = head.empty() ? '\0' : head[0];
    head.remove_prefix(head.empty() ? 0 : 1);
    return c;
  };
  const char first = next();
  if (first != '{' && first != '[') return false;
  const char second = next();
  return second == '"' || second == first + 2 || (first == '[' && (second == '{' || second == '['));
}

std::unique_ptr<TableReader> read_json(Input input, const CatalogOptions& options) {
  MemoryBudget budget(input.location());
  JsonBytes bytes(input, budget);
  std::istream stream(&bytes);
  JsonTables tables(budget, options);
  JsonEvents events(input, bytes, budget, tables);
  const auto more = [&] {
    int next = bytes.sgetc();
    for (bool remark = false; next != std::streambuf::traits_type::eof(); next = bytes.snextc()) {
      remark = (remark || starts_json_remark(next)) && next != '\n' && next != '\r';
      if (!remark && next != ' ' && next != '\t' && next != '\r' && next != '\n' && next != ',') break;
    }
    return next != std::streambuf::traits_type::eof();
  };
  bool lines = false;
  while (more()) {
    nlohmann::json::sax_parse(stream, &events, nlohmann::json::input_format_t::json, false, true);
    lines |= more();
    lines ? tables.add_row("", 0, events.root) : tables.add_document(events.root);
  }
  std::unique_ptr<TableReader> reader = read_grids(tables.finish(lines ? "JSON Lines" : "JSON"));
  if (events.cut_short) warn_of_cut_reply(input, reader->warnings);
  if (!lines) pass_on_json_warnings(events.root, input, reader->warnings);
  return reader;
}

}  // namespace stereoatlas::reading
