#include "import/convert/read_names.h"

#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "table/names/constellation_names.h"
#include "table/names/star_names.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMostListedNames = 200;

bool starts_with_digit(std::string_view text) { return !text.empty() && text[0] >= '0' && text[0] <= '9'; }

// "Sirius; Dog Star", "['Sirius', 'Dog Star']" or "HIP 32349|HD 48915". Commas part it only if nothing else
// does.
std::vector<std::string> listed_names(std::string_view cell) {
  const bool quoted = cell.starts_with("['") || cell.starts_with("[\"");
  if (quoted && cell.ends_with(']')) cell = cell.substr(1, cell.size() - 2);
  const std::size_t mark = cell.find('|') != std::string_view::npos ? cell.find('|') : cell.find(';');
  std::vector<std::string> names;
  for (std::string_view name : split(cell, mark == std::string_view::npos ? ',' : cell[mark])) {
    name = trim(name);
    if (quoted && name.size() >= 2) name = name.substr(1, name.size() - 2);
    if (!name.empty() && names.size() < kMostListedNames) names.emplace_back(name);
  }
  return names;
}

// The names of one row, added in order of preference.
class RowNames {
 public:
  RowNames(RowReader& reader, Row row, StarNames& names, Row at)
      : reader_(reader), plan_(reader.plan()), row_(row), names_(names), at_(at) {}

  void read(std::string_view con) {
    component_ = reader_.text(row_, Role::component);
    if (!component_.empty() && component_of("star " + component_).empty()) component_.clear();
    add_written(Role::new_name, true);
    if (plan_[Role::name].chosen || plan_.own_output) add_written(Role::name, true);
    // "Luhman 16 A" says more than the "Luhman 16" that it shares with its companion.
    if (plan_.has(Role::proper) && plan_.has(Role::name)) {
      const std::string system = system_name(reader_.text(row_, Role::name));
      if (!system.empty() && system == reader_.text(row_, Role::proper)) add_written(Role::name, false);
    }
    add_written(Role::proper, false);
    add_written(Role::name, false);
    add_in_constellation(Role::bayer, con);
    add_in_constellation(Role::flamsteed, con);
    if (const std::string_view gliese = reader_.text(row_, Role::gliese); !gliese.empty())
      add(read_designation((starts_with_digit(gliese) ? "GJ " : "") + std::string(gliese)));
    add_number(Role::hip, "HIP ");
    add_number(Role::hd, "HD ");
    add_number(Role::hr, "HR ");
    if (plan_.has(Role::remarks) &&
        plan_.fields[plan_[Role::remarks].field].description.find("dentification") != std::string::npos)
      add_from_remarks();
    for (const NamedField& other : plan_.other_names) {
      const std::string_view text = without_footnotes(reader_.text(row_, other.field));
      if (!text.empty())
        add(read_designation((starts_with_digit(text) ? other.text : "") + std::string(text)));
    }
    add_gaia_number();
    if (plan_.has(Role::aliases)) add_aliases();
    if (!named_ || plan_.geometry == Geometry::none) {
      add_written(Role::id, false);
    } else if (plan_[Role::name].guessed) {
      names_.add_alias(at_, reader_.text(row_, Role::id));
    }
  }

 private:
  void add(Designation designation) {
    if (designation.kind == NameKind::none) return;
    if (designation.kind == NameKind::gliese && !component_.empty() && component_of(designation.text).empty())
      designation.text += " " + component_;
    names_.add(at_, designation);
    named_ = true;
  }

  void add_aliases() {
    const std::string_view cell = reader_.text(row_, Role::aliases);
    if (plan_.own_output) {
      for (const std::string_view alias : split(cell, '|'))
        names_.add_alias(at_, read_designation(alias).text);
      return;
    }
    const bool nameless = !named_ && !plan_.has(Role::id);
    for (const std::string& alias : listed_names(cell)) {
      Designation designation = read_designation(alias);
      // A catalog's number joins the star to other tables.
      const bool wanted = nameless || (named_ && !designation.number.empty());
      wanted ? add(std::move(designation)) : names_.add_alias(at_, designation.text);
    }
  }

  void add_written(Role role, bool insist) {
    const std::string_view cell = reader_.text(row_, role);
    if (role != Role::name || !plan_.name_lists)
      return add_as_written(plan_.own_output ? cell : without_footnotes(cell), insist);
    for (const std::string& name : listed_names(cell)) add_as_written(name, std::exchange(insist, false));
  }

  // "Tau Ceti" stays as its writer spelled it out, and is filed as τ Cet too.
  void add_as_written(std::string_view text, bool insist) {
    // Gliese's catalog calls each star that has no number yet "NN".
    if (text.empty() || text == "NN") return;
    Designation designation = read_designation(text);
    if (designation.spelled_out) {
      Designation written{NameKind::proper, std::string(text), "proper"};
      insist ? names_.insist(at_, written) : add(written);
    } else if (insist) {
      names_.insist(at_, designation);
    }
    add(std::move(designation));
  }

  // HYG has "Alp" and "9" in columns of their own, with the constellation in a third.
  void add_in_constellation(Role role, std::string_view con) {
    const std::string text(reader_.text(row_, role));
    if (text.empty()) return;
    Designation designation = read_designation(text);
    if (designation.kind != NameKind::bayer && designation.kind != NameKind::flamsteed) {
      const double number = number_in(text);
      designation =
          read_designation((std::isnan(number) ? text : exact_text(number)) + " " + std::string(con));
    }
    if (designation.kind == NameKind::bayer || designation.kind == NameKind::flamsteed)
      add(std::move(designation));
  }

  void add_number(Role role, std::string_view prefix) {
    const std::string_view text = reader_.text(row_, role);
    if (text.empty()) return;
    const double number = number_in(text);
    if (std::isnan(number)) {
      add(read_designation(starts_with_digit(text) ? std::string(prefix).append(text) : std::string(text)));
    } else if (number >= 1 && number < 1e9) {
      std::string digits = std::to_string(std::lround(number));
      add({NameKind::catalog_number, std::string(prefix).append(digits), spec_of(role).name,
           std::move(digits)});
    }
  }

  void add_gaia_number() {
    const std::string_view text = reader_.text(row_, Role::source_id);
    if (text.empty()) return;
    const std::string number(text.substr(text.rfind(' ') + 1));
    const bool bare_gaia_number = text == number && number.size() >= 10;
    add({NameKind::catalog_number, bare_gaia_number ? "Gaia " + number : std::string(text), "source_id",
         number});
  }

  // Older catalogs keep such names as "Wolf 359" among their remarks.
  void add_from_remarks() {
    const std::string remarks(reader_.text(row_, Role::remarks));
    std::vector<std::string_view> words = split(remarks, ' ');
    std::erase(words, "");
    for (std::size_t at = 0; at + 1 < words.size(); ++at) {
      const std::string_view first = words[at];
      const std::string pair = std::string(first).append(" ").append(words[at + 1]);
      const bool numbered = !std::isnan(number_in(words[at + 1]));
      const bool usual = first == "Wolf" || first == "Ross" || first == "Lalande" || first == "Lacaille";
      if ((usual && numbered) ||
          (at == 0 && (first == "Proxima" || same_letters(words[at + 1], "star")) && first.size() > 6)) {
        add({NameKind::proper, component_.empty() ? pair : pair + " " + component_, "proper"});
      } else if ((first == "LTT" || first == "LP" || first == "L") && starts_with_digit(words[at + 1])) {
        add({NameKind::catalog_number, pair});
      } else if (at == 0 && !constellation_abbreviation(words[1]).empty()) {
        const bool lettered = starts_with_digit(first) || first.size() > 2;
        add(read_designation(lettered && !component_.empty() ? pair + " " + component_ : pair));
      }
    }
  }

  RowReader& reader_;
  const ReadingPlan& plan_;
  Row row_;
  StarNames& names_;
  Row at_;
  std::string component_;
  bool named_ = false;
};

}  // namespace

void read_names(RowReader& reader, std::span<const Row> rows, StarColumns& columns) {
  StarNames names(rows.size());
  Texts cons;
  for (Row at = 0; at < rows.size(); ++at) {
    const std::string_view written = reader.text(rows[at], Role::con);
    const std::string_view known = written.empty() ? written : constellation_abbreviation(written);
    cons.push_back(known.empty() ? written : known);
    RowNames(reader, rows[at], names, at).read(cons[at]);
  }
  std::move(names).store(columns);
  if (reader.plan().has(Role::con)) columns.set(text_column("con", std::move(cons)));
}

}  // namespace stereoatlas::reading
