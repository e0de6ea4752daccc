#pragma once

#include <map>

#include "import/cells/table_reader.h"

namespace stereoatlas::reading {

inline constexpr std::size_t kFitsBlock = 2880;

// The keywords of one FITS header.
class FitsHeader {
 public:
  // Nothing if no header starts here.
  static std::optional<FitsHeader> read(Input& input);

  // Empty if there is no such keyword.
  std::string text(const std::string& key) const;
  double number(const std::string& key, double otherwise) const;
  std::size_t count(const std::string& key) const;
  // Without the padding to a whole block.
  std::size_t data_bytes() const;
  // The YAML that Astropy keeps in COMMENT cards.
  const std::string& astropy_yaml() const { return astropy_yaml_; }

  [[noreturn]] void fail(std::string_view cause) const;

 private:
  void add_card(std::string_view card);

  Location file_;
  std::map<std::string, std::string> values_;
  std::string last_key_, astropy_yaml_;
  bool in_yaml_ = false;
};

// From RADESYS, EQUINOX and EPOCH, which IPAC tables and ECSV borrow. Any may be blank.
CoordinateSystem system_by_keywords(std::string_view radesys, std::string_view equinox,
                                    std::string_view epoch);

}  // namespace stereoatlas::reading
