#include "import/text/html_text.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "core/text/utf8.h"

namespace stereoatlas::reading {
namespace {

constexpr std::string_view kHtmlBlanks = " \t\r\n\f";

// The names of Latin-1, Greek, and the punctuation that tables of stars use. Each run counts up from its
// code.
const std::map<std::string_view, char32_t>& html_entities() {
  static const auto entities = [] {
    const std::initializer_list<std::pair<char32_t, std::string_view>> runs{
        {0x22, "quot num dollar percnt amp apos lpar rpar ast plus comma"},
        {0x3c, "lt equals gt"},
        {0x5b, "lbrack bsol rbrack"},
        {0xa0,
         "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 "
         "sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc "
         "Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve "
         "Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
         "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
         "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"},
        {0x391, "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"},
        {0x3a3, "Sigma Tau Upsilon Phi Chi Psi Omega"},
        {0x3b1,
         "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf "
         "sigma tau upsilon phi chi psi omega"},
        {0xb1, "pm"},
        {0x2002, "ensp emsp"},
        {0x2007, "numsp puncsp thinsp hairsp ZeroWidthSpace zwnj zwj lrm rlm hyphen"},
        {0x2013, "ndash mdash"},
        {0x2018, "lsquo rsquo sbquo"},
        {0x201c, "ldquo rdquo bdquo"},
        {0x2020, "dagger Dagger bull"},
        {0x2026, "hellip"},
        {0x2032, "prime Prime"},
        {0x2212, "minus"},
        {0x223c, "sim"},
        {0x2248, "asymp"},
        {0x2264, "le ge"},
        {0x2299, "odot"}};
    std::map<std::string_view, char32_t> all;
    for (auto [code, names] : runs) {
      for (const std::string_view name : split(names, ' ')) all[name] = code++;
    }
    return all;
  }();
  return entities;
}

bool is_html_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

// An entity that is not known stays as written.
std::string without_entities(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; (at = text.find('&')) != std::string_view::npos;) {
    plain += text.substr(0, at);
    text.remove_prefix(at + 1);
    std::size_t end = text.starts_with('#') ? 1 : 0;
    while (end < text.size() && (is_html_letter(text[end]) || (text[end] >= '0' && text[end] <= '9'))) ++end;
    std::uint32_t code = 0;
    if (text.starts_with('#')) {
      const bool hex = text.starts_with("#x") || text.starts_with("#X");
      end = std::from_chars(text.data() + (hex ? 2 : 1), text.data() + end, code, hex ? 16 : 10).ptr -
            text.data();
    } else if (const auto found = html_entities().find(text.substr(0, end)); found != html_entities().end()) {
      code = found->second;
    }
    if (code == 0) {
      plain += '&';
      continue;
    }
    // The standard reads these numbers as Windows-1252.
    code >= 0x80 && code < 0xa0 ? void(plain += mend_utf8(std::string(1, static_cast<char>(code))))
                                : append_character(plain, code);
    text.remove_prefix(end + (text.substr(end).starts_with(';') ? 1 : 0));
  }
  return plain.append(text);
}

}  // namespace

bool is_tag_among(std::string_view tag, std::initializer_list<std::string_view> tags) {
  return std::ranges::find(tags, tag) != tags.end();
}

std::optional<std::string> HtmlPiece::find_attribute(std::string_view name) const {
  std::string_view rest = text;
  const auto take_until = [&](std::size_t end) {
    const std::string_view taken = rest.substr(0, end);
    rest.remove_prefix(taken.size());
    return taken;
  };
  while (take_until(rest.find_first_not_of(kHtmlBlanks)), !rest.empty()) {
    const std::string_view key = take_until(rest.find_first_of("=/ \t\r\n\f", 1));
    take_until(rest.find_first_not_of(kHtmlBlanks));
    if (!rest.starts_with('=') && same_letters(key, name)) return "";
    if (!rest.starts_with('=')) continue;
    take_until(rest.find_first_not_of(kHtmlBlanks, 1));
    const bool quoted = rest.starts_with('"') || rest.starts_with('\'');
    const std::string_view value = take_until(rest.find_first_of(quoted ? take_until(1) : kHtmlBlanks));
    take_until(1);
    if (same_letters(key, name)) return std::string(value);
  }
  return std::nullopt;
}

std::string_view HtmlPieces::ahead(std::size_t least) {
  if (block_.size() - at_ < least) {
    block_.erase(0, std::exchange(at_, 0));
    const std::string_view more = input_.peek(1 << 16);
    block_ += more;
    input_.skip(more.size());
  }
  return std::string_view(block_).substr(at_);
}

void HtmlPieces::advance(std::size_t count) {
  line_ += std::ranges::count(std::string_view(block_).substr(at_, count), '\n');
  at_ += count;
}

// Returns the start of what it passes.
std::string HtmlPieces::pass(std::string_view end, std::size_t most_kept) {
  std::string kept;
  for (std::string_view rest; !(rest = ahead(end.size())).empty(); advance(1)) {
    if (rest[0] == end[0] && same_letters(rest.substr(0, end.size()), end)) {
      advance(end.size());
      break;
    }
    if (kept.size() < most_kept) kept += rest[0];
  }
  return kept;
}

void HtmlPieces::read_tag(HtmlPiece& piece) {
  advance(1);
  char quote = '\0';
  char previous = '\0';
  for (std::string_view rest; !(rest = ahead(1)).empty();) {
    const char c = rest[0];
    advance(1);
    if (c == '>' && quote == '\0') break;
    if (c == quote) {
      quote = '\0';
    } else if (quote == '\0' && previous == '=' && (c == '"' || c == '\'')) {
      quote = c;
    }
    if (c != ' ') previous = c;
    // A picture may be written into its tag.
    if (piece.text.size() < 4096) piece.text += c;
  }
  const std::size_t end = std::min(piece.text.find_first_of("/ \t\r\n\f", 1), piece.text.size());
  piece.tag = to_lower(std::string_view(piece.text).substr(0, end));
  piece.text.erase(0, end);
}

bool HtmlPieces::next(HtmlPiece& piece) {
  piece.tag.clear();
  piece.text.clear();
  piece.sheet.clear();
  for (std::string_view rest; !(rest = ahead(4)).empty();) {
    const bool markup = rest.size() > 1 && rest[0] == '<' &&
                        (is_html_letter(rest[1]) || rest[1] == '/' || rest[1] == '!' || rest[1] == '?');
    if (markup && !piece.text.empty()) break;
    if (piece.text.empty()) piece.line = line_;
    if (rest.starts_with("<!--")) {
      advance(2);
      pass("-->");
    } else if (markup) {
      read_tag(piece);
      if ((piece.tag == "script" || piece.tag == "style") && !piece.text.ends_with('/')) {
        piece.sheet = pass("</" + piece.tag, piece.tag == "style" ? 1 << 20 : 0);
        pass(">");
      }
      return true;
    } else {
      const std::string_view run = rest.substr(0, rest.find('<', 1));
      budget_.check_value((piece.text += run).size());
      advance(run.size());
    }
  }
  piece.text = without_entities(mend_utf8(piece.text));
  return !piece.text.empty();
}

}  // namespace stereoatlas::reading
