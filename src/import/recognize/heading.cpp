#include "import/recognize/heading.h"

#include <algorithm>
#include <array>
#include <map>

#include "core/text/text.h"
#include "import/convert/cell_values.h"
#include "import/recognize/roles.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kLongestHeading = 120;
constexpr std::size_t kLongestWord = 16;
constexpr int kMostJoinedWords = 4;

// Each is the spelling that the roles' terms use, and then others. "+" joins words.
constexpr auto kSpellings = std::to_array<std::string_view>(
    {"ra right+ascension right+asc r+a ascension+droite ascension+recta rektaszension",
     "dec de decl declin declination declinaison déclinaison declinacion declinación deklination",
     "alpha α",
     "delta δ",
     "theta θ",
     "mu μ µ",
     "lon long lng longitude",
     "lat latitude",
     "galactic+lon glon lii",
     "galactic+lat glat bii",
     "ecliptic+lon elon",
     "ecliptic+lat elat",
     "ra+m radm",
     "ra+s rads",
     "dist distances distance distancia distanza entfernung distanz",
     "plx parallax parallaxe paralaje",
     "modulus mod",
     "pm proper+motion",
     "rv radial+velocity radial+vel rad+vel r+vel v+rad hrv",
     "mag magnitude magnitud magnitudine helligkeit",
     "abs absolute",
     "apparent app ap",
     "v visual vis",
     "spectral spect spec spectrum spectra sp",
     "class classification",
     "color colour",
     "con constellation const cst",
     "name nom nombre nome",
     "identifier ident",
     "ids identifiers designations",
     "number no num nr",
     "other alt alternate alternative",
     "error err sigma sig uncertainty unc",
     "coordinates coordinate coords coord",
     "position pos",
     "object obj",
     "flamsteed flam",
     "hip hipparcos",
     "galactic gal",
     "ecliptic ecl",
     "equatorial eq equ",
     "hms h+m+s hh+mm+ss h+min+sec h+m hh+mm",
     "dms d+m+s dd+mm+ss deg+min+sec deg+m+s dd+mm",
     "deg degree degrees degs °",
     "rad radian radians",
     "h hour hours hrs",
     "min minute minutes",
     "sec second seconds",
     "arcmin arcminutes",
     "arcsec arcsecond arcseconds arcsecs",
     "mas milliarcsec milliarcseconds",
     "yr year years",
     "ly light+yr lyr lyrs lys lj",
     "pc parsec parsecs",
     "kpc kiloparsec kiloparsecs",
     "mpc megaparsec megaparsecs",
     "gpc gigaparsec gigaparsecs",
     "km kilometer kilometers kilometre kilometres",
     "meter meters metre metres",
     "angular ang",
     "km+s kms kmps",
     "center centre",
     "planet pl exoplanet",
     "sun sol earth hel helio heliocentric barycentric"});

constexpr std::array<std::pair<WordKind, std::string_view>, 5> kWordKinds{{
    {WordKind::owner, "star stellar st sy object target display the of"},
    {WordKind::filler,
     "coordinates position location value from to in at per sun decimal mean axis band cartesian system host "
     "epoch ep equinox trig annual 3d best adopted med median"},
    {WordKind::unit,
     "deg rad h hms dms arcmin arcsec mas uas pc kpc mpc gpc ly kly mly gly au km meter yr mag mmag"},
    {WordKind::frame, "galactic ecliptic equatorial icrs fk4 fk5"},
    {WordKind::foreign,
     "error abs pm max lo hi low high lower upper lim limit flag qual quality ref bibcode corr over snr diff "
     "offset sep separation angular center core plane gc galactocentric supergalactic sg orbit orbital "
     "planet "
     "moon pixel pix px image screen ccd velocity vel speed count rank size diameter diam scale range"},
}};

struct HeadingWords {
  using Words = std::vector<std::string_view>;
  std::map<std::string_view, WordKind> kinds;
  std::multimap<std::string_view, std::pair<Words, Words>> spellings;  // by first word; the other, the usual

  HeadingWords() {
    for (const auto& [kind, words] : kWordKinds) {
      for (const std::string_view word : split(words, ' ')) kinds.emplace(word, kind);
    }
    for (const RoleSpec& spec : role_specs()) {
      for (const std::string_view term : split(spec.terms, ' ')) add_term(term);
    }
    for (const std::string_view line : kSpellings) {
      const Words all = split(line, ' ');
      for (const std::string_view other : std::span(all).subspan(1)) {
        const Words words = split(other, '+');
        spellings.emplace(words[0], std::pair{words, split(all[0], '+')});
        add_term(other);
      }
    }
  }

  void add_term(std::string_view term) {
    if (term.starts_with('?')) term.remove_prefix(1);
    for (const std::string_view choices : split(term, '+')) {
      for (const std::string_view word : split(choices, '|')) kinds.emplace(word, WordKind::term);
    }
  }
};

const HeadingWords& vocabulary() {
  static const HeadingWords words;
  return words;
}

bool is_figure(char c) { return c >= '0' && c <= '9'; }
bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

// "2000", "j2000", "b1950.0"
bool is_year_word(std::string_view word) {
  if (word.starts_with('j') || word.starts_with('b')) word.remove_prefix(1);
  return word.size() >= 4 && is_figure(word[0]) && std::abs(year_in(word) - 2000) <= 200;
}

WordKind kind_of_word(std::string_view word) {
  const auto found = vocabulary().kinds.find(word);
  if (found != vocabulary().kinds.end()) return found->second;
  return is_year_word(word) ? WordKind::year : WordKind::unknown;
}

// Cuts "radeg" into at most `most` known words. The shortest fillers are left out, or "std" would be two.
bool cut_joined(std::string_view text, int most, std::vector<std::string>& words) {
  if (text.empty() || most == 0) return text.empty();
  for (std::size_t size = std::min(text.size(), kLongestWord); size > 0; --size) {
    const WordKind kind = kind_of_word(text.substr(0, size));
    if (kind == WordKind::unknown || (size <= 2 && (kind == WordKind::owner || kind == WordKind::filler)))
      continue;
    words.emplace_back(text.substr(0, size));
    if (cut_joined(text.substr(size), most - 1, words)) return true;
    words.pop_back();
  }
  return false;
}

bool add_known_words(std::string_view token, bool cuts, std::vector<std::string>& words) {
  const std::string small = to_lower(token);
  if (kind_of_word(small) != WordKind::unknown) {
    words.push_back(small);
    return true;
  }
  for (int most = 2; cuts && most <= kMostJoinedWords; ++most) {
    if (cut_joined(small, most, words)) return true;
  }
  return false;
}

// A word that is plain enough to be known with unknown letters stuck to it: "kindist", "distgeo", "Jmag".
void add_glued_words(const std::string& token, std::vector<std::string>& words) {
  for (const std::string_view word : {"distance", "dist", "parallax", "plx", "redshift", "name", "mag"}) {
    const bool first = token.starts_with(word) && token.size() <= 2 * word.size();
    if (!first && !token.ends_with(word)) continue;
    words.emplace_back(word);
    words.insert(words.end() - (first ? 0 : 1),
                 token.substr(first ? word.size() : 0, token.size() - word.size()));
    return;
  }
  words.push_back(token);
}

void add_token(std::string_view token, bool cuts, std::vector<std::string>& words) {
  if (token.empty() || add_known_words(token, cuts, words)) return;
  for (std::size_t start = 0, at = 1; at <= token.size(); ++at) {
    if (at < token.size() && !(is_small_letter(token[at - 1]) && is_capital(token[at]))) continue;
    const std::string_view part = token.substr(start, at - start);
    if (part == token || !add_known_words(part, cuts, words)) add_glued_words(to_lower(part), words);
    start = at;
  }
}

// The length of what parts two words here: punctuation, a wide space, a dash, a prime or a dagger.
std::size_t gap_at(std::string_view text, std::size_t at) {
  const char c = text[at];
  if (c == '.' && at > 0 && at + 1 < text.size() && is_figure(text[at - 1]) && is_figure(text[at + 1]))
    return 0;
  if (static_cast<unsigned char>(c) < 128) return is_figure(c) || is_capital(c) || is_small_letter(c) ? 0 : 1;
  for (const std::string_view mark : {"\u00a0", "§", "¹", "²", "³", "−"}) {
    if (text.substr(at).starts_with(mark)) return mark.size();
  }
  // General punctuation and superscripts, U+2000 to U+207F.
  return text.substr(at).starts_with("\xe2\x80") || text.substr(at).starts_with("\xe2\x81") ? 3 : 0;
}

void use_usual_spellings(std::vector<std::string>& words) {
  // Twice, since "light years" first becomes "light yr".
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t at = 0; at < words.size(); ++at) {
      const auto [first, last] = vocabulary().spellings.equal_range(words[at]);
      const auto found = std::find_if(first, last, [&](const auto& entry) {
        const HeadingWords::Words& other = entry.second.first;
        return at + other.size() <= words.size() &&
               std::ranges::equal(other, std::span(words).subspan(at, other.size()));
      });
      if (found == last) continue;
      const auto& [other, usual] = found->second;
      const auto start = words.begin() + static_cast<std::ptrdiff_t>(at);
      const std::vector<std::string> replacement(usual.begin(), usual.end());
      words.insert(words.erase(start, start + std::ssize(other)), replacement.begin(), replacement.end());
    }
  }
}

std::string with_plain_brackets(std::string text) {
  for (const auto& [wide, plain] :
       {std::pair<std::string_view, const char*>("（", "("), {"）", ")"}, {"［", "["}, {"］", "]"}}) {
    for (std::size_t at = 0; (at = text.find(wide, at)) != std::string::npos;)
      text.replace(at, wide.size(), plain);
  }
  return text;
}

// "Distance (ly (±err))" and "Parallax ± error" head values that carry their errors. "± error" alone heads
// errors.
std::string without_mention_of_errors(std::string text) {
  const std::size_t sign = std::min(text.find("±"), text.find("+/-"));
  if (sign == std::string::npos || sign < 2) return text;
  const std::size_t end = std::min(text.find_first_of("()[]", sign), text.size());
  const std::string_view rest = trim(std::string_view(text).substr(sign, end - sign));
  if (rest == "±" || rest == "+/-") return text;
  const bool fills_brackets = text[sign - 1] == '(' && end < text.size() && text[end] == ')';
  return fills_brackets ? text.erase(sign - 1, end - sign + 2) : text.erase(sign, end - sign);
}

void add_words(std::string_view text, bool bracketed, bool cuts, Heading& heading) {
  std::vector<std::string> words;
  std::size_t start = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t gap = gap_at(text, at);
    if (gap > 0) add_token(text.substr(start, at - start), cuts, words);
    at += std::max<std::size_t>(gap, 1);
    if (gap > 0) start = at;
  }
  if (start < text.size()) add_token(text.substr(start), cuts, words);
  use_usual_spellings(words);
  for (const std::string& word : words) heading.words.push_back({word, kind_of_word(word), bracketed});
}

}  // namespace

bool Heading::has(std::string_view word) const { return std::ranges::count(words, word, &Word::text) > 0; }

Heading read_heading(std::string_view written, bool cuts_joined_words) {
  Heading heading;
  if (written.size() > kLongestHeading) return heading;
  const std::string plain = without_mention_of_errors(with_plain_brackets(std::string(written)));
  std::string_view text = plain;
  // The CDS calls the sign of a declination "DE-".
  if (to_lower(text.substr(0, 3)) == "de-" && (text.size() == 3 || is_figure(text[3])))
    add_words("sign", false, false, heading);
  while (!text.empty()) {
    const std::size_t open = text.find_first_of("([{");
    add_words(text.substr(0, open), false, cuts_joined_words, heading);
    if (open == std::string_view::npos) break;
    std::size_t close = open + 1;
    for (int depth = 1; close < text.size(); ++close) {
      depth += text[close] == '(' || text[close] == '[' ? 1 : 0;
      if ((text[close] == ')' || text[close] == ']' || text[close] == '}') && --depth == 0) break;
    }
    const std::string_view inside = text.substr(open + 1, close - open - 1);
    // "[h]" and "[s]" are units, and "(l)" and "[x]" quantities.
    const bool footnote = is_footnote(inside) && (inside.size() > 1 || is_figure(inside[0]) ||
                                                  (text[open] == '[' && inside[0] >= 'a' && inside[0] < 'h'));
    if (!footnote) {
      add_words(inside, !heading.words.empty(), cuts_joined_words, heading);
      for (const std::string_view part : split(inside, ',')) heading.brackets.emplace_back(trim(part));
    }
    text.remove_prefix(std::min(close + 1, text.size()));
  }
  return heading;
}

}  // namespace stereoatlas::reading
