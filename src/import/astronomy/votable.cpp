#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>
#include <variant>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/astronomy/votable_csv.h"
#include "import/astronomy/votable_header.h"
#include "import/cells/cut_reply.h"
#include "import/cells/null_value.h"

namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMaxXmlDepth = 64;
constexpr std::size_t kXmlBlock = 64 << 10;

long current_line(XML_Parser parser) {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
  return static_cast<long>(XML_GetCurrentLineNumber64(parser));
#else
  return static_cast<long>(XML_GetCurrentLineNumber(parser));
#endif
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
          guarded(self, &VotableReader::open, name, XmlAttributes{attributes});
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

  void open(std::string_view qualified, XmlAttributes attributes) {
    const std::string name(qualified.substr(qualified.find(':') + 1));
    if (path_.empty() && name != "VOTABLE") fail("it is some other kind of XML");
    if (path_.size() == kMaxXmlDepth) fail("its elements are nested more than 64 deep");
    const std::string parent = path_.empty() ? "" : path_.back();
    path_.push_back(name);
    text_.clear();
    bytes_since_element_ = 0;
    if (name == "TD" || name == "TR") return;
    if (name == "INFO") status_ = attributes["name"] + "=" + attributes["value"];
    if (name == "TABLE" || name == "FIELD" || name == "DATA") {
      if (std::ranges::count(path_, "DATA") > (name == "DATA" ? 1 : 0))
        fail("a table's description lies within its data");
    }
    description_.open(name, parent, attributes);
    if (parent == "DATA" && name != "INFO") start_data(name, attributes);
    if (name == "STREAM" && !attributes["href"].empty())
      fail("its data lies in another file, which is never fetched");
    if (name == "STREAM" && attributes["encoding"] != "base64") fail("its stream is not in base64");
  }

  void read_status() {
    const std::string_view said = trim(text_).substr(0, 300);
    if (says_cut_short(status_) || says_cut_short(said)) {
      warn_of_cut_reply(input_, warnings);
      cut_short_ = true;
    }
    // VizieR reports its own stop at the limit as an error too.
    if (status_ != "QUERY_STATUS=ERROR" || cut_short_) return;
    throw Error(input_.location(current_line(parser_.get())),
                fmt::format("the VOTable reports that the query failed{}{}", said.empty() ? "" : ": ",
                            mend_utf8(said)),
                "Mend the query, or send it again.");
  }

  void start_data(const std::string& kind, XmlAttributes attributes) {
    if (kind != "TABLEDATA" && kind != "CSV" && kind != "BINARY" && kind != "BINARY2")
      fail(fmt::format("its data is stored as {}", kind));
    end_data();
    VotableFields fields = description_.finish_table();
    table_ = std::move(fields.header);
    table_.format = "VOTable " + kind;

    queue_.emplace_back(table_);
    if (kind == "TABLEDATA") {
      rows_ = std::make_unique<StoredBatch>(table_.fields.size());
      return;
    }
    if (kind == "CSV") {
      csv_.emplace(table_.fields, attributes["colsep"], attributes["headlines"]);
      return;
    }
    std::vector<StreamColumn> columns;
    for (const std::optional<StreamColumn>& column : fields.columns) {
      if (!column) fail("a FIELD has an unknown datatype or size");
      columns.push_back(*column);
    }
    stream_ = std::make_unique<RowStream>(std::move(columns), kind == "BINARY2");
  }

  void add_text(std::string_view text) {
    if (path_.back() == "TD" || path_.back() == "DESCRIPTION" || path_.back() == "INFO") text_ += text;
    if (path_.back() == "CSV" && csv_) {
      csv_->add(text);
      if (csv_->held_bytes() >= next_cut_) cut_csv(false);
      bytes_since_element_ = 0;
    }
    if (path_.back() != "STREAM" || !stream_) return;
    stream_->add_base64(text);
    if (stream_->held_bytes() >= next_cut_) cut_stream(false);
    bytes_since_element_ = 0;
  }

  void cut_stream(bool at_end) {
    if (!stream_->settle_counts(at_end)) fail("the lengths of its arrays can be read in two ways");
    std::unique_ptr<Batch> batch = stream_->take_rows();
    queue_rows(std::move(batch), stream_->held_bytes());
  }

  void cut_csv(bool at_end) {
    std::unique_ptr<Batch> batch = csv_->take_rows(at_end);
    queue_rows(std::move(batch), csv_->held_bytes());
  }

  void queue_rows(std::unique_ptr<Batch> batch, std::size_t bytes_left) {
    if (batch) queue_.emplace_back(std::move(batch));
    if (bytes_left > kMaxLineBytes) fail("a row is longer than 4 MiB");
    next_cut_ = bytes_left + kBatchBytes;
  }

  void close() {
    const std::string name = std::move(path_.back());
    path_.pop_back();
    if (name == "TD") {
      if (row_.size() <= table_.fields.size()) row_.emplace_back(trim(text_));
    } else if (name == "TR" && rows_) {
      end_row();
    } else if (name == "INFO") {
      read_status();
    } else if (name == "DATA") {
      end_data();
    } else if (!path_.empty()) {
      description_.close(name, path_.back(), text_);
    }
  }

  void end_row() {
    if (row_.size() != table_.fields.size()) fail("a row has more or fewer cells than there are fields");
    for (std::size_t at = 0; at < row_.size(); ++at) {
      rows_->cells.push_back(is_null_value(row_[at], table_.fields[at].null) ? std::string_view() : row_[at]);
      row_bytes_ += row_[at].size() + 1;
    }
    row_.clear();
    if (row_bytes_ < kBatchBytes) return;
    queue_.emplace_back(std::exchange(rows_, std::make_unique<StoredBatch>(table_.fields.size())));
    row_bytes_ = 0;
  }

  void end_data() {
    if (rows_) queue_.emplace_back(std::move(rows_));
    if (csv_) cut_csv(true);
    csv_.reset();
    if (!stream_) return;
    cut_stream(true);
    if (stream_->held_bytes() > 0) fail("its stream ends in the middle of a row");
    stream_.reset();
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(input_.location(current_line(parser_.get())),
                fmt::format("the VOTable cannot be read: {}", cause),
                "Download it again, with its data as TABLEDATA, BINARY or BINARY2.");
  }

  Input input_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
  std::exception_ptr failure_;
  bool ended_ = false, cut_short_ = false;
  std::deque<std::variant<TableHeader, std::unique_ptr<Batch>>> queue_;

  std::vector<std::string> path_, row_;
  std::string text_, status_;
  VotableDescription description_{input_, warnings};
  TableHeader table_;
  std::unique_ptr<StoredBatch> rows_;
  std::unique_ptr<RowStream> stream_;
  std::optional<VotableCsv> csv_;
  std::size_t row_bytes_ = 0, bytes_since_element_ = 0, next_cut_ = kBatchBytes;
};

}  // namespace

std::unique_ptr<TableReader> read_votable(Input input) {
  return std::make_unique<VotableReader>(std::move(input));
}

}  // namespace stereoatlas::reading
