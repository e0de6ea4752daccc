#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace stereoatlas::test {

// A zip archive, not compressed, from text in which each part is a form feed, its name on a line, and its
// content. A test or a fuzzer can so change a spreadsheet's XML and keep the checksums right.
inline std::string zip_of(std::string_view parts) {
  const auto put = [](std::string& to, std::size_t number, int bytes) {
    for (; bytes > 0; --bytes, number >>= 8) to += static_cast<char>(number & 255);
  };
  std::string archive;
  std::string directory;
  std::size_t count = 0;
  while (parts.starts_with('\f') && parts.find('\n') != std::string_view::npos) {
    const std::string_view name = parts.substr(1, parts.find('\n') - 1);
    parts.remove_prefix(name.size() + 2);
    const std::string_view content = parts.substr(0, parts.find('\f'));
    parts.remove_prefix(content.size());
    std::uint32_t sum = ~0U;
    for (const unsigned char byte : content) {
      sum ^= byte;
      for (int bit = 0; bit < 8; ++bit) sum = sum >> 1 ^ (sum & 1) * 0xedb88320;
    }
    std::string sizes(10, '\0');
    for (const std::size_t number : {std::size_t{~sum}, content.size(), content.size(), name.size()})
      put(sizes, number, 4);
    directory.append("PK\1\2").append(2, '\0').append(sizes).append(10, '\0');
    put(directory, archive.size(), 4);
    directory += name;
    archive.append("PK\3\4").append(sizes).append(name).append(content);
    ++count;
  }
  std::string end = std::string("PK\5\6").append(4, '\0');
  put(end, count, 2);  // on this disk
  put(end, count, 2);
  put(end, directory.size(), 4);
  put(end, archive.size(), 6);
  return archive + directory + end;
}

}  // namespace stereoatlas::test
