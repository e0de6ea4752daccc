#include "filter/expression.h"

#include <algorithm>

#include "filter/value.h"

namespace stereoatlas {
using namespace filtering;

namespace {

// Few enough rows that each step's numbers stay in the cache.
constexpr std::size_t kBlockRows = 2048;

template <class Use>
void for_each_block(const Value& value, Rows rows, Use use) {
  for (std::size_t start = 0; start < rows.size(); start += kBlockRows) {
    const Rows block = rows.subspan(start, std::min(kBlockRows, rows.size() - start));
    use(block, value.numbers(block));
  }
}

}  // namespace

struct Expression::Program {
  Program(Syntax written, StarSource stars)
      : syntax(std::move(written)), source(std::move(stars)), value(bind_value(syntax, source)) {}

  Syntax syntax;
  StarSource source;  // keeps alive the columns that `value` reads
  Value value;
};

Expression::Expression(const Located<std::string>& text, const StarSource& source)
    : Expression(parse_expression(text), source) {}

Expression::Expression(const Syntax& syntax, const StarSource& source)
    : program_(std::make_shared<const Program>(syntax, source)) {}

Expression::Type Expression::type() const { return program_->value.type; }

std::vector<Row> Expression::filter(std::span<const Row> rows) const {
  const Value flags =
      type() == Type::condition ? Value() : bind_condition(program_->syntax, program_->source);
  std::vector<Row> kept;
  for_each_block(flags.numbers ? flags : program_->value, rows, [&](Rows block, const Numbers& truth) {
    for (std::size_t at = 0; at < block.size(); ++at) {
      if (truth[at] == 1) kept.push_back(block[at]);
    }
  });
  return kept;
}

std::vector<double> Expression::numbers(std::span<const Row> rows) const {
  if (!program_->value.numbers) bind_number(program_->syntax, program_->source);
  Numbers all;
  all.reserve(rows.size());
  for_each_block(program_->value, rows,
                 [&](Rows, const Numbers& block) { all.insert(all.end(), block.begin(), block.end()); });
  if (type() == Type::condition)
    std::ranges::replace_if(
        all, [](double truth) { return std::isnan(truth); }, 0);
  return all;
}

std::vector<std::string> Expression::texts(std::span<const Row> rows) const {
  std::vector<std::string> all;
  if (program_->value.text) {
    for (const Row row : rows) all.push_back(program_->value.text(row));
    return all;
  }
  for (const double number : numbers(rows)) {
    all.push_back(type() != Type::condition ? exact_text(number) : number == 1 ? "true" : "false");
  }
  return all;
}

}  // namespace stereoatlas
