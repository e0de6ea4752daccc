#include "media/footer.h"

namespace stereoatlas {

void add_footer(Drawing& page, const Footer& footer, const Rect& area, const Typography& type) {
  constexpr double kSpace = 4;
  constexpr std::size_t kMostCreditLines = 4;
  double left = area.left;
  double right = area.right;
  const auto add_from_edge = [&](const Pen& pen, const std::string& words) {
    if (words.empty()) return;
    const Text text = pen.fitted(words, {footer.is_left_hand ? left : right, area.bottom},
                                 footer.is_left_hand ? Align::left : Align::right,
                                 Millimeters(area.width() * 0.4), points(6));
    const double taken = text.line->width.value + kSpace;
    (footer.is_left_hand ? left : right) += footer.is_left_hand ? taken : -taken;
    page.add(text);
  };
  add_from_edge(type.folio, footer.page_number);
  add_from_edge({type.folio.fonts, {Face::serif_italic, points(8.5)}, type.palette.quiet}, footer.book_title);
  if (footer.credits.empty()) return;

  const Millimeters room(right - left - kSpace);
  Pen pen = type.fine_print;
  std::vector<std::string> lines = pen.wrap(footer.credits, room);
  if (lines.size() >= kMostCreditLines) {
    pen.style.size = points(5);
    lines = pen.wrap(footer.credits, room);
  }
  for (; lines.size() > kMostCreditLines; lines.pop_back()) lines[lines.size() - 2] += " " + lines.back();
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const double y = area.bottom + 1.15 * pen.style.size.value * static_cast<double>(lines.size() - 1 - i);
    page.add(pen.fitted(lines[i], {footer.is_left_hand ? right : left, y},
                        footer.is_left_hand ? Align::right : Align::left, room, points(5)));
  }
}

void add_enlarged_footer(Drawing& drawing, const Footer& footer, const Rect& area, const Typography& type,
                         double times) {
  Drawing usual;
  add_footer(usual, footer, {0, 0, area.width() / times, area.height() / times}, type);
  drawing.place(std::move(usual),
                Affine::origin_at({area.left, area.bottom}) * Affine::scaling(times, times));
}

Footer numbered_footer(const Publication& book, const std::string& section, int page) {
  return {.book_title = page % 2 == 1 && !section.empty() ? section : book.title,
          .page_number = std::to_string(page),
          .is_left_hand = is_left_hand(book.paper, page)};
}

}  // namespace stereoatlas
