// The `where` language, from text to results, and the names of stars that it looks up.
#include <cstdint>

#include "filter/expression.h"
#include "filter/selection.h"
#include "support/make_stars.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace stereoatlas;
  static const StarSource source = [] {
    StarColumns columns =
        make_star_table({{"Sun", {0, 0, 0}, -26.7, "G2V"}, {"alf1 Cen", {0, 1, 0}}, {"Far", kNowhere, 5}})
            .columns();
    Texts own;
    for (const char* cell : {"5853498713160606720", "", "1.5"}) own.push_back(cell);
    columns.set(inferred_column("own", std::move(own)));
    return StarSource{StarTable(std::move(columns)), make_star_table({{"Sirius", {0, 0, -5}}})};
  }();
  const std::string text(reinterpret_cast<const char*>(data), size);
  const Located<std::string> where{text, {std::make_shared<SourceFile>(SourceFile{"job", text}), 1, 1}};
  Mistakes ignored;
  ignored.attempt([&] { Expression(where, source).texts(all_rows(source.stars.size())); });
  ignored.attempt([&] { select_stars(source, {.where = where}, Unplaced::keep); });
  return 0;
}
