#include "layout/paper_options.h"

#include <fmt/format.h>

#include <array>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

constexpr Size inches(double width, double height) {
  return {width * kMillimetersPerInch, height * kMillimetersPerInch};
}

constexpr std::array<std::pair<std::string_view, Size>, 19> kPapers{{
    {"a0", {841, 1189}},
    {"a1", {594, 841}},
    {"a2", {420, 594}},
    {"a3", {297, 420}},
    {"a4", {210, 297}},
    {"a5", {148, 210}},
    {"a6", {105, 148}},
    {"b1", {707, 1000}},
    {"b2", {500, 707}},
    {"b3", {353, 500}},
    {"b4", {250, 353}},
    {"b5", {176, 250}},
    {"b6", {125, 176}},
    {"letter", inches(8.5, 11)},
    {"legal", inches(8.5, 14)},
    {"tabloid", inches(11, 17)},
    {"ledger", inches(17, 11)},
    {"executive", inches(7.25, 10.5)},
    {"half_letter", inches(5.5, 8.5)},
}};

}  // namespace

std::vector<std::string> paper_names() {
  std::vector<std::string> names;
  names.reserve(kPapers.size());
  for (const auto& paper : kPapers) names.emplace_back(paper.first);
  return names;
}

Size paper_named(std::string_view name, const Location& location) {
  std::string plain = to_lower(name);
  const auto is_separator = [](char c) { return c == ' ' || c == '-' || c == '_'; };
  std::erase_if(plain, is_separator);
  for (const std::string_view standard : {"us", "din", "iso"}) {
    if (plain.starts_with(standard)) plain.erase(0, standard.size());
  }
  for (const auto& [known, size] : kPapers) {
    std::string joined(known);
    std::erase_if(joined, is_separator);
    if (joined == plain) return size;
  }
  throw Error(location, fmt::format("there is no paper size '{}'", name),
              suggest_name(name, paper_names()) + " A size of your own is [width, height].");
}

Size sheet_size(const PaperOptions& paper, std::optional<Orientation> orientation) {
  if (!orientation) orientation = paper.orientation;
  const auto [shorter, longer] = std::minmax(paper.size.width, paper.size.height);
  if (!orientation) return paper.size;
  return orientation == Orientation::portrait ? Size{shorter, longer} : Size{longer, shorter};
}

Millimeters BindingOptions::spine_width(int pages) const {
  if (spine) return *spine;
  // Grams a square meter times cubic centimeters a gram are micrometers.
  const Millimeters leaf = thickness.value_or(Millimeters(weight.value_or(0) * bulk.value_or(0) / 1000));
  return leaf * (pages / 2.0) + allowance;
}

bool is_left_hand(const PaperOptions& paper, int page) {
  return page % 2 == 0 && (paper.inner_margin || paper.outer_margin || paper.booklet || paper.binding);
}

Rect printable_area(const PaperOptions& paper, Size sheet, int page) {
  Millimeters left = paper.inner_margin.value_or(paper.margin);
  Millimeters right = paper.outer_margin.value_or(paper.margin);
  if (is_left_hand(paper, page)) std::swap(left, right);
  const Rect area{left.value, paper.margin.value, sheet.width - right.value,
                  sheet.height - paper.margin.value};
  if (area.size().shorter() < 10) {
    throw Error(paper.location,
                fmt::format("a margin of {} mm leaves no room on paper of {} × {} mm",
                            short_number(std::max({paper.margin, left, right}).value),
                            short_number(sheet.width, 4), short_number(sheet.height, 4)),
                "Give a smaller 'margin' or a larger 'size'.");
  }
  return area;
}

}  // namespace stereoatlas
