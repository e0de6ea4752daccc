#include "catalog/builtin.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <array>

#include "catalog/builtin_file.h"
#include "catalog/star_builder.h"
#include "core/frames.h"
#include "core/text.h"

// catalogs/README.md describes the files.
namespace stereoatlas {
namespace {

constexpr std::size_t kRecordBytes = 35;
constexpr std::size_t kDirectionAt = 3, kParallaxAt = 11, kWordsAt = 31;
constexpr std::size_t kHipparcosStars = 118215;
constexpr std::size_t kBuiltinRows = kHipparcosStars + 1;  // the Sun is row 0, and has no HIP number

// Takes little-endian fields one after another.
struct RecordFields {
  const char* at;

  template <int Bytes>
  std::uint32_t whole() {
    std::uint32_t value = 0;
#pragma GCC unroll 4
    for (int byte = 0; byte < Bytes; ++byte)
      value |= std::uint32_t{static_cast<unsigned char>(*at++)} << 8 * byte;
    return value;
  }
  template <int Bytes>
  double with_sign() {
    constexpr int kSpare = 32 - 8 * Bytes;
    const std::int32_t value = static_cast<std::int32_t>(whole<Bytes>() << kSpare) >> kSpare;
    return Bytes == 3 && value == -(1 << 23) ? kMissing : value;
  }
  double unless_zero() {
    const std::uint32_t value = whole<2>();
    return value == 0 ? kMissing : value;
  }
};

// A column of few distinct words, each stored once.
class WordColumn {
 public:
  explicit WordColumn(const std::vector<std::string_view>& words)
      : words_(words), first_use_(words.size(), kNoRow) {}

  void set(Row row, std::uint32_t word) {
    if (word >= words_.size()) throw_damaged_builtin("hipparcos/words.txt");
    if (first_use_[word] == kNoRow) texts.set(first_use_[word] = row, words_[word]);
    texts.repeat(row, first_use_[word]);
  }

  Texts texts{kBuiltinRows};

 private:
  const std::vector<std::string_view>& words_;
  std::vector<Row> first_use_;
};

RecordFields fields_of(const std::string& records, Row row, std::size_t offset = 0) {
  return {records.data() + (row - 1) * kRecordBytes + offset};
}

std::vector<Vec3> builtin_directions(const std::string& records) {
  constexpr double kRadiansPerStep = 2 * kPi / 4294967296.0;
  std::vector<Vec3> directions(1);
  directions.reserve(kBuiltinRows);
  for (Row row = 1; row < kBuiltinRows; ++row) {
    RecordFields fields = fields_of(records, row, kDirectionAt);
    const Angle ra(fields.with_sign<4>() * kRadiansPerStep);
    directions.push_back(direction_of({ra, Angle(fields.with_sign<4>() * kRadiansPerStep)}));
  }
  return directions;
}

std::vector<Column> builtin_words(const std::string& records) {
  const std::string word_lines = read_builtin_file("hipparcos/words.txt");
  const std::vector<std::string_view> words = split(word_lines, '\n');
  WordColumn spect(words);
  WordColumn con(words);
  spect.texts.set(0, "G2V");
  for (Row row = 1; row < kBuiltinRows; ++row) {
    RecordFields fields = fields_of(records, row, kWordsAt);
    spect.set(row, fields.whole<2>());
    con.set(row, fields.whole<2>());
  }
  return {text_column("spect", std::move(spect.texts)), text_column("con", std::move(con.texts))};
}

void add_measurements(StarColumns& columns, const std::string& records) {
  const auto start = [&](const char* name, double sun) {
    const auto values = std::make_shared<std::vector<double>>();
    values->reserve(kBuiltinRows);
    values->push_back(sun);
    columns.named.push_back({name, values, nullptr});
    return values.get();
  };
  const auto [hip, hd, hr] = std::array{start("hip", kMissing), start("hd", kMissing), start("hr", kMissing)};
  const auto [dist, parallax, error] =
      std::array{start("dist", 0), start("parallax", kMissing), start("parallax_error", kMissing)};
  const auto [pmra, pmdec] = std::array{start("pmra", kMissing), start("pmdec", kMissing)};
  const auto [mag, absmag, color] =
      std::array{start("mag", -26.74), start("absmag", 4.83), start("color_index", 0.65)};
  for (Row row = 1; row < kBuiltinRows; ++row) {
    hip->push_back(fields_of(records, row).with_sign<3>());
    RecordFields fields = fields_of(records, row, kParallaxAt);
    parallax->push_back(fields.with_sign<3>() / 100);
    dist->push_back(1000 / parallax->back());
    pmra->push_back(fields.with_sign<3>() / 100);
    pmdec->push_back(fields.with_sign<3>() / 100);
    hd->push_back(fields.with_sign<3>());
    hr->push_back(fields.unless_zero());
    error->push_back(fields.unless_zero() / 1000);
    mag->push_back(fields.with_sign<2>() / 100);
    absmag->push_back(mag->back() - distance_modulus(dist->back()));
    color->push_back(fields.with_sign<2>() / 100);
  }
}

void add_builtin_names(StarColumns& columns, const std::string& records) {
  constexpr std::array<std::pair<const char*, std::size_t>, 6> kCells{
      {{"name", 2}, {"proper", 3}, {"bayer", 4}, {"flamsteed", 5}, {"gliese", 6}, {"aliases", 8}}};
  std::vector<Texts> texts;
  while (texts.size() < kCells.size()) texts.emplace_back(kBuiltinRows);
  std::vector<NameKind> kinds(kBuiltinRows, NameKind::catalog_number);
  std::vector<double> rv(kBuiltinRows, kMissing);
  const auto add = [&](Row row, const std::vector<std::string_view>& cells) {
    kinds[row] = static_cast<NameKind>(cells[1][0] - '0');
    rv[row] = number_in(cells[7]);
    for (std::size_t which = 0; which < kCells.size(); ++which)
      texts[which].set(row, cells[kCells.at(which).second]);
  };
  add(0, {"", "0", "Sun", "Sun", "", "", "", "", "Sol"});

  const std::string file = read_builtin_file("hipparcos/names.tsv");
  Row row = 1;
  for (const std::string_view line : split(std::string_view(file).substr(file.find('\n') + 1), '\n')) {
    if (line.empty()) continue;
    const std::vector<std::string_view> cells = split(line, '\t');
    const double number = number_in(cells[0]);
    while (row < kBuiltinRows && fields_of(records, row).with_sign<3>() != number) ++row;
    if (row == kBuiltinRows || cells.size() != 9 || cells[1].size() != 1)
      throw_damaged_builtin("hipparcos/names.tsv");
    add(row, cells);
  }
  for (std::size_t which = 0; which < kCells.size(); ++which)
    columns.set(text_column(kCells.at(which).first, std::move(texts[which])));
  columns.set(number_column("rv", std::move(rv)));
  columns.name_kinds = share(std::move(kinds));
}

}  // namespace

StarTable read_builtin_stars() {
  StarColumns columns;
  columns.size = kBuiltinRows;
  columns.credits = {"ESA Hipparcos and Gaia, via Stellarium"};
  const std::string records = read_builtin_file("hipparcos/stars.bin");
  if (records.size() != kHipparcosStars * kRecordBytes) throw_damaged_builtin("hipparcos/stars.bin");
  std::vector<Vec3> directions;
  std::vector<Column> words;
  StarColumns names;
  tbb::parallel_invoke([&] { directions = builtin_directions(records); },
                       [&] { words = builtin_words(records); }, [&] { add_builtin_names(names, records); },
                       [&] { add_measurements(columns, records); });
  columns.directions = share(std::move(directions));
  for (const std::vector<Column>* some : {&words, &names.named}) {
    for (const Column& column : *some) columns.set(column);
  }
  columns.name_kinds = names.name_kinds;
  return complete_table(std::move(columns));
}

}  // namespace stereoatlas
