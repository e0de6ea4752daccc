#include <fmt/core.h>

#include "cli/command.h"
#include "core/text/text.h"

namespace stereoatlas {
namespace {

// Where no word fits, `-o default` leaves it to the shell to offer file names.
constexpr std::string_view kBashScript = R"(# Completion of stereoatlas for bash.
_stereoatlas() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}} options='' words=''
  case $COMP_CWORD:${{COMP_WORDS[1]}} in
    1:*) options='--version' words='{}' ;;
{}  esac
  case ${{COMP_WORDS[1]}}:$previous in
{}  esac
  [[ $word != -* ]] || words="$options --help"
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _stereoatlas stereoatlas
)";

std::string bash_script() {
  CommonOptions unused;
  std::vector<std::string> names;
  std::string by_command;
  std::string by_option;
  for (const Command& command : all_commands(unused)) {
    std::vector<std::string> options;
    std::string words;
    for (const Argument& argument : command.arguments) {
      const std::string choices = join(argument.choices, " ");
      if (argument.is_positional()) {
        words += choices;
        continue;
      }
      options.emplace_back(split(argument.names, ',').back());
      if (!choices.empty())
        by_option += fmt::format("    {}:{}) words='{}' ;;\n", command.name, options.back(), choices);
    }
    names.push_back(command.name);
    by_command +=
        fmt::format("    *:{}) options='{}' words='{}' ;;\n", command.name, join(options, " "), words);
  }
  return fmt::format(kBashScript, join(names, " "), by_command, by_option);
}

}  // namespace

Command completion_command() {
  return {.name = "completion",
          .summary = "Print a script that completes commands and options in bash.",
          .examples = {{"source <(stereoatlas completion)", "Turn completion on in this shell."}},
          .run = [](Log& /*log*/) {
            print_data(bash_script());
            return kExitDone;
          }};
}

}  // namespace stereoatlas
