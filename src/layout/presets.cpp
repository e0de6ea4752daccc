#include "layout/presets.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "core/data_folder.h"
#include "core/text/text.h"
#include "keys/values.h"

namespace stereoatlas {
namespace {

constexpr int kLongestPresetChain = 16;

std::string preset_path(const YamlNode& name) {
  const std::string& text = scalar_text(name, "preset", "a preset's name or a path");
  if (text.find_first_of("/.") != std::string::npos) return resolve_path(text, name.location());

  std::error_code ignored;
  if (std::string exact = data_path("layouts/presets/" + text + ".yaml");
      std::filesystem::exists(exact, ignored))
    return exact;
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(data_path("layouts/presets"), ignored)) {
    if (file.path().extension() != ".yaml") continue;
    if (same_word(file.path().stem().string(), text)) return file.path();
    names.push_back(file.path().stem());
  }
  std::ranges::sort(names);
  throw Error(name.location(), fmt::format("there is no layout preset '{}'", text),
              suggest_name(text, names) + " A preset of your own is a path that ends in .yaml.");
}

}  // namespace

YamlNode over_its_preset(const YamlNode& layout, JobFiles& files) {
  std::vector<YamlNode> chain{layout};
  while (const YamlNode* name = chain.back().find("preset")) {
    if (chain.size() > kLongestPresetChain) {
      throw Error(name->location(), "these presets build on each other without end",
                  "Remove 'preset' from the first of them.");
    }
    const YamlNode preset = files.load(preset_path(*name), name->location());
    if (!preset.is_map())
      throw Error(name->location(), "this file is not a preset",
                  "A preset is a map of layout keys, such as 'frames: [left, right]'.");
    chain.push_back(preset);
  }
  YamlNode merged = chain.back();
  for (auto upper = chain.rbegin() + 1; upper != chain.rend(); ++upper) merged = merge(merged, *upper);
  return merged;
}

}  // namespace stereoatlas
