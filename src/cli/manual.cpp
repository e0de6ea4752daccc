#include "cli/manual.h"

#include <fmt/core.h>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

constexpr std::string_view kManualEnd = R"(.SH EXIT STATUS
0 if all was done, 1 if a job failed, and 2 for wrong usage.
Data goes to standard output, and messages to standard error.
.SH ENVIRONMENT
.TP
.B SOURCE_DATE_EPOCH
The date of a document whose job gives none, in seconds since 1970. The clock is never used.
.TP
.B XDG_CACHE_HOME
Holds the folder stereoatlas, with a record of each build; by default ~/.cache.
Losing it costs only a rebuild.
.SH SEE ALSO
The pages in share/doc/stereoatlas, under the installation's prefix, describe job files and catalogs.
)";

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    if (c == '\\') {
      escaped += "\\e";
    } else if (c == '\'') {
      escaped += "\\(aq";
    } else {
      escaped += c == '-' ? "\\-" : std::string(1, c);
    }
  }
  return escaped;
}

std::string roff_item(std::string_view term, std::string_view text) {
  return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(term), roff(text));
}

std::string roff_examples(const std::vector<Example>& examples) {
  std::string text;
  for (const Example& example : examples) text += roff_item("$ " + example.line, example.purpose);
  return text;
}

std::string roff_arguments(const std::vector<Argument>& arguments) {
  std::string text;
  for (const Argument& argument : arguments) {
    const std::string choices =
        argument.choices.empty() ? "" : " One of: " + join(argument.choices, ", ") + ".";
    text += roff_item(trim(argument.names + " " + argument.value_name), argument.help + choices);
  }
  return text;
}

std::string man_page() {
  CommonOptions unused;
  const std::vector<Argument> common = common_arguments(unused);
  std::string page = fmt::format(
      ".TH STEREOATLAS 1 \"\" \"stereoatlas {}\" \"User Commands\"\n.SH NAME\n"
      "stereoatlas \\- printable 3\\-D star atlases\n.SH SYNOPSIS\n.B stereoatlas\n.I COMMAND\n"
      ".RI [ ARGUMENT ]...\n.SH DESCRIPTION\n{}\n{}.SH COMMANDS\n",
      program_version(), roff(kProgramSummary), roff_examples(first_examples()));
  for (Command& command : all_commands(unused)) {
    command.arguments.resize(command.arguments.size() - common.size());
    page += fmt::format(".SS {}\n{}\n{}{}", command.name, roff(command.summary),
                        roff_arguments(command.arguments), roff_examples(command.examples));
  }
  return page + ".SH OPTIONS OF EVERY COMMAND\n" + roff_arguments(common) + std::string(kManualEnd);
}

}  // namespace

std::string_view program_version() { return STEREOATLAS_VERSION; }

std::vector<Example> first_examples() {
  return {{"stereoatlas init", "Write job.yaml, a commented job to start from."},
          {"stereoatlas build job.yaml", "Make its PDF."},
          {"stereoatlas build --help", "Show one command's options."}};
}

Command manual_command() {
  return {.name = "manual",
          .summary = "Print the man page.",
          .examples = {{"stereoatlas manual | man -l -", "Read it without installing it."}},
          .run = [](Log& /*log*/) {
            print_data(man_page());
            return kExitDone;
          }};
}

}  // namespace stereoatlas
