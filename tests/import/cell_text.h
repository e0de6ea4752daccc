#pragma once

#include <string>
#include <vector>

#include "core/text/text.h"
#include "import/cells/table_reader.h"
#include "import/zip_writer.h"

namespace stereoatlas::test {

// The headings of a file's first table, then its rows, with commas between cells and a slash between rows.
inline std::string cells_in(const std::string& content, const std::string& path = "") {
  const CatalogOptions options;
  const auto reader = reading::open_tables(reading::input_from_bytes(content, "f"), path, options);
  const std::vector<reading::Field> fields = reader->next_table().value().fields;
  std::vector<std::string> cells;
  for (const reading::Field& field : fields)
    cells.push_back(field.name + (field.unit.empty() ? "" : ":" + field.unit));
  std::string all = join(cells, ",");
  while (const auto batch = reader->next_batch()) {
    batch->split();
    for (Row row = 0; row < batch->size(); ++row) {
      for (std::size_t field = 0; field < fields.size(); ++field) cells[field] = batch->cell(row, field);
      all += "/" + join(cells, ",");
    }
  }
  return all;
}

inline std::string many_times(const std::string& text, int count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

inline std::string workbook_of(const std::string& rows, const std::string& settings = "") {
  return zip_of(
      "\fxl/workbook.xml\n<workbook><sheet name='S' r:id='a'/>" + settings +
      "</workbook>"
      "\fxl/_rels/workbook.xml.rels\n<R><Relationship Id='a' Target='/xl/s.xml'/></R>"
      "\fxl/sharedStrings.xml\n<sst><si><r><t>R</t></r><r><t>A</t></r><rPh><t>no</t></rPh></si><si><t>Dec</"
      "t></si></sst>"
      "\fxl/styles.xml\n<s><numFmt numFmtId='164' formatCode='[h]:mm:ss'/><numFmt numFmtId='165' "
      "formatCode='0.0\" days\"'/>"
      "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='16'/><xf numFmtId='165'/></cellXfs></s>"
      "\fxl/s.xml\n<x:worksheet><x:row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></x:row>" +
      rows + "</x:worksheet>");
}

}  // namespace stereoatlas::test
