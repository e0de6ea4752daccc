#include "support/markdown.h"

#include "core/text/text.h"
#include "support/paths.h"

namespace stereoatlas::test {

std::vector<CodeBlock> code_blocks(const std::string& page_path) {
  const std::string page = read_file(page_path);
  std::vector<CodeBlock> blocks;
  bool inside = false;
  int number = 0;
  for (const std::string_view line : split(page, '\n')) {
    ++number;
    if (!trim(line).starts_with("```")) {
      if (inside) blocks.back().text += std::string(line) + "\n";
      continue;
    }
    inside = !inside;
    const std::vector<std::string_view> words = split(trim(line).substr(3), ' ');
    if (inside)
      blocks.push_back({std::string(words[0]), std::string(words.size() > 1 ? words[1] : ""), "", number});
  }
  return blocks;
}

}  // namespace stereoatlas::test
