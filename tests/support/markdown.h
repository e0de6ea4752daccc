#pragma once

#include <string>
#include <vector>

namespace stereoatlas::test {

// A fenced block of a Markdown page. Its opening fence may name a file after the language: ```csv stars.csv
struct CodeBlock {
  std::string language, file_name, text;
  int line = 0;
};

std::vector<CodeBlock> code_blocks(const std::string& page_path);

}  // namespace stereoatlas::test
