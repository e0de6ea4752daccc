#include "support/command.h"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>

namespace stereoatlas::test {

Outcome run(const TempFolder& folder, const std::string& command) {
  const TempFolder streams;
  const std::string script = streams.write("script", command);
  const int status = std::system(
      fmt::format(
          R"(cd '{0}' && PATH='{1}':"$PATH" XDG_CACHE_HOME='{0}.cache' bash '{2}' >'{3}' 2>'{4}' </dev/null)",
          folder.path(), build_path(""), script, streams.path("out"), streams.path("err"))
          .c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(streams.path("out")),
          read_file(streams.path("err"))};
}

}  // namespace stereoatlas::test
