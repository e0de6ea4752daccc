#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace stereoatlas {

// Messages for the user, on standard error. Any thread may write.
class Log {
 public:
  enum class Level { detail, note, warning, error };

  // Messages below the level are not shown.
  explicit Log(Level lowest);
  ~Log();
  Log(const Log&) = delete;
  Log& operator=(const Log&) = delete;

  // From now on, also appends every message of any level to the file, with its time.
  void keep_in(const std::string& path);
  // Whether a message could not be written to that file.
  bool lost_messages() const;

  // A warning or an error is given whole, as describe() makes it.
  void write(Level level, std::string_view text);
  void detail(std::string_view text) { write(Level::detail, text); }
  void note(std::string_view text) { write(Level::note, text); }
  void warning(std::string_view text) { write(Level::warning, text); }
  void error(std::string_view text) { write(Level::error, text); }

  // A bar on a terminal, which the next message replaces.
  void progress(std::string_view name, int done, int total);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Writes data to standard output. Throws an Error if that fails, as on a full disk.
void print_data(std::string_view text);

}  // namespace stereoatlas
