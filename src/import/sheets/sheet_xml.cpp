#include "import/sheets/sheet_xml.h"

#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "import/cells/other_readers.h"

namespace stereoatlas::reading {
namespace {

constexpr int kDeepestSheetXml = 64;

std::string_view without_xml_prefix(std::string_view name) { return name.substr(name.rfind(':') + 1); }

struct XmlWalk {
  const XmlEvents& events;
  XML_Parser parser;
  Location file;
  int depth = 0;
  std::size_t silent_bytes = 0;  // since the last event
  std::exception_ptr failure = nullptr;

  // No exception may pass through Expat, which is C.
  template <class Step>
  static void guarded(void* self, Step step) {
    XmlWalk& walk = *static_cast<XmlWalk*>(self);
    if (walk.failure) return;
    walk.silent_bytes = 0;
    try {
      step(walk);
    } catch (...) {
      walk.failure = std::current_exception();
      XML_StopParser(walk.parser, XML_FALSE);
    }
  }
  Error refusal(std::string_view cause) const {
    return {file, fmt::format("the spreadsheet's XML {}", cause), "Save it again, or save the sheet as CSV."};
  }
};

void set_sheet_handlers(XML_Parser parser) {
  XML_SetStartElementHandler(parser, [](void* self, const char* name, const char** attributes) {
    XmlWalk::guarded(self, [&](XmlWalk& walk) {
      if (++walk.depth > kDeepestSheetXml) throw walk.refusal("is nested more than 64 deep");
      walk.events.open({without_xml_prefix(name), attributes});
    });
  });
  XML_SetEndElementHandler(parser, [](void* self, const char* name) {
    XmlWalk::guarded(self, [&](XmlWalk& walk) {
      --walk.depth;
      if (walk.events.close) walk.events.close(without_xml_prefix(name));
    });
  });
  XML_SetCharacterDataHandler(parser, [](void* self, const char* text, int size) {
    XmlWalk::guarded(self, [&](XmlWalk& walk) {
      if (walk.events.text) walk.events.text({text, static_cast<std::size_t>(size)});
    });
  });
  XML_SetStartDoctypeDeclHandler(parser, [](void* self, const char*, const char*, const char*, int) {
    XmlWalk::guarded(self, [](XmlWalk& walk) { throw walk.refusal("has a DOCTYPE, which is never read"); });
  });
}

}  // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (without_xml_prefix(pair[0]) == attribute) return pair[1];
  }
  return {};
}

bool XmlTag::is_true(std::string_view attribute) const {
  return (*this)[attribute] == "1" || (*this)[attribute] == "true";
}

std::size_t XmlTag::count(std::string_view attribute, std::size_t otherwise) const {
  const double number = number_in((*this)[attribute]);
  return number >= 0 ? static_cast<std::size_t>(std::min<double>(number, 1 << 30)) : otherwise;
}

void walk_xml(Input input, const XmlEvents& events) {
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                            &XML_ParserFree);
  XmlWalk walk{events, parser.get(), input.location()};
  XML_SetUserData(parser.get(), &walk);
  set_sheet_handlers(parser.get());
  std::string block(1 << 16, '\0');
  for (std::size_t size = 1; size > 0;) {
    size = input.read(block.data(), block.size());
    if ((walk.silent_bytes += size) > kMaxLineBytes) throw walk.refusal("has a tag longer than 4 MiB");
    const XML_Status status =
        XML_Parse(parser.get(), block.data(), static_cast<int>(size), size == 0 ? 1 : 0);
    if (walk.failure) std::rethrow_exception(walk.failure);
    if (status != XML_STATUS_OK)
      throw walk.refusal(fmt::format("is damaged: {}", XML_ErrorString(XML_GetErrorCode(parser.get()))));
  }
}

std::string clock_text(double seconds) {
  if (!(std::abs(seconds) < 1e12)) return exact_text(seconds);
  const long long ticks = std::llround(std::abs(seconds) * 1e4);
  return fmt::format("{}{:02}:{:02}:{:02}.{:04}", seconds < 0 ? "-" : "", ticks / 36'000'000,
                     ticks / 600'000 % 60, ticks / 10'000 % 60, ticks % 10'000);
}

bool is_spreadsheet(std::string_view head) {
  return head.starts_with("PK\x03\x04") ||
         (head.starts_with('<') && head.substr(0, 200).find("<office:document") != std::string_view::npos);
}

std::unique_ptr<TableReader> read_spreadsheet(Input input, const CatalogOptions& options) {
  if (!input.peek(2).starts_with("PK")) return read_grids(ods_tables(std::move(input), options));
  const Location file = input.location();
  ZipArchive zip(std::move(input));
  if (std::optional<Input> content = zip.part("content.xml"))
    return read_grids(ods_tables(*std::move(content), options));
  return read_grids(xlsx_tables(zip, file, options));
}

}  // namespace stereoatlas::reading
