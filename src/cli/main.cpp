// The only file that knows CLI11.
#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>

#include "cli/command.h"
#include "cli/manual.h"
#include "core/text/text.h"
#include "pipeline/failure.h"
#include "pipeline/threads.h"

namespace stereoatlas {
namespace {

constexpr int kMostThreads = 1024;

std::string examples_footer(const std::vector<Example>& examples) {
  std::string text = "Examples:";
  for (const Example& example : examples)
    text += fmt::format("\n  {}\n      {}", example.line, example.purpose);
  return text;
}

std::string check_count(const std::string& text) {
  const bool is_count = !text.empty() && text.size() < 10 && text.front() != '0' &&
                        text.find_first_not_of("0123456789") == std::string::npos;
  return is_count ? "" : "'" + text + "' is not a whole number from 1 up";
}

void add_argument(CLI::App& app, const Argument& argument) {
  CLI::Option* option = std::visit(
      [&]<class T>(T* target) {
        if constexpr (std::is_same_v<T, bool>) {
          return app.add_flag(argument.names, *target, argument.help);
        } else {
          return app.add_option(argument.names, *target, argument.help)->type_name(argument.value_name);
        }
      },
      argument.target);
  option->required(argument.required);
  // In `--set a=1 job.yaml`, the job is not a second setting.
  if (!argument.is_positional()) option->allow_extra_args(false);
  if (std::holds_alternative<int*>(argument.target)) option->check(check_count);
  if (argument.choices.empty()) return;
  option->check(
      [choices = argument.choices](const std::string& text) {
        const bool known = std::ranges::find(choices, text) != choices.end();
        return known ? "" : fmt::format("'{}' is not a choice. {}", text, suggest_name(text, choices));
      },
      "{" + join(argument.choices, ",") + "}");
}

// CLI11 only lists the words that it did not expect.
void refuse_unknown_word(const CLI::App& app, const std::vector<Command>& commands) {
  const std::vector<std::string> unknown = app.remaining(true);
  if (unknown.empty()) return;
  const std::string& word = unknown.front();
  std::vector<std::string> known;
  for (const Command& command : commands) {
    if (app.get_subcommands().empty()) known.push_back(command.name);
    if (!app.got_subcommand(command.name)) continue;
    if (!word.starts_with('-')) return;
    for (const Argument& argument : command.arguments) {
      if (!argument.is_positional()) known.emplace_back(split(argument.names, ',').back());
    }
  }
  if (word.ends_with(".yaml") || word.ends_with(".yml")) {
    throw UsageError(fmt::format("'{0}' is not a command. Did you mean 'stereoatlas build {0}'?", word));
  }
  throw UsageError(fmt::format("'{}' is not {}. {}", word,
                               app.get_subcommands().empty() ? "a command" : "an option",
                               suggest_name(word, known)));
}

// Null if the arguments only asked for help or the version.
const Command* parse_arguments(const std::vector<Command>& commands, int count, char** words) {
  CLI::App app(std::string(kProgramSummary), "stereoatlas");
  app.set_version_flag("--version", "stereoatlas " + std::string(program_version()), "Print the version.");
  app.set_help_flag("-h,--help", "Print this help.");
  app.require_subcommand(1);
  for (const Command& command : commands) {
    CLI::App* sub = app.add_subcommand(command.name, command.summary)->group("Commands");
    for (const Argument& argument : command.arguments) add_argument(*sub, argument);
    sub->footer(examples_footer(command.examples));
  }
  app.footer(examples_footer(first_examples()));
  if (count < 2) throw UsageError("no command was given\n\n" + app.help());
  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return nullptr;
  } catch (const CLI::ParseError& error) {
    refuse_unknown_word(app, commands);
    throw UsageError(error.what());
  }
  return &*std::ranges::find(commands, app.get_subcommands().front()->get_name(), &Command::name);
}

int run_command(const Command& command, const CommonOptions& common) {
  if (common.threads > kMostThreads)
    throw UsageError(fmt::format("--threads can be at most {}", kMostThreads));
  const Log::Level usual = common.verbose ? Log::Level::detail : Log::Level::note;
  Log log(common.quiet ? Log::Level::error : usual);
  int status = kExitFailed;
  try {
    with_threads(common.threads, [&] { status = command.run(log); });
  } catch (const UsageError&) {
    throw;
  } catch (const std::exception& error) {
    log.error(failure_text(error));
  }
  return status;
}

}  // namespace
}  // namespace stereoatlas

int main(int count, char** words) {
  using namespace stereoatlas;
  // A file that passes the size limit is then a failed write, which is reported and cleaned up.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    CommonOptions common;
    const std::vector<Command> commands = all_commands(common);
    const Command* command = parse_arguments(commands, count, words);
    return command != nullptr ? run_command(*command, common) : kExitDone;
  } catch (const UsageError& error) {
    Log(Log::Level::error)
        .error(fmt::format("error: {}\nRun 'stereoatlas COMMAND --help' for a command's options.",
                           error.what()));
    return kExitWrongUsage;
  } catch (const std::exception& error) {
    Log(Log::Level::error).error(failure_text(error));
    return kExitFailed;
  }
}
