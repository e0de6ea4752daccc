#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>
#include <utility>
#include <variant>

#include "catalog/formats/votable_stream.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMaxXmlDepth = 64;
constexpr std::size_t kXmlBlock = 64 << 10;

std::string attribute(const XML_Char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return {};
}

// Expat pushes elements; they are gathered into headers and batches, which wait in a queue to be pulled.
class VotableReader : public TableReader {
 public:
  explicit VotableReader(Input input)
      : input_(std::move(input)),
        // Text that was UTF-16 still says so, but is UTF-8 by now.
        parser_(XML_ParserCreate(std::ranges::count(input_.layers, "UTF-16") > 0 ? "UTF-8" : nullptr),
                &XML_ParserFree) {
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const XML_Char* name, const XML_Char** attributes) {
          guarded(self, &VotableReader::open, name, attributes);
        },
        [](void* self, const XML_Char* /*name*/) { guarded(self, &VotableReader::close); });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const XML_Char* text, int size) {
      guarded(self, &VotableReader::add_text, std::string_view(text, static_cast<std::size_t>(size)));
    });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
      guarded(self, &VotableReader::fail, "it declares XML entities, which are never expanded");
    });
  }

  std::optional<TableHeader> next_table() override {
    if (!fill_queue()) return std::nullopt;
    TableHeader header = std::get<TableHeader>(std::move(queue_.front()));
    queue_.pop_front();
    return header;
  }

  std::unique_ptr<Batch> next_batch() override {
    if (!fill_queue() || std::holds_alternative<TableHeader>(queue_.front())) return nullptr;
    auto batch = std::get<std::unique_ptr<Batch>>(std::move(queue_.front()));
    queue_.pop_front();
    return batch;
  }

 private:
  // An exception must not pass through Expat, which is C.
  template <class Handler, class... Arguments>
  static void guarded(void* data, Handler handler, Arguments... arguments) {
    auto* self = static_cast<VotableReader*>(data);
    if (self->failure_) return;
    try {
      (self->*handler)(arguments...);
    } catch (...) {
      self->failure_ = std::current_exception();
      XML_StopParser(self->parser_.get(), XML_FALSE);
    }
  }

  bool fill_queue() {
    while (queue_.empty() && !ended_) {
      const std::string_view block = input_.peek(kXmlBlock);
      ended_ = block.empty();
      const XML_Status status =
          XML_Parse(parser_.get(), block.data(), static_cast<int>(block.size()), static_cast<int>(ended_));
      if (failure_) std::rethrow_exception(failure_);
      if (status != XML_STATUS_OK)
        fail(ended_ ? "it is truncated" : XML_ErrorString(XML_GetErrorCode(parser_.get())));
      if ((bytes_since_element_ += block.size()) > kMaxLineBytes) fail("a value is longer than 4 MiB");
      input_.skip(block.size());
    }
    return !queue_.empty();
  }

  void open(std::string_view qualified, const XML_Char** attributes) {
    const std::string name(qualified.substr(qualified.find(':') + 1));
    if (path_.empty() && name != "VOTABLE") fail("it is some other kind of XML");
    if (path_.size() == kMaxXmlDepth) fail("its elements are nested more than 64 deep");
    const std::string parent = path_.empty() ? "" : path_.back();
    path_.push_back(name);
    text_.clear();
    bytes_since_element_ = 0;
    if (name == "TD" || name == "TR") return;
    if (name == "COOSYS") add_system(attributes);
    if (name == "INFO" && attribute(attributes, "name") == "QUERY_STATUS" &&
        attribute(attributes, "value") == "ERROR")
      fail("it reports that the query failed");
    if (name == "TABLE" || name == "FIELD" || name == "DATA") {
      if (std::ranges::count(path_, "DATA") > (name == "DATA" ? 1 : 0))
        fail("a table's description lies within its data");
    }
    if (name == "TABLE") {
      table_ = {.format = "VOTable", .name = attribute(attributes, "name")};
      columns_.clear();
    }
    if (name == "FIELD") add_field(attributes);
    if (name == "VALUES" && parent == "FIELD" && !table_.fields.empty())
      table_.fields.back().null = attribute(attributes, "null");
    if (parent == "DATA" && name != "INFO") start_data(name);
    if (name == "STREAM" && !attribute(attributes, "href").empty())
      fail("its data lies in another file, which is never fetched");
    if (name == "STREAM" && attribute(attributes, "encoding") != "base64")
      fail("its stream is not in base64");
  }

  void add_system(const XML_Char** attributes) {
    std::string system = attribute(attributes, "system");
    for (const char* key : {"equinox", "epoch"}) {
      if (const std::string value = attribute(attributes, key); !value.empty())
        system += fmt::format(" {}={}", key, value);
    }
    systems_[attribute(attributes, "ID")] = system;
  }

  void add_field(const XML_Char** attributes) {
    check_column_count(table_.fields.size() + 1, input_);
    Field field{attribute(attributes, "name"), attribute(attributes, "unit"), attribute(attributes, "ucd")};
    if (field.name.empty()) field.name = attribute(attributes, "ID");
    if (const auto system = systems_.find(attribute(attributes, "ref")); system != systems_.end())
      field.description = system->second;
    columns_.push_back(stream_column(attribute(attributes, "datatype"), attribute(attributes, "arraysize")));
    table_.fields.push_back(std::move(field));
  }

  void start_data(const std::string& kind) {
    if (kind != "TABLEDATA" && kind != "BINARY" && kind != "BINARY2")
      fail(fmt::format("its data is stored as {}", kind));
    end_data();
    TableHeader header = table_;
    header.format += " " + kind;
    if (systems_.size() == 1) header.system = systems_.begin()->second;
    queue_.emplace_back(std::move(header));
    if (kind == "TABLEDATA") {
      rows_ = std::make_unique<StoredBatch>(table_.fields.size());
      return;
    }
    std::vector<StreamColumn> columns;
    for (const std::optional<StreamColumn>& column : columns_) {
      if (!column) fail("a FIELD has an unknown datatype or size");
      columns.push_back(*column);
    }
    stream_ = std::make_unique<RowStream>(std::move(columns), kind == "BINARY2");
  }

  void add_text(std::string_view text) {
    if (path_.back() == "TD" || path_.back() == "DESCRIPTION") text_ += text;
    if (path_.back() != "STREAM" || !stream_) return;
    stream_->add_base64(text);
    if (stream_->held_bytes() >= next_cut_) cut_stream();
    bytes_since_element_ = 0;
  }

  void cut_stream() {
    if (std::unique_ptr<Batch> batch = stream_->take_rows()) queue_.emplace_back(std::move(batch));
    if (stream_->held_bytes() > kMaxLineBytes) fail("a row is longer than 4 MiB");
    next_cut_ = stream_->held_bytes() + kBatchBytes;
  }

  void close() {
    const std::string name = std::move(path_.back());
    path_.pop_back();
    if (name == "TD") {
      if (row_.size() <= table_.fields.size()) row_.emplace_back(trim(text_));
    } else if (name == "TR" && rows_) {
      end_row();
    } else if (name == "DESCRIPTION" && path_.back() == "FIELD" && !table_.fields.empty()) {
      table_.fields.back().description.insert(0, text_ + " ");
    } else if (name == "DATA") {
      end_data();
    }
  }

  void end_row() {
    if (row_.size() != table_.fields.size()) fail("a row has more or fewer cells than there are fields");
    for (const std::string& cell : row_) {
      rows_->cells.push_back(cell);
      row_bytes_ += cell.size() + 1;
    }
    row_.clear();
    if (row_bytes_ < kBatchBytes) return;
    queue_.emplace_back(std::exchange(rows_, std::make_unique<StoredBatch>(table_.fields.size())));
    row_bytes_ = 0;
  }

  void end_data() {
    if (rows_) queue_.emplace_back(std::move(rows_));
    if (!stream_) return;
    cut_stream();
    if (stream_->held_bytes() > 0) fail("its stream ends in the middle of a row");
    stream_.reset();
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(input_.location(static_cast<long>(XML_GetCurrentLineNumber(parser_.get()))),
                fmt::format("the VOTable cannot be read: {}", cause),
                "Download it again, with its data as TABLEDATA, BINARY or BINARY2.");
  }

  Input input_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
  std::exception_ptr failure_;
  bool ended_ = false;
  std::deque<std::variant<TableHeader, std::unique_ptr<Batch>>> queue_;

  std::vector<std::string> path_, row_;
  std::string text_;
  std::map<std::string, std::string> systems_;
  TableHeader table_;
  std::vector<std::optional<StreamColumn>> columns_;
  std::unique_ptr<StoredBatch> rows_;
  std::unique_ptr<RowStream> stream_;
  std::size_t row_bytes_ = 0, bytes_since_element_ = 0, next_cut_ = kBatchBytes;
};

}  // namespace

std::unique_ptr<TableReader> read_votable(Input input) {
  return std::make_unique<VotableReader>(std::move(input));
}

}  // namespace stereoatlas::reading
