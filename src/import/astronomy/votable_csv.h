#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "import/cells/table_reader.h"

namespace stereoatlas::reading {

// The CSV element, which VizieR keeps from the older Astrores format, cut into rows as its text arrives.
class VotableCsv {
 public:
  // With the element's attributes.
  VotableCsv(const std::vector<Field>& fields, std::string_view colsep, std::string_view headlines);

  void add(std::string_view text) { text_ += text; }
  // The whole lines so far, or all at the end; null if there is none.
  std::unique_ptr<Batch> take_rows(bool at_end);
  std::size_t held_bytes() const { return text_.size(); }

 private:
  Shared<std::vector<Field>> fields_;
  char delimiter_;
  double headlines_;  // that are yet to come
  bool started_ = false;
  std::string text_;
};

}  // namespace stereoatlas::reading
