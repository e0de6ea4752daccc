#pragma once

#include <span>
#include <vector>

#include "media/plate_batch.h"

namespace stereoatlas {

// What a layout's frames are put on, in place of a page of the book.
class Mount {
 public:
  virtual ~Mount() = default;

  // Once the layout's keys are read from `map`. Throws an Error if its frames do not suit the mount.
  virtual void check(const Layout& layout, const YamlNode& map) const = 0;
  // Whether it is pages of the book after all, which are read with no viewer.
  virtual bool is_page() const { return false; }
  // Whether the book's page on viewing should teach it.
  virtual bool has_lesson() const { return true; }
  // The first of the plates, which has this mount, and any after it that are printed with it.
  virtual std::vector<PlateBatch> batches(std::span<const PlateEntry> plates, const Publication& book,
                                          const BookSources& sources) const = 0;
};

// The options of a plate's mount, or null if that is of another kind.
template <class Kind>
const auto* mount_options(const PlateEntry& entry) {
  const auto* mount = dynamic_cast<const Kind*>(entry.layout.mount.get());
  return mount != nullptr ? &mount->options : nullptr;
}

}  // namespace stereoatlas
