#pragma once

#include <exception>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace stereoatlas {

// A file that messages can quote. `text` is empty for one too large to keep.
struct SourceFile {
  std::string name;
  std::string text;
};

// Lines and columns count from 1, and columns count bytes. 0 means unknown.
struct Location {
  std::shared_ptr<const SourceFile> file;
  long line = 0;
  long column = 0;

  Location shifted(long bytes) const { return {file, line, column > 0 ? column + bytes : 0}; }
};

// A value that remembers where the user wrote it, for mistakes that only a later stage can find.
template <class T>
struct Located {
  T value{};
  Location location;
};

struct Diagnostic {
  Location location;
  std::string cause;
  std::string remedy;
};
using Diagnostics = std::vector<Diagnostic>;

// "file:line:column: severity: cause", then the quoted line with a caret, then the remedy.
std::string describe(const Diagnostic& diagnostic, std::string_view severity = "error");

// One or more mistakes in the user's input or surroundings.
class Error : public std::exception {
 public:
  explicit Error(Diagnostics all);
  Error(Location location, std::string cause, std::string remedy = {});

  const Diagnostics& diagnostics() const { return diagnostics_; }
  const char* what() const noexcept override { return text_.c_str(); }

 private:
  Diagnostics diagnostics_;
  std::string text_;
};

// Gathers the mistakes of independent steps, so that the user sees them all at once.
class Mistakes {
 public:
  // Returns whether the step ran without an Error.
  template <class Step>
  bool attempt(Step&& step) {
    try {
      std::forward<Step>(step)();
      return true;
    } catch (const Error& error) {
      for (const Diagnostic& diagnostic : error.diagnostics()) add(diagnostic);
      return false;
    }
  }
  // A mistake in `defaults` is met once for each plate, and kept once.
  void add(const Diagnostic& diagnostic);
  bool empty() const { return found_.empty(); }
  // Throws all of them as one Error, in the order of their lines.
  void throw_if_any() const;

 private:
  Diagnostics found_;
};

}  // namespace stereoatlas
