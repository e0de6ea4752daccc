#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "keys/keys.h"
#include "render/labels/side.h"

namespace stereoatlas {

struct LabelOverride {
  std::optional<Located<std::string>> text;
  std::optional<Side> side;
  bool hide = false;
  Location location;
};

struct LabelOptions {
  bool none = false;
  std::optional<Located<std::string>> where;
  std::optional<int> max;
  std::optional<Located<std::string>> text;      // a template such as "{name} {dist:.1f ly}"
  std::optional<Located<std::string>> priority;  // an expression; the greatest is placed first
  std::optional<Millimeters> size;
  std::vector<std::pair<std::string, LabelOverride>> stars;
};

void declare(Keys& keys, LabelOptions& o);

}  // namespace stereoatlas
