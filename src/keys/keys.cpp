// Declaring keys, and describing them. keys_reading.cpp reads them.
#include "keys/keys.h"

namespace stereoatlas {
namespace {

template <class Words>
Shape with_words(const Words& words, std::vector<Shape> forms) {
  if (!words.empty()) {
    Shape fixed{.kind = Shape::Kind::words};
    for (const auto& word : words) fixed.words.push_back(word.text);
    forms.push_back(std::move(fixed));
  }
  if (forms.size() == 1) return forms[0];
  return {.kind = Shape::Kind::either, .initial = forms[0].initial, .parts = forms};
}

}  // namespace

Key& Key::at_least(double lowest) {
  rules_.lowest = lowest;
  return *this;
}

Key& Key::at_most(double highest) {
  rules_.highest = highest;
  return *this;
}

Key& Key::longest(std::size_t letters) {
  rules_.longest = letters;
  return *this;
}

Key& Key::most_items(std::size_t count) {
  rules_.most_items = count;
  return *this;
}

Key& Key::above(double bound) {
  rules_.lowest_excluded = true;
  return at_least(bound);
}

Key& Key::below(double bound) {
  rules_.highest_excluded = true;
  return at_most(bound);
}

Key& Key::range(double lowest, double highest) { return at_least(lowest).at_most(highest); }

Key& Key::names(std::vector<std::string> all) {
  rules_.names = std::move(all);
  return *this;
}

Key& Key::kinds(std::vector<Alternative> all) {
  for (const Alternative& one : all) rules_.names.push_back(one.name);
  rules_.alternatives = std::move(all);
  return *this;
}

Key& Key::path() {
  rules_.path = ValueRules::Path::input;
  return *this;
}

Key& Key::output_path() {
  rules_.path = ValueRules::Path::output;
  return *this;
}

Key& Key::expression() {
  mentions_ = &Mentions::expressions;
  return *this;
}

Key& Key::stars() {
  mentions_ = &Mentions::stars;
  return *this;
}

Key& Key::required() {
  required_ = true;
  return *this;
}

Key& Key::word(std::string text, std::function<void()> action) {
  words_.push_back({std::move(text), std::move(action)});
  return *this;
}

Key& Key::default_text(std::string text) {
  default_text_ = std::move(text);
  return *this;
}

Shape Key::shape() const {
  Shape shape =
      with_words(words_, {parse_ ? Shape{.name = std::string(takes_)} : access_->shape(field_, rules_)});
  for (const Word& word : words_) {
    if (shape.initial.empty() && !word.action) shape.initial = word.text;
  }
  if (!default_text_.empty()) shape.initial = default_text_;
  return shape;
}

Keys::Keys(JobFiles& files) : files_(files) {}
Keys::~Keys() = default;

Key& Keys::bind(std::string_view name, void* field, const Key::Access* access, std::string_view help) {
  Key& key = keys_.emplace_back();
  key.name_ = name;
  key.help_ = help;
  key.field_ = field;
  key.access_ = access;
  return key;
}

Key& Keys::custom(std::string_view name, std::string_view takes, std::string_view help, NodeHook parse) {
  Key& key = bind(name, nullptr, nullptr, help);
  key.takes_ = takes;
  key.parse_ = std::move(parse);
  return key;
}

void Keys::word(std::string text, std::function<void()> action) {
  words_.push_back({std::move(text), std::move(action)});
}

void Keys::shorthand(std::string_view key) { shorthand_ = key; }

void Keys::otherwise(std::string_view takes, NodeHook parse) {
  otherwise_takes_ = takes;
  otherwise_ = std::move(parse);
}

void Keys::listed(std::function<void()> start) {
  start_list_ = start ? std::move(start) : [] {};
}
void Keys::locate(Location& location) { location_ = &location; }
void Keys::gather(Mentions& mentions) { mentions_ = &mentions; }

void Keys::one_of(std::vector<std::string_view> names) { rivals_.push_back(std::move(names)); }
void Keys::rewrite(std::function<YamlNode(const YamlNode&)> change) {
  rewrites_.push_back(std::move(change));
}
void Keys::check(NodeHook hook) { checks_.push_back(std::move(hook)); }

Shape Keys::shape() const {
  Shape map{.kind = Shape::Kind::keys};
  for (const Key& key : keys_) {
    map.keys.push_back({std::string(key.name_), std::string(key.help_), key.shape(), key.required_});
  }
  std::vector<Shape> forms;
  if (const Key* key = find(shorthand_)) forms.push_back(key->shape());
  if (otherwise_) forms.push_back({.name = std::string(otherwise_takes_)});
  if (start_list_) forms.push_back({.kind = Shape::Kind::key_list, .keys = map.keys});
  if (!keys_.empty() || forms.empty()) forms.push_back(std::move(map));
  return with_words(words_, std::move(forms));
}

}  // namespace stereoatlas
